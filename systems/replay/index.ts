// Record a game, play it back, check it headless, and wind it back.

export type { Divergence } from './checks.ts';
export type { Playback } from './playback.ts';
export type { Replay } from './replay-api.ts';
export { ReplayError } from './replay-error.ts';
export { type ReplayOptions, replay } from './replay-plugin.ts';
export { type Rewind, type RewindOptions, rewind } from './rewind.ts';
export { type Verdict, verifyReplay } from './verify-replay.ts';
