import type { Runtime } from 'bolide';

/** What a subject is asked to build. Every subject of a scene gets the same. */
export interface Setting {
  count: number;
  seed: number;
  width: number;
  height: number;
}

/** Evidence that the work was done. */
export interface Check {
  /** What `value` counts, such as "pixels lit". */
  label: string;
  /** Must be above zero, and close to `expected`. */
  value: number;
  /** Default: the median of the scene's subjects. */
  expected?: number;
  /** @internal A difference from `expected` that passes, however small the count. */
  slack?: number;
}

/** A scene, built by one subject and ready to be stepped by hand. */
export interface Trial {
  /** Does all the work of one frame, 1/60 s after the last. */
  frame(): void;
  /** Blocks until the frame's pixels are done. A headless subject has none. */
  finish?(): void;
  /** Called straight after the last timed frame. A few untimed frames may follow, to measure allocation. */
  check(): Check;
  /** A recorded match has this. It goes back to the start, after the warm-up and again before allocation is measured. */
  restart?(): void;
  /** Called after each frame, untimed. It throws if the trial is no longer what its row says. */
  guard?(): void;
  /** The runtime behind the trial, for the time of each system and the facts of its physics engine. */
  game?: Runtime;
  /** What else a reader should know, such as `{ wasm: 'SIMD' }`. */
  facts?: Record<string, string>;
}

/** The default export of `scenes/<scene>/<name>.subject.ts`. */
export type Subject = (setting: Setting) => Promise<Trial>;

/** How long to measure. The command line overrides a subject's, and a subject's overrides its scene's. */
export interface Length {
  /** Fresh pages for each subject. Default: 3. */
  runs: number;
  /** Frames run before timing. Default: 10. */
  warmUp: number;
  /** Frames timed in each run. Default: 15. */
  frames: number;
  /** Frames run before the warm-up with their draw calls swallowed, to get code compiled cheaply. For 1.5 s at most. */
  rehearsal?: number;
}

/** What a scene, or one of its subjects, asks of a run. */
export interface Plan extends Partial<Length> {
  /** Leaves it out unless it is named, or `--all` is given. */
  optIn?: boolean;
  /** Lengths for single counts, such as `{ 1000000: { runs: 1 } }`. */
  at?: Record<number, Partial<Length>>;
}

/** Where one subject departs from its scene. */
export interface SubjectPlan extends Plan {
  /** Those of the scene's counts that it runs. Default: all. */
  counts?: number[];
  /** It is skipped above this count, even one that `--count` asks for. */
  maxCount?: number;
  /** It is known that it cannot do this work: a failed check is shown, but does not fail the command. */
  mayFail?: boolean;
}

/** The default export of `scenes/<scene>/scene.ts`. Node imports it, so it should import no engine. */
export interface Scene extends Plan {
  /** Follows the count: "moving sprites". */
  description: string;
  counts: number[];
  /** More counts, run with `--all`. */
  moreCounts?: number[];
  targets: Target[];
  /** By subject's name. */
  plans?: Record<string, SubjectPlan>;
  /** How far a check may lie from what is expected, as a fraction. Default: 0.1. */
  tolerance?: number;
  /** Measures allocation and memory in every run, and at full length. An allocation target implies it. */
  thorough?: boolean;
  /** The milliseconds that a frame may take. Default: 1/60 s. */
  budget?: number;
}

/** Median milliseconds on the main thread and until the pixels are done; bytes allocated a frame, and held. */
export type Measure = 'main' | 'done' | 'allocated' | 'memory';

/** A figure of frame times. `overBudget` is how many frames of a run took longer than the budget. */
export type Statistic = 'median' | 'p95' | 'p99' | 'worst' | 'overBudget';

export const STATISTICS: readonly Statistic[] = ['median', 'p95', 'p99', 'worst', 'overBudget'];

/** A limit on a measure: as a multiple of a `peer`'s, as a multiple of its own `from` a count, or else absolute. */
export interface Target {
  count: number;
  /** Which of Bolide's subjects is held to it. Default: `bolide`. */
  subject?: string;
  /**
   * A subject's name, or a list of them. `'*'` is every subject whose name does not begin with `bolide`. The best
   * of those that passed their check is taken, so the target holds against each.
   */
  peer?: string | string[];
  /** The smaller count that growth is measured from. */
  from?: number;
  measure: Measure;
  /** For `main` and `done`. Default: `median`. */
  statistic?: Statistic;
  atMost: number;
}

/** One subject's run on one page. Times are milliseconds, one for each frame. */
export interface Run {
  main: number[];
  done: number[];
  check: Check;
  /** Milliseconds that building the scene took. */
  setUp?: number;
  /** Whether the subject has pixels to wait for. */
  draws?: boolean;
  /** Median milliseconds a frame, in running order. */
  systems?: { name: string; ms: number }[];
  /** For each frame of a game: its last tick, and the system that took longest, with that time. */
  frames?: { ticks: number[]; slowest: string[]; slowestMs: number[] };
  /** If a trace was asked for. */
  spans?: Span[];
  drawCalls?: number;
  allocated?: number;
  memory?: number;
  facts?: Record<string, string>;
  /** A run of the baseline's build, which took turns with this one frame by frame. */
  baseline?: { build: string; main: number[]; done: number[] };
}

/** A stretch of time in a trace: its name, start and length in milliseconds, and for a frame its tick. */
export type Span = [name: string, start: number, ms: number, tick?: number];
