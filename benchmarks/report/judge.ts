// The rules by which a measure is called worse or better. `npm run bench:gate` measures how often they are right.

import { FRAME_MS } from '../harness/job.ts';
import type { Times } from '../harness/results-file.ts';
import { CLOCK_TICK, median } from '../harness/statistics.ts';
import type { Statistic } from '../harness/subject.ts';

/** A change that is larger than the threshold. It is `noise` if the runs do not agree on it. */
export interface Finding {
  before: number;
  after: number;
  outcome: 'worse' | 'better' | 'noise';
}

/** A value, and the lowest and highest that noise made of it. */
interface Reading {
  value: number;
  low: number;
  high: number;
}

/** A value must grow by this fraction of itself, and by this amount more, to count as changed. */
export interface Margin {
  fraction: number;
  amount: number;
}

/** The least change of a stored median, in milliseconds, that is more than an error of measurement. */
const TIME_RESOLUTION = 0.02;

/** Slow frames are few, so their figures are noisy: each must grow by half, and by these milliseconds or frames. */
const TAIL_FRACTION = 0.5;
const TAIL_AMOUNTS = { p95: 2, p99: FRAME_MS / 2, worst: FRAME_MS, overBudget: 1 };

function judgeReadings(before: Reading, after: Reading, { fraction, amount }: Margin): Finding | undefined {
  const exceeds = (a: number, b: number): boolean => a > b * (1 + fraction) + amount;
  if (!exceeds(after.value, before.value) && !exceeds(before.value, after.value)) return undefined;
  const outcome = exceeds(after.low, before.high)
    ? 'worse'
    : exceeds(before.low, after.high)
      ? 'better'
      : 'noise';
  return { before: before.value, after: after.value, outcome };
}

const exactly = (value: number): Reading => ({ value, low: value, high: value });

/** Judges a measure that is read once, such as memory. */
export function judgeAmount(
  before: number | undefined,
  after: number | undefined,
  margin: Margin,
): Finding | undefined {
  if (before === undefined || after === undefined) return undefined;
  return judgeReadings(exactly(before), exactly(after), margin);
}

/** Judges medians that were taken at different times: the fastest run of one must be slower than the slowest of the other. */
export function judgeStoredMedian(before: Times, after: Times, threshold: number): Finding | undefined {
  const readingOf = ({ median: value, runs, p95 }: Times): Reading => ({
    value,
    low: Math.min(value, ...runs),
    // One run has no spread, so its slow frames stand in for one.
    high: runs.length > 1 ? Math.max(...runs) : p95,
  });
  return judgeReadings(readingOf(before), readingOf(after), { fraction: threshold, amount: TIME_RESOLUTION });
}

/** Judges two builds that took turns: the middle ratio must pass the threshold, and every run must point the same way. */
export function judgePairedMedian(before: Times, ratios: number[], threshold: number): Finding | undefined {
  const after = before.median * median(ratios);
  const found = judgeAmount(before.median, after, { fraction: threshold, amount: CLOCK_TICK });
  const agree = ratios.every((ratio) => (after > before.median ? ratio > 1 : ratio < 1));
  return found && (agree ? found : { ...found, outcome: 'noise' });
}

/** Judges a figure of the slow frames. The machine stalls some runs too, so every run must agree. */
export function judgeTail(
  before: Times,
  after: Times,
  statistic: Exclude<Statistic, 'median'>,
  threshold: number,
): Finding | undefined {
  const [from, to] = [before, after].map((times): Reading | undefined => {
    const runs = times.tails?.[statistic];
    if (runs && (runs.length > 1 || statistic === 'p95')) {
      return { value: median(runs), low: Math.min(...runs), high: Math.max(...runs) };
    }
    // A lone run, or an older file, cannot show that its few slowest frames come back.
    const value = times[statistic];
    if (value === undefined) return undefined;
    // Its p95 may be that of its slowest run alone.
    const steadiness = Math.min(...times.runs) / Math.max(CLOCK_TICK, ...times.runs);
    return { value, low: statistic === 'p95' ? value * steadiness : 0, high: value };
  });
  const margin = { fraction: Math.max(threshold, TAIL_FRACTION), amount: TAIL_AMOUNTS[statistic] };
  const found = from && to && judgeReadings(from, to, margin);
  return found?.outcome === 'noise' ? undefined : found;
}
