/** The tick of an isolated page's clock, in milliseconds. A time of zero is read as this, to keep ratios finite. */
export const CLOCK_TICK = 0.005;

/** The middle value, or the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The least of the values that `percent` of them do not exceed: always one that was measured. */
export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

/** A number cut to four figures, which is as much as a chart can show and keeps a file small. */
export const rounded = (value: number): number => Number(value.toPrecision(4));
