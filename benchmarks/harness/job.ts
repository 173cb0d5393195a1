import type { Run, Setting } from './subject.ts';

/** One run of one subject, as a fresh page or process is asked for it. */
export interface Job extends Setting {
  scene: string;
  subject: string;
  warmUp: number;
  frames: number;
  rehearsal?: number;
  /** Measures allocation and memory after the timing: over a few frames, or over as many as were timed. */
  probe?: 'brief' | 'full';
  /** Keeps the time of each system in each frame. */
  trace?: boolean;
}

/** Runs a job on a fresh page or process. It rejects when the subject throws or hangs. */
export type RunJob = (job: Job) => Promise<Run>;

/** The size of every scene's canvas. */
export const CANVAS = { width: 800, height: 600 } as const;

/** The milliseconds from one frame to the next, and the default budget of a frame. */
export const FRAME_MS: number = 1000 / 60;

/** The largest count that a scene is asked for. */
export const MAX_COUNT = 1_000_000;
