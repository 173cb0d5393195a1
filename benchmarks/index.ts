// Benchmarks of your own scenes, for `bolide bench`, and the results that it writes.
//   harness/       measures a scene in any page or process; harness/node/ builds it and drives those,
//                  and harness/replays/ plays a recorded match on each engine
//   page/          what a fresh page or process runs
//   report/        comparisons, the HTML report, the Markdown summary and the trace
//   scenes/        Bolide's own suite, which is not part of the package

export {
  type Benchmark,
  defineBenchmark,
} from './harness/benchmark.ts';
export type { BenchmarkDefinition, BenchmarkSetting } from './harness/benchmark-definition.ts';
export { parseResults } from './harness/parse-results.ts';
export type { Behaviour, EngineBehaviour, Parting, Paths, Separation } from './harness/replays/behaviour.ts';
export { benchmarkReplay, type ReplayBenchmarkOptions } from './harness/replays/benchmark-replay.ts';
export type {
  Capacity,
  DownloadSize,
  Environment,
  PairedTimes,
  Results,
  Row,
  Table,
  Timeline,
  Times,
  Verdict,
} from './harness/results-file.ts';
export type { Check, Length, Measure, Statistic, Target } from './harness/subject.ts';
export {
  type Change,
  type CompareOptions,
  type Comparison,
  compareResults,
  type Fault,
} from './report/compare.ts';
export { htmlReport } from './report/html-report.ts';
export { markdownSummary } from './report/markdown-summary.ts';
