// Runs bitecs's queries and observers on a Bolide world.

export { bitecsOf } from './bitecs-of.ts';
