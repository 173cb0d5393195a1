// Benchmarks of your own scenes, for `bolide bench`, and the results that it writes.
//   harness/       measures a scene in any page or process; harness/node/ builds it and drives those
//   page/          what a fresh page or process runs
//   report/        comparisons and the HTML report
//   scenes/        Bolide's own suite, which is not part of the package

export {
  type Benchmark,
  type BenchmarkDefinition,
  type BenchmarkSetting,
  defineBenchmark,
} from './harness/benchmark.ts';
export { parseResults } from './harness/parse-results.ts';
export type { Results } from './harness/results-file.ts';
export type { Check, Target } from './harness/subject.ts';
export { type Comparison, compareResults } from './report/compare.ts';
export { htmlReport } from './report/html-report.ts';
