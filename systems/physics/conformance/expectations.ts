const show = (value: number): string => String(Number(value.toPrecision(5)));

/** Throws unless a measured value is within `tolerance` of what mechanics gives. NaN never is. */
export function near(what: string, actual: number, expected: number, tolerance: number): void {
  if (Math.abs(actual - expected) <= tolerance) return;
  throw new Error(`${what} is ${show(actual)}; it should be ${show(expected)} ± ${show(tolerance)}.`);
}

/** Throws unless two values are the same when written as JSON. */
export function same(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what} is ${got}; it should be ${wanted}.`);
}

/** Throws `fault` unless the condition holds. */
export function holds(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** Throws unless the action does. */
export function throws(what: string, action: () => void): void {
  try {
    action();
  } catch {
    return;
  }
  throw new Error(`${what} should throw an error.`);
}
