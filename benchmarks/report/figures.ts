import { formatAmount, formatBytes, formatMs, withStatistic } from '../harness/format-values.ts';
import type { Capacity, DownloadSize, Environment, Table, Verdict } from '../harness/results-file.ts';
import type { TimeName } from './standings.ts';

/** What a reader sees each time called. */
export const TIME_NAMES: Record<TimeName, string> = {
  main: 'Main thread',
  done: 'Until the pixels are done',
};

/** Shown with every result that a software renderer drew. */
export const SOFTWARE_NOTE =
  'The CPU drew the pixels, so the time until they are done says little about a real GPU.';

/** A time with its unit. */
export function milliseconds(time: number): string {
  return `${formatMs(time)} ms`;
}

/** Such as "100,000 moving sprites". */
export function captionOf({ count, description }: Table): string {
  return `${count.toLocaleString('en')} ${description}`;
}

/** What the subjects said of themselves, such as "bolide: engine box2d, wasm SIMD." */
export function subjectFacts({ rows }: Table): string {
  const sentences = rows.flatMap(({ subject, facts }) => {
    const said = Object.entries(facts).map((fact) => fact.join(' '));
    return said.length > 0 ? `${subject}: ${said.join(', ')}.` : [];
  });
  return sentences.join(' ');
}

/** The environment, as names and values. */
export function environmentFacts({
  host,
  renderer,
  cpu,
  cores,
  os,
  versions,
}: Environment): [string, string][] {
  const facts: [string, string | undefined][] = [
    ['Host', host],
    ['Renderer', renderer],
    ['Machine', [cpu, `${cores} ${cores === 1 ? 'core' : 'cores'}`, os].filter(Boolean).join(', ')],
    [
      'Versions',
      Object.entries(versions)
        .map((entry) => entry.join(' '))
        .join(', '),
    ],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** What a verdict measured, its value and its limit. */
export function verdictFigures({
  measure,
  statistic,
  peer,
  from,
  value,
  atMost,
}: Verdict): [string, string, string] {
  const name = withStatistic(
    { ...TIME_NAMES, allocated: 'Allocation', memory: 'Memory' }[measure],
    statistic,
  );
  const times = (ratio: number): string => `${+ratio.toPrecision(3)}×`;
  const there = from === undefined ? '' : ` at ${from.toLocaleString('en')}`;
  if (peer !== undefined) return [`${name}, against ${peer}${there}`, times(value), times(atMost)];
  if (from !== undefined)
    return [`${name}, growth from ${from.toLocaleString('en')}`, times(value), times(atMost)];
  return [name, formatAmount(value, measure, statistic), formatAmount(atMost, measure, statistic)];
}

/** The count of a capacity. */
export function capacityFigure({ count, atLeast }: Capacity): string {
  return `${count.toLocaleString('en')}${atLeast ? ' or more' : ''}`;
}

/** How a size stands against its target, or nothing if it has none. */
export function sizeVerdict({ gzipped, atMost }: DownloadSize): string {
  return atMost === undefined ? '' : `${formatBytes(atMost)}: ${gzipped <= atMost ? 'met' : 'missed'}`;
}
