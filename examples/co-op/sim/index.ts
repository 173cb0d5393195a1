import type { Engine } from 'bolide/physics';
import { simulation } from '../../asteroids/sim/index.ts';
import { badges } from './badges.ts';

export { Badge, Introduce, MAX_NAME_LENGTH } from './badges.ts';

/** All the rules, as a room on the server runs them, or the page when it has no server. */
export const rules = (engine: Engine) => [...simulation({ engine }), badges];
