// Record a game, play it back, check it headless, and wind it back.

export type { Divergence } from './hash-checks.ts';
export type { Playback } from './playback.ts';
export { type OpenedReplay, openReplay, type PlayOptions } from './prepared-replay.ts';
export type { ReplayApi } from './replay-api.ts';
export { ReplayError } from './replay-error.ts';
export { type ReplayOptions, replay } from './replay-plugin.ts';
export { type RewindApi, type RewindOptions, rewind } from './rewind.ts';
export { type ReplayVerdict, type VerifyOptions, verifyReplay } from './verify-replay.ts';
