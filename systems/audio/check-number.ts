/** Throws unless the value is a number from `least` to `most`, or left out. */
export function checkNumber(name: string, value: unknown, least: number, most: number): void {
  if (value === undefined || (typeof value === 'number' && value >= least && value <= most)) return;
  const shown = typeof value === 'number' ? value : JSON.stringify(value);
  throw new RangeError(`${name} is ${shown}; it must be a number from ${least} to ${most}.`);
}
