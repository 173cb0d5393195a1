import type { Behaviour } from './replays/behaviour.ts';
import type { Check, Length, Measure, Statistic } from './subject.ts';

/** The version of the results file that this Bolide writes, and the newest that it reads. */
export const RESULTS_VERSION = 1;

/** All that one benchmark run found: what `--json` writes. Times are milliseconds, and sizes are bytes. */
export interface Results {
  format: 'bolide-bench';
  version: typeof RESULTS_VERSION;
  /** When the run began, in ISO 8601. */
  date: string;
  seed: number;
  environment: Environment;
  tables: Table[];
  verdicts: Verdict[];
  capacities: Capacity[];
  sizes: DownloadSize[];
  /** The hash of the build that ran. While this machine keeps that build, a comparison runs it again. */
  build?: string;
}

/** The results of a run that begins now. */
export function emptyResults(environment: Environment, seed: number): Results {
  const heading = {
    format: 'bolide-bench',
    version: RESULTS_VERSION,
    date: new Date().toISOString(),
  } as const;
  return { ...heading, seed, environment, tables: [], verdicts: [], capacities: [], sizes: [] };
}

/** Where the benchmarks ran. */
export interface Environment {
  /** Such as "Chromium 143.0.7499.4" or "Node 20.20.0". */
  host: string;
  /** WebGL's renderer string. Node has none. */
  renderer?: string;
  /** Whether that renderer draws on the CPU. */
  software: boolean;
  cpu?: string;
  cores: number;
  os: string;
  /** By package name. */
  versions: Record<string, string>;
}

/** One scene at one count. */
export interface Table {
  scene: string;
  /** Follows the count: "moving sprites". */
  description: string;
  count: number;
  rows: Row[];
  /** The subjects that threw or hung, and so have no row. */
  failures: { subject: string; message: string }[];
  /** The milliseconds that a frame may take. An older file has none. */
  budget?: number;
  /** For a recorded match: how it went on each engine. */
  behaviour?: Behaviour;
}

/** One subject's runs. A measure that could not be taken is left out. */
export interface Row {
  subject: string;
  length: Length;
  /** Until the frame's call returns. */
  main: Times;
  /** Until its pixels are done. Left out when the subject draws nothing. */
  done?: Times;
  /** Building the scene, before any frame. */
  setUp?: number;
  /** The median time of each of Bolide's systems, in running order. Empty for a peer. */
  systems: { name: string; ms: number }[];
  /** In each frame. */
  drawCalls?: number;
  /** In each frame. */
  allocated?: number;
  /** What the built scene holds after a collection: objects, typed arrays and wasm. */
  memory?: number;
  /** That of the run furthest from what was expected. */
  check: Check & { passed: boolean };
  /** Such as `{ engine: 'box2d', wasm: 'SIMD' }`. */
  facts: Record<string, string>;
  /** The main thread's time, frame by frame. An older file has none. */
  timeline?: Timeline;
  /** The baseline's build, if a comparison ran it in turns with this one. */
  paired?: PairedTimes;
}

/** Frame times against the tick. Past 500 frames, each point stands for the slowest of several. */
export interface Timeline {
  /** A subject with no game counts frames instead. */
  ticks: number[];
  /** The median of the runs. A stall that shows here is the game's, and not the machine's. */
  typical: number[];
  /** The slowest of the runs. */
  worst: number[];
  /** The slowest frames by each of the two, in order of tick, with the system that took longest in them. */
  slowFrames: { tick: number; typical: number; worst: number; system?: string; systemMs?: number }[];
}

/** What an earlier build took, in the same seconds as a row. */
export interface PairedTimes {
  /** As in the `Results` of that build. */
  build: string;
  main: Times;
  done?: Times;
  /** For each run, the median of a frame's time over that of the same frame in the earlier build. */
  ratios: { main: number[]; done?: number[] };
}

/** Frame times over all runs. */
export interface Times {
  median: number;
  p95: number;
  p99: number;
  worst: number;
  /** Each run's own median. Their spread is the noise. */
  runs: number[];
  /** How many frames of a run took longer than the budget: the median of the runs. An older file has none. */
  overBudget?: number;
  /** Each run's own figures of its slow frames. An older file has none. */
  tails?: Record<Exclude<Statistic, 'median'>, number[]>;
}

/** How a target stands. */
export interface Verdict {
  scene: string;
  count: number;
  subject: string;
  measure: Measure;
  /** Left out for the median. */
  statistic?: Statistic;
  /** With a peer, `value` is a multiple of its measure. Of several peers, this is the best. */
  peer?: string;
  /** With this count, `value` is a multiple of the subject's own measure there. */
  from?: number;
  value: number;
  atMost: number;
  /** Never true when a check behind it failed. */
  met: boolean;
}

/** The largest count at which 95% of a subject's frames fit in 1/60 s. */
export interface Capacity {
  scene: string;
  subject: string;
  measure: 'main' | 'done';
  count: number;
  /** Whether the search ended at its ceiling, so that more may fit. */
  atLeast: boolean;
}

/** What importing one part of the package adds to a download. */
export interface DownloadSize {
  name: string;
  minified: number;
  gzipped: number;
  /** A target for `gzipped`. */
  atMost?: number;
}
