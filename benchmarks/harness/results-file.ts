import type { Check, Length, Measure } from './subject.ts';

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
}

/** Frame times over all runs. */
export interface Times {
  median: number;
  p95: number;
  p99: number;
  worst: number;
  /** Each run's own median. Their spread is the noise. */
  runs: number[];
}

/** How a target stands. */
export interface Verdict {
  scene: string;
  count: number;
  subject: string;
  measure: Measure;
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
