import type { Results, Row, Table, Times } from '../harness/results-file.ts';
import { differencesOf } from './differences.ts';
import { isPeer } from './standings.ts';

/** One measure of one subject whose value moved by more than the threshold. */
export interface Change {
  /** The scene, count and subject. */
  where: string;
  measure: 'main' | 'done' | 'allocated' | 'memory' | 'drawCalls' | 'gzipped';
  before: number;
  after: number;
  /** `noise` when the medians differ but the runs do not agree on it. */
  outcome: 'worse' | 'better' | 'noise';
  /** A peer's code is not under test, so its changes tell of the machine and fail nothing. */
  peer: boolean;
}

/** A subject that threw, or failed its check, in the current results. */
export interface Fault {
  where: string;
  message: string;
  peer: boolean;
}

/** How one results file stands against an earlier one. */
export interface Comparison {
  /** Whether a subject other than a peer got worse or failed, or there was nothing to compare. */
  regressed: boolean;
  threshold: number;
  /** The number of rows that both have, with their checks passed. */
  compared: number;
  changes: Change[];
  faults: Fault[];
  /** Rows of the baseline that the current results lack. A filtered run has many, so they fail nothing. */
  missing: string[];
  /** Rows with no sound row in the baseline. */
  added: string[];
  /** What differs in the machine, the versions or the settings, and may account for a change. */
  differences: string[];
}

/** A value, and the lowest and highest that noise made of it. */
interface Reading {
  value: number;
  low: number;
  high: number;
}

/** The least change that each instrument can tell from nothing: milliseconds, bytes and calls. */
const RESOLUTION: Record<Change['measure'], number> = {
  main: 0.02,
  done: 0.02,
  allocated: 1000,
  memory: 1_000_000,
  drawCalls: 0,
  gzipped: 500,
};
/** Allocation is one reading with no spread, and depends on how much of the code has been optimised by then. */
const ALLOCATION_NOISE = 0.5;
const ROW_MEASURES = ['main', 'done', 'allocated', 'memory', 'drawCalls'] as const;

/**
 * Finds what changed from `baseline` to `current`. A time is worse only when its fastest run is slower than the
 * baseline's slowest by more than `threshold`, a fraction whose default is 0.1.
 */
export function compareResults(
  baseline: Results,
  current: Results,
  { threshold = 0.1 }: { threshold?: number } = {},
): Comparison {
  if (!(Number.isFinite(threshold) && threshold >= 0))
    throw new Error(`The threshold is ${threshold}; give a fraction of zero or more, such as 0.1.`);
  const before = rowsOf(baseline);
  const after = rowsOf(current);
  const pairs = [...after].flatMap(([where, { row, table }]) => {
    const old = before.get(where)?.row;
    return old?.check.passed && row.check.passed
      ? [{ where, old, row, peer: isPeer(row.subject, table) }]
      : [];
  });
  const changes = [
    ...pairs.flatMap(({ where, old, row, peer }) =>
      ROW_MEASURES.flatMap((measure) =>
        judge({ where, measure, peer }, old[measure], row[measure], threshold),
      ),
    ),
    ...current.sizes.flatMap(({ name, gzipped }) => {
      const old = baseline.sizes.find((size) => size.name === name)?.gzipped;
      return judge({ where: name, measure: 'gzipped', peer: false }, old, gzipped, threshold);
    }),
  ];
  const faults = current.tables.flatMap(faultsOf);
  const blamed = [...faults, ...changes.filter(({ outcome }) => outcome === 'worse')];
  return {
    regressed: pairs.length === 0 || blamed.some(({ peer }) => !peer),
    threshold,
    compared: pairs.length,
    changes,
    faults,
    missing: [...before.keys()].filter(
      (key) => !after.has(key) && !faults.some(({ where }) => where === key),
    ),
    added: [...after.keys()].filter((key) => !before.get(key)?.row.check.passed),
    differences: differencesOf(baseline, current, pairs),
  };
}

function placeOf({ scene, count }: Table, subject: string): string {
  return `${scene} at ${count.toLocaleString('en')}, ${subject}`;
}

function rowsOf({ tables }: Results): Map<string, { table: Table; row: Row }> {
  return new Map(
    tables.flatMap((table) => table.rows.map((row) => [placeOf(table, row.subject), { table, row }])),
  );
}

function faultsOf(table: Table): Fault[] {
  const unchecked = table.rows
    .filter(({ check }) => !check.passed)
    .map(({ subject, check }) => ({
      subject,
      message: `failed its check, with ${check.value.toLocaleString('en')} ${check.label}`,
    }));
  return [...table.failures, ...unchecked].map(({ subject, message }) => ({
    where: placeOf(table, subject),
    message,
    peer: isPeer(subject, table),
  }));
}

function judge(
  about: Pick<Change, 'where' | 'measure' | 'peer'>,
  from: Times | number | undefined,
  to: Times | number | undefined,
  threshold: number,
): Change[] {
  if (from === undefined || to === undefined) return [];
  const [before, after] = [readingOf(from), readingOf(to)];
  const allowed = about.measure === 'allocated' ? Math.max(threshold, ALLOCATION_NOISE) : threshold;
  const exceeds = (a: number, b: number): boolean => a > b * (1 + allowed) + RESOLUTION[about.measure];
  if (!exceeds(after.value, before.value) && !exceeds(before.value, after.value)) return [];
  const outcome = exceeds(after.low, before.high)
    ? 'worse'
    : exceeds(before.low, after.high)
      ? 'better'
      : 'noise';
  return [{ ...about, before: before.value, after: after.value, outcome }];
}

function readingOf(measured: Times | number): Reading {
  if (typeof measured === 'number') return { value: measured, low: measured, high: measured };
  const { median, runs, p95 } = measured;
  // One run has no spread, so its slow frames stand in for one.
  return { value: median, low: Math.min(median, ...runs), high: runs.length > 1 ? Math.max(...runs) : p95 };
}
