// Physics across the edges of a wrapping world.

export { Wrapping } from './wrapping.ts';
