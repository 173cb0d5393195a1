import { decodeText } from 'bolide/plugin-kit';
import { behaviour } from './replays/parse-behaviour.ts';
import type {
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
} from './results-file.ts';
import { RESULTS_VERSION } from './results-file.ts';
import { STATISTICS } from './subject.ts';
import { amount, flag, list, number, object, oneOf, optional, record, text } from './validators.ts';

/** The largest results file that is read, in bytes. */
export const MAX_RESULTS_BYTES = 16_000_000;

const amounts = list(amount, 1);

const times = object<Times>({
  median: amount,
  p95: amount,
  p99: amount,
  worst: amount,
  runs: amounts,
  overBudget: optional(amount),
  tails: optional(object({ p95: amounts, p99: amounts, worst: amounts, overBudget: amounts })),
});

const timeline = object<Timeline>({
  ticks: amounts,
  typical: amounts,
  worst: amounts,
  slowFrames: list(
    object<Timeline['slowFrames'][number]>({
      tick: amount,
      typical: amount,
      worst: amount,
      system: optional(text),
      systemMs: optional(amount),
    }),
  ),
});

const row = object<Row>({
  subject: text,
  length: object<Row['length']>({
    runs: amount,
    warmUp: amount,
    frames: amount,
    rehearsal: optional(amount),
  }),
  main: times,
  done: optional(times),
  setUp: optional(amount),
  systems: list(object({ name: text, ms: amount })),
  drawCalls: optional(amount),
  allocated: optional(amount),
  memory: optional(amount),
  check: object<Omit<Row['check'], 'slack'>>({
    label: text,
    value: number,
    expected: optional(number),
    passed: flag,
  }),
  facts: record(text),
  timeline: optional(timeline),
  paired: optional(
    object<PairedTimes>({
      build: text,
      main: times,
      done: optional(times),
      ratios: object<PairedTimes['ratios']>({ main: amounts, done: optional(amounts) }),
    }),
  ),
});

const table = object<Table>({
  scene: text,
  description: text,
  count: amount,
  rows: list(row),
  failures: list(object({ subject: text, message: text })),
  budget: optional(amount),
  behaviour: optional(behaviour),
});

const verdict = object<Verdict>({
  scene: text,
  count: amount,
  subject: text,
  measure: oneOf('main', 'done', 'allocated', 'memory'),
  statistic: optional(oneOf(...STATISTICS)),
  peer: optional(text),
  from: optional(amount),
  value: amount,
  atMost: amount,
  met: flag,
});

const results = object<Results>({
  format: oneOf('bolide-bench'),
  version: oneOf(RESULTS_VERSION),
  date: text,
  seed: number,
  environment: object<Environment>({
    host: text,
    renderer: optional(text),
    software: flag,
    cpu: optional(text),
    cores: amount,
    os: text,
    versions: record(text),
  }),
  tables: list(table),
  verdicts: list(verdict),
  capacities: list(
    object<Capacity>({
      scene: text,
      subject: text,
      measure: oneOf('main', 'done'),
      count: amount,
      atLeast: flag,
    }),
  ),
  sizes: list(
    object<DownloadSize>({ name: text, minified: amount, gzipped: amount, atMost: optional(amount) }),
  ),
  build: optional(text),
});

/** Reads a results file in UTF-8 or UTF-16, or throws with the reason. `name` opens that message. */
export function parseResults(bytes: Uint8Array, name = 'The file'): Results {
  const remedy = 'Write one with --json.';
  if (bytes.length > MAX_RESULTS_BYTES) {
    throw new Error(`${name} is over ${MAX_RESULTS_BYTES / 1e6} MB, too large for a results file. ${remedy}`);
  }
  const source = decodeText(bytes, name);
  let data: Partial<Record<keyof Results, unknown>> | null;
  try {
    data = JSON.parse(source);
  } catch (cause) {
    const fault = source.trim() ? `not JSON (${text((cause as Error).message, '')})` : 'empty';
    throw new Error(`${name} is ${fault}, so it is not a results file. ${remedy}`, { cause });
  }
  if (data?.format !== 'bolide-bench') throw new Error(`${name} is not a results file. ${remedy}`);
  if (typeof data.version === 'number' && data.version > RESULTS_VERSION) {
    throw new Error(
      `${name} is a results file of version ${data.version}, and this Bolide reads up to ${RESULTS_VERSION}. Update Bolide.`,
    );
  }
  try {
    return results(data, '');
  } catch (cause) {
    throw new Error(`${name} is damaged: ${(cause as Error).message}. Run the benchmarks again.`, { cause });
  }
}

/** Results as the text of a file. A list of numbers stays on one line. */
export function stringifyResults(results: Results): string {
  const text = JSON.stringify(results, null, 2);
  return `${text.replace(/\[\n[\s\d.,e+-]+\]/g, (numbers) => numbers.replace(/\s+/g, ''))}\n`;
}
