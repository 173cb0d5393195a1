// Benchmarks of your own scenes, for `bolide bench`, and the results that it writes.
//   harness/       measures a scene in any page or process; harness/node/ builds it and drives those
//   page/          what a fresh page or process runs
//   report/        comparisons and the HTML report
//   scenes/        Bolide's own suite, which is not part of the package

export {
  type Benchmark,
  defineBenchmark,
} from './harness/benchmark.ts';
export type { BenchmarkDefinition, BenchmarkSetting } from './harness/benchmark-definition.ts';
export { parseResults } from './harness/parse-results.ts';
export type {
  Capacity,
  DownloadSize,
  Environment,
  Results,
  Row,
  Table,
  Times,
  Verdict,
} from './harness/results-file.ts';
export type { Check, Length, Measure, Target } from './harness/subject.ts';
export { type Change, type Comparison, compareResults, type Fault } from './report/compare.ts';
export { htmlReport } from './report/html-report.ts';
