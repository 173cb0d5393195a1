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
}

/** Runs a job on a fresh page or process. It rejects when the subject throws or hangs. */
export type RunJob = (job: Job) => Promise<Run>;

/** The size of every scene's canvas. */
export const CANVAS = { width: 800, height: 600 } as const;

/** The largest count that a scene is asked for. */
export const MAX_COUNT = 1_000_000;
