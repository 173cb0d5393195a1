import type { Capacity, Environment, Verdict } from './results-file.ts';
import type { Measure, Statistic } from './subject.ts';

/** What each measure is called. */
const MEASURE_NAMES: Record<Measure, string> = {
  main: 'main thread',
  done: 'until done',
  allocated: 'allocation',
  memory: 'memory',
};

/** What each figure of frame times is called. */
export const STATISTIC_NAMES: Record<Statistic, string> = {
  median: 'median',
  p95: 'p95',
  p99: 'p99',
  worst: 'worst frame',
  overBudget: 'frames over budget',
};

/** A measure's name, followed by the statistic unless that is the median. */
export const withStatistic = (name: string, statistic: Statistic = 'median'): string =>
  statistic === 'median' ? name : `${name}, ${STATISTIC_NAMES[statistic]}`;

/** A value of a measure, with its unit. */
export function formatAmount(value: number, measure: Measure, statistic?: Statistic): string {
  if (statistic === 'overBudget') return formatCount(value);
  return measure === 'main' || measure === 'done' ? `${formatMs(value)} ms` : formatBytes(value);
}

/** A number with commas between its thousands. */
export const formatCount = (count: number): string => count.toLocaleString('en');

/** Milliseconds, without the unit, to about three figures. */
export function formatMs(ms: number): string {
  if (ms >= 100) return ms.toFixed(0);
  return ms.toFixed(ms >= 10 ? 1 : ms >= 1 ? 2 : 3);
}

/** Bytes with a unit. A KB is 1,000. */
export function formatBytes(bytes: number): string {
  const units = ['B', 'KB', 'MB', 'GB'];
  const rounded = Number(Math.round(bytes).toPrecision(3));
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, rounded)) / 3));
  return `${rounded / 1000 ** power} ${units[power]}`;
}

/** Such as "bolide, main thread: 0.05× pixi-sprites, 20× faster (at most 0.1×)". Whether it is met is not said. */
export function describeVerdict({ subject, measure, statistic, peer, from, value, atMost }: Verdict): string {
  const isTime = (measure === 'main' || measure === 'done') && statistic !== 'overBudget';
  const what = `${subject}, ${withStatistic(MEASURE_NAMES[measure], statistic)}`;
  if (peer === undefined && from === undefined) {
    const amount = (each: number): string => formatAmount(each, measure, statistic);
    return `${what}: ${amount(value)} (at most ${amount(atMost)})`;
  }
  const times = (ratio: number): string => `${Number(ratio.toPrecision(3))}×`;
  const base = [peer ?? 'its own', ...(from === undefined ? [] : [`at ${formatCount(from)}`])].join(' ');
  const lead = isTime && value > 0 && value < 1 ? `, ${times(1 / value)} faster` : '';
  return `${what}: ${times(value)} ${base}${lead} (at most ${times(atMost)})`;
}

/** Such as "polygons, bolide: 6,000 at 60 FPS (until done)". */
export function describeCapacity({ scene, subject, measure, count, atLeast }: Capacity): string {
  const amount = `${atLeast ? 'at least ' : ''}${formatCount(count)}`;
  return `${scene}, ${subject}: ${amount} at 60 FPS (${MEASURE_NAMES[measure]})`;
}

/** The host, the machine and the versions, a line each. */
export function describeEnvironment(environment: Environment): string {
  const { host, renderer, software, cpu, cores, os, versions } = environment;
  return [
    [host, renderer].filter(Boolean).join(', ') + (software ? ' (software rendering)' : ''),
    [cpu, `${cores} ${cores === 1 ? 'core' : 'cores'}`, os].filter(Boolean).join(', '),
    Object.entries(versions)
      .map(([name, version]) => `${name} ${version}`)
      .join(', '),
  ].join('\n');
}

/** A distance with its unit: whole pixels from 10 on, and two figures below that. */
export function formatPixels(pixels: number): string {
  const shown =
    pixels >= 10 ? formatCount(Math.round(pixels)) : pixels < 0.0005 ? 0 : Number(pixels.toPrecision(2));
  return `${shown} px`;
}

/** What was thrown, as text. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
