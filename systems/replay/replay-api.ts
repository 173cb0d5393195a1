import type { Playback } from './playback.ts';
import type { PlayOptions } from './prepared-replay.ts';

/** `game.replay`. */
export interface ReplayApi {
  readonly isRecording: boolean;
  /** The replay that is being played, or undefined while the game is live. */
  readonly playback: Playback | undefined;
  /** Begins a new recording with the next step. */
  record(): void;
  /** Ends the recording, and keeps it for `export`. */
  stop(): void;
  /** The live game's recording so far, as a file. Recording goes on. */
  export(): Promise<Uint8Array<ArrayBuffer>>;
  /** Sets the live game aside and plays a file. If it rejects with a `ReplayError`, nothing has changed. */
  play(file: Uint8Array | ArrayBuffer): Promise<Playback>;
  /** The same with options: `{ keepEngine: true }` plays the match on the present physics engine. */
  play(file: Uint8Array | ArrayBuffer, options: PlayOptions): Promise<Playback>;
}
