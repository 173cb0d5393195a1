import type { Feature } from '../feature.ts';
import { bodies } from './bodies.ts';
import { walkers } from './characters.ts';
import { contacts } from './contacts.ts';
import { forceFields } from './force-fields.ts';
import { fracture } from './fracture.ts';
import { joints } from './joints.ts';
import { levels } from './levels.ts';
import { maps } from './maps.ts';
import { movingOrigin } from './moving-origin.ts';
import { parents } from './parents.ts';
import { platforms } from './platforms.ts';
import { shots } from './shots.ts';
import { timing } from './timing.ts';
import { wrapping } from './wrapping.ts';

/** All that the driver mixes. Plugins are set up in this order. */
export const FEATURES: readonly Feature[] = [
  bodies,
  contacts,
  joints,
  fracture,
  platforms,
  shots,
  walkers,
  forceFields,
  wrapping,
  parents,
  timing,
  maps,
  levels,
  movingOrigin,
];
