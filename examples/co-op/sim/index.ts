import type { Engine } from 'bolide/physics';
import { simulation } from '../../asteroids/sim/index.ts';
import { badges } from './badges.ts';
import { crew } from './crew.ts';

export { Badge, Introduce, MAX_NAME_LENGTH } from './badges.ts';
export { Away, Muster, Presence, Start, Wait } from './crew.ts';

/** All the rules, as a room on the server runs them, and each page that does not use `remote`. */
export const rules = (engine: Engine) => [...simulation({ engine }), badges, crew];
