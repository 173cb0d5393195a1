export type { SidedShape } from './body-record.ts';
export { CorrectedWorld } from './corrected-world.ts';
