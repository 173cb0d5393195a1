import { FRAME_MS } from './job.ts';
import type { PairedTimes, Row, Times } from './results-file.ts';
import { CLOCK_TICK, median, percentile } from './statistics.ts';
import type { Check, Length, Run } from './subject.ts';
import { timelineOf } from './timeline.ts';

/** All the runs of one subject at one count. */
export interface SubjectRuns {
  subject: string;
  length: Length;
  runs: Run[];
}

/** Reduces each subject's runs to a row, and judges its check beside the others'. */
export function summarise(all: SubjectRuns[], tolerance = 0.1, budget = FRAME_MS): Row[] {
  const values = all.map(({ runs }) => median(runs.map(({ check }) => check.value)));
  // A subject that did nothing has no say in what is usual.
  const working = values.filter((value) => value > 0);
  const usual = working.length > 0 ? median(working) : 0;
  return all.map(({ subject, length, runs }) => {
    const typical = (key: 'setUp' | 'drawCalls' | 'allocated' | 'memory'): number | undefined => {
      const taken = runs.flatMap((run) => run[key] ?? []);
      return taken.length > 0 ? median(taken) : undefined;
    };
    const checks = runs.map(({ check }) => ({ ...check, expected: check.expected ?? usual }));
    return {
      subject,
      length,
      main: timesOf(
        runs.map(({ main }) => main),
        budget,
      ),
      done: runs[0].draws
        ? timesOf(
            runs.map(({ done }) => done),
            budget,
          )
        : undefined,
      setUp: typical('setUp'),
      systems: systemsOf(runs),
      drawCalls: typical('drawCalls'),
      allocated: typical('allocated'),
      memory: typical('memory'),
      check: judge(checks, tolerance),
      facts: runs[0].facts ?? {},
      timeline: timelineOf(runs),
      paired: pairedTimesOf(runs, budget),
    };
  });
}

function timesOf(runs: number[][], budget: number): Times {
  const frames = runs.flat();
  const each = (percent: number): number[] => runs.map((run) => percentile(run, percent));
  const overBudget = runs.map((run) => run.filter((ms) => ms > budget).length);
  return {
    median: median(frames),
    p95: percentile(frames, 95),
    p99: percentile(frames, 99),
    worst: percentile(frames, 100),
    runs: runs.map(median),
    overBudget: median(overBudget),
    tails: { p95: each(95), p99: each(99), worst: each(100), overBudget },
  };
}

/** Undefined unless the baseline's build finished every run. */
function pairedTimesOf(runs: Run[], budget: number): PairedTimes | undefined {
  const baselines = runs.flatMap(({ baseline }) => baseline ?? []);
  if (baselines.length < runs.length) return undefined;
  const of = (time: 'main' | 'done'): { times: Times; ratios: number[] } => ({
    times: timesOf(
      baselines.map((baseline) => baseline[time]),
      budget,
    ),
    ratios: runs.map((run, index) =>
      median(
        run[time].map(
          (ms, frame) => Math.max(CLOCK_TICK, ms) / Math.max(CLOCK_TICK, baselines[index][time][frame]),
        ),
      ),
    ),
  });
  const [main, done] = [of('main'), runs[0].draws ? of('done') : undefined];
  const ratios = { main: main.ratios, done: done?.ratios };
  return { build: baselines[0].build, main: main.times, done: done?.times, ratios };
}

function systemsOf(runs: Run[]): Row['systems'] {
  const all = runs.flatMap(({ systems }) => systems ?? []);
  return [...new Set(all.map(({ name }) => name))].map((name) => ({
    name,
    ms: median(all.filter((system) => system.name === name).map(({ ms }) => ms)),
  }));
}

/** The worst run stands for all, so that one blank run shows. */
function judge(checks: (Check & { expected: number })[], tolerance: number): Row['check'] {
  const error = ({ value, expected }: (typeof checks)[number]): number =>
    value > 0 ? Math.abs(value - expected) / Math.abs(expected) : Number.POSITIVE_INFINITY;
  const { slack = 0, ...worst } = checks.reduce((a, b) => (error(b) > error(a) ? b : a));
  const isNear = worst.value > 0 && Math.abs(worst.value - worst.expected) <= slack;
  return { ...worst, passed: isNear || error(worst) <= tolerance };
}
