import type { Divergence } from './hash-checks.ts';

/** A replay being played in a game. */
export interface Playback {
  /** The ticks at which the replay starts and ends. */
  readonly start: number;
  readonly end: number;
  /** Where it stands. */
  readonly tick: number;
  paused: boolean;
  /** Game seconds for each real second, from 0 to 100. */
  speed: number;
  /** At the end the game stands still, until you seek or close. */
  readonly isEnded: boolean;
  readonly isSeeking: boolean;
  /** Set once the game is found to differ from the recording. The replay plays on. */
  readonly divergence: Divergence | undefined;
  /**
   * Goes to a tick, or the nearest one in the replay. A long way is covered in slices, between which frames are
   * drawn. Another seek meanwhile changes the goal, and both resolve on arrival.
   */
  seek(tick: number): Promise<void>;
  /** Returns to the game that was being played, and to its recording. Calling it again does no harm. */
  close(): void;
}
