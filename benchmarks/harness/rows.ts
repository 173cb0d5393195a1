import type { Row, Times } from './results-file.ts';
import { median, percentile } from './statistics.ts';
import type { Check, Length, Run } from './subject.ts';

/** All the runs of one subject at one count. */
export interface SubjectRuns {
  subject: string;
  length: Length;
  runs: Run[];
}

/** Reduces each subject's runs to a row, and judges its check beside the others'. */
export function summarise(all: SubjectRuns[], tolerance = 0.1): Row[] {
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
      main: timesOf(runs.map(({ main }) => main)),
      done: runs[0].draws ? timesOf(runs.map(({ done }) => done)) : undefined,
      setUp: typical('setUp'),
      systems: systemsOf(runs),
      drawCalls: typical('drawCalls'),
      allocated: typical('allocated'),
      memory: typical('memory'),
      check: judge(checks, tolerance),
      facts: runs[0].facts ?? {},
    };
  });
}

function timesOf(runs: number[][]): Times {
  const frames = runs.flat();
  return {
    median: median(frames),
    p95: percentile(frames, 95),
    p99: percentile(frames, 99),
    worst: percentile(frames, 100),
    runs: runs.map(median),
  };
}

function systemsOf(runs: Run[]): Row['systems'] {
  const all = runs.flatMap(({ systems }) => systems ?? []);
  return [...new Set(all.map(({ name }) => name))].map((name) => ({
    name,
    ms: median(all.filter((system) => system.name === name).map(({ ms }) => ms)),
  }));
}

/** The worst run stands for all, so that one blank run shows. */
function judge(checks: Required<Check>[], tolerance: number): Row['check'] {
  const error = ({ value, expected }: Required<Check>): number =>
    value > 0 ? Math.abs(value - expected) / Math.abs(expected) : Number.POSITIVE_INFINITY;
  const worst = checks.reduce((a, b) => (error(b) > error(a) ? b : a));
  return { ...worst, passed: error(worst) <= tolerance };
}
