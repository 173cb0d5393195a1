/** Returns an unchecked value as a `Value`, or throws, naming the place `at` which it is not one. */
export type Shape<Value> = (value: unknown, at: string) => Value;

function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return typeof value === 'object' && value ? 'an object' : String(value);
}

function refuse(value: unknown, at: string, wanted: string): never {
  throw new Error(`${at} is ${show(value)}, and should be ${wanted}`);
}

const fitting =
  <Value>(wanted: string, fits: (value: unknown) => boolean): Shape<Value> =>
  (value, at) =>
    fits(value) ? (value as Value) : refuse(value, at, wanted);

const anyObject = fitting<Record<string, unknown>>(
  'an object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);

/** Text. Control characters, which a terminal would obey, are replaced. */
export const text: Shape<string> = (value, at) =>
  typeof value === 'string' ? value.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD') : refuse(value, at, 'text');

/** True or false. */
export const flag: Shape<boolean> = fitting('true or false', (value) => typeof value === 'boolean');

/** A finite number. */
export const number: Shape<number> = fitting('a number', Number.isFinite);

/** A finite number that is not negative. */
export const amount: Shape<number> = fitting(
  'a number, 0 or more',
  (value) => Number.isFinite(value) && (value as number) >= 0,
);

/** A whole number in a range. */
export const whole = (least: number, most: number): Shape<number> =>
  fitting(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );

/** One of these values. */
export const oneOf = <const Value>(...choices: Value[]): Shape<Value> =>
  fitting(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) =>
    choices.includes(value as Value),
  );

/** The shape, or nothing. */
export const optional =
  <Value>(shape: Shape<Value>): Shape<Value | undefined> =>
  (value, at) =>
    value === undefined ? undefined : shape(value, at);

/** A list of `least` to 1,000 items. */
export const list =
  <Item>(item: Shape<Item>, least = 0): Shape<Item[]> =>
  (value, at) =>
    Array.isArray(value) && value.length >= least && value.length <= 1000
      ? value.map((each, index) => item(each, `${at}[${index}]`))
      : refuse(value, at, `a list of ${least} to 1000 items`);

/** Text under any names. */
export const texts: Shape<Record<string, string>> = (value, at) =>
  Object.fromEntries(
    Object.entries(anyObject(value, at)).map(([key, each]) => {
      const name = text(key, at);
      return [name, text(each, `${at}.${name}`)];
    }),
  );

/** An object with these fields. Any others are dropped. */
export const object =
  <Value>(fields: { [Key in keyof Required<Value>]: Shape<Value[Key]> }): Shape<Value> =>
  (value, at) => {
    const given = anyObject(value, at);
    const entries = Object.entries<Shape<unknown>>(fields)
      .map(([key, shape]) => [key, shape(given[key], at ? `${at}.${key}` : key)])
      .filter(([, field]) => field !== undefined);
    return Object.fromEntries(entries);
  };
