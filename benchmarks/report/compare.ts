import { requireKnown } from '../harness/plan.ts';
import type { PairedTimes, Results, Row, Table } from '../harness/results-file.ts';
import { STATISTICS, type Statistic } from '../harness/subject.ts';
import { slowestFrame } from '../harness/timeline.ts';
import { differencesOf, isSameMachine } from './differences.ts';
import { judgeAmount, judgePairedMedian, judgeStoredMedian, judgeTail } from './judge.ts';
import { isPeer, type TimeName } from './standings.ts';

/** One measure of one subject whose value moved by more than the threshold. */
export interface Change {
  /** The scene, count and subject. */
  where: string;
  measure: 'main' | 'done' | 'allocated' | 'memory' | 'drawCalls' | 'gzipped';
  /** Which figure of the frame times changed. Left out for the median. */
  statistic?: Statistic;
  /** Where slow frames got worse: the system that took longest in the slowest. */
  system?: string;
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
  /** How many of those took turns with the baseline's build. The others were set against its stored times. */
  paired: number;
  /** How many of those had their times left out, because the stored ones are from another machine. */
  untimed: number;
  changes: Change[];
  faults: Fault[];
  /** Rows of the baseline that the current results lack. A filtered run has many, so they fail nothing. */
  missing: string[];
  /** Rows with no sound row in the baseline. */
  added: string[];
  /** What differs in the machine, the versions or the settings, and may account for a change. */
  differences: string[];
}

/** Options of {@link compareResults}. */
export interface CompareOptions {
  /** The least change that counts, as a fraction. Default: 0.1. */
  threshold?: number;
  /** The figures of frame times to judge. Default: all. */
  statistics?: Statistic[];
}

/** A row that both results have. */
interface Pair {
  where: string;
  peer: boolean;
  old: Row;
  row: Row;
  /** The baseline's build, if it took turns with the row. */
  paired: PairedTimes | undefined;
  /** What each row's frames over budget were counted against. */
  budgets: [old: number | undefined, now: number | undefined];
}

/** The least change that each instrument can tell from nothing, in bytes or calls. */
const RESOLUTION = { allocated: 1000, memory: 1_000_000, drawCalls: 0, gzipped: 500 };
/** Allocation is one reading with no spread, and depends on how much of the code has been optimised by then. */
const ALLOCATION_NOISE = 0.5;
/** Frames over budget are judged only while the p95 is under this share of the budget. Nearer, a small change tips many. */
const CLEAR_OF_BUDGET = 2 / 3;
const TIMES = ['main', 'done'] as const;
const AMOUNTS = ['allocated', 'memory', 'drawCalls'] as const;

/**
 * Finds what changed from `baseline` to `current` by more than `threshold`, a fraction whose default is 0.1. Slow frames
 * are judged as well as the median. Times that were stored on another machine are not judged at all.
 */
export function compareResults(
  baseline: Results,
  current: Results,
  { threshold }?: { threshold?: number },
): Comparison;
/** The same, for a choice of figures. */
export function compareResults(baseline: Results, current: Results, options: CompareOptions): Comparison;
export function compareResults(
  baseline: Results,
  current: Results,
  options: CompareOptions = {},
): Comparison {
  const { threshold = 0.1, statistics = [...STATISTICS] } = options;
  if (!(Number.isFinite(threshold) && threshold >= 0))
    throw new Error(`The threshold is ${threshold}; give a fraction of zero or more, such as 0.1.`);
  requireKnown('statistic', statistics, [...STATISTICS]);
  const before = rowsOf(baseline);
  const after = rowsOf(current);
  const pairs = [...after].flatMap(([where, { row, table }]): Pair[] => {
    const old = before.get(where);
    if (!old?.row.check.passed || !row.check.passed) return [];
    const paired = row.paired?.build === baseline.build ? row.paired : undefined;
    const budgets: Pair['budgets'] = [(paired ? table : old.table).budget, table.budget];
    return [{ where, peer: isPeer(row.subject, table), old: old.row, row, paired, budgets }];
  });
  const timed = isSameMachine(baseline.environment, current.environment)
    ? pairs
    : pairs.filter(({ paired }) => paired);
  const changes = [
    ...timed.flatMap((pair) => TIMES.flatMap((time) => timeChanges(pair, time, statistics, threshold))),
    ...pairs.flatMap(({ where, peer, old, row }) =>
      AMOUNTS.flatMap((measure) =>
        amountChanges({ where, measure, peer }, old[measure], row[measure], threshold),
      ),
    ),
    ...current.sizes.flatMap(({ name, gzipped }) => {
      const old = baseline.sizes.find((size) => size.name === name)?.gzipped;
      return amountChanges({ where: name, measure: 'gzipped', peer: false }, old, gzipped, threshold);
    }),
  ];
  const faults = current.tables.flatMap(faultsOf);
  const blamed = [...faults, ...changes.filter(({ outcome }) => outcome === 'worse')];
  return {
    regressed: pairs.length === 0 || blamed.some(({ peer }) => !peer),
    threshold,
    compared: pairs.length,
    paired: pairs.filter(({ paired }) => paired).length,
    untimed: pairs.length - timed.length,
    changes,
    faults,
    missing: [...before.keys()].filter(
      (key) => !after.has(key) && !faults.some(({ where }) => where === key),
    ),
    added: [...after.keys()].filter((key) => !before.get(key)?.row.check.passed),
    differences: differencesOf(baseline, current, pairs),
  };
}

/** The change of the median, and the first change of the slow frames that says more than that. */
function timeChanges(pair: Pair, measure: TimeName, statistics: Statistic[], threshold: number): Change[] {
  const { where, peer, old, row, paired, budgets } = pair;
  const [before, after, ratios] = [(paired ?? old)[measure], row[measure], paired?.ratios[measure]];
  if (!before || !after) return [];
  const changes: Change[] = [];
  if (statistics.includes('median')) {
    const found = ratios
      ? judgePairedMedian(before, ratios, threshold)
      : judgeStoredMedian(before, after, threshold);
    if (found) changes.push({ where, measure, peer, ...found });
  }
  const canCount =
    budgets[0] === budgets[1] &&
    (paired !== undefined || old.length.frames === row.length.frames) &&
    Math.min(before.p95, after.p95) < (budgets[1] ?? 0) * CLEAR_OF_BUDGET;
  const tails = statistics.flatMap((statistic): Change[] => {
    if (statistic === 'median' || (statistic === 'overBudget' && !canCount)) return [];
    const found = judgeTail(before, after, statistic, threshold);
    return found && found.outcome !== changes[0]?.outcome
      ? [{ where, measure, statistic, peer, ...found }]
      : [];
  });
  const stutter = tails.find(({ outcome }) => outcome === 'worse');
  if (stutter && measure === 'main') stutter.system = slowestFrame(row)?.system;
  return [...changes, ...(stutter ? [stutter] : tails.slice(0, 1))];
}

function amountChanges(
  about: Pick<Change, 'where' | 'peer'> & { measure: keyof typeof RESOLUTION },
  before: number | undefined,
  after: number | undefined,
  threshold: number,
): Change[] {
  const fraction = about.measure === 'allocated' ? Math.max(threshold, ALLOCATION_NOISE) : threshold;
  const found = judgeAmount(before, after, { fraction, amount: RESOLUTION[about.measure] });
  return found ? [{ ...about, ...found }] : [];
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
