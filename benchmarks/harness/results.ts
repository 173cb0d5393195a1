import type { Check, Run, Target } from './subject.ts';

/** One subject's runs at one count, reduced to medians in milliseconds. */
export interface Result {
  subject: string;
  main: number;
  /** The lowest and the highest of the runs' own main-thread medians. */
  mainSpread: [number, number];
  done: number;
  check: Check;
}

/** How far a check may lie from the scene's median. */
const TOLERANCE = 0.1;

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Pools a subject's runs. The lowest check stands for all, so one blank run shows. */
export function summarise(subject: string, runs: Run[]): Result {
  const mains = runs.map((run) => median(run.main));
  return {
    subject,
    main: median(runs.flatMap((run) => run.main)),
    mainSpread: [Math.min(...mains), Math.max(...mains)],
    done: median(runs.flatMap((run) => run.done)),
    check: runs.map((run) => run.check).reduce((low, check) => (check.value < low.value ? check : low)),
  };
}

/** Whether `result` did some work, and about as much as the others. */
export function passesCheck(result: Result, all: Result[]): boolean {
  const usual = median(all.map(({ check }) => check.value));
  return result.check.value > 0 && Math.abs(result.check.value - usual) <= usual * TOLERANCE;
}

/** Bolide's time as a multiple of the target's peer's, if both ran. */
export function ratioFor(target: Target, results: Result[]): number | undefined {
  const { peer, measure } = target;
  if (measure !== 'main' && measure !== 'done') return undefined;
  const ours = results.find(({ subject }) => subject === (target.subject ?? 'bolide'));
  const theirs = results.find(({ subject }) => subject === peer);
  return ours && theirs && ours[measure] / theirs[measure];
}
