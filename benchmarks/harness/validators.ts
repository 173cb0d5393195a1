/** Returns an unchecked value as a `Value`, or throws, naming the place `at` which it is not one. */
export type Validator<Value> = (value: unknown, at: string) => Value;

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
  <Value>(wanted: string, fits: (value: unknown) => boolean): Validator<Value> =>
  (value, at) =>
    fits(value) ? (value as Value) : refuse(value, at, wanted);

const anyObject = fitting<Record<string, unknown>>(
  'an object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);

/** Text. Control characters, which a terminal would obey, are replaced. */
export const text: Validator<string> = (value, at) =>
  typeof value === 'string' ? value.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD') : refuse(value, at, 'text');

/** True or false. */
export const flag: Validator<boolean> = fitting('true or false', (value) => typeof value === 'boolean');

/** A finite number. */
export const number: Validator<number> = fitting('a number', Number.isFinite);

/** A finite number that is not negative. */
export const amount: Validator<number> = fitting(
  'a number, 0 or more',
  (value) => Number.isFinite(value) && (value as number) >= 0,
);

/** A finite number above zero. */
export const positive: Validator<number> = fitting(
  'a number above 0',
  (value) => Number.isFinite(value) && (value as number) > 0,
);

/** A function. */
export const method: Validator<unknown> = fitting('a function', (value) => typeof value === 'function');

/** A whole number in a range. */
export const whole = (least: number, most: number): Validator<number> =>
  fitting(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );

/** One of these values. */
export const oneOf = <const Value>(...choices: Value[]): Validator<Value> =>
  fitting(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) =>
    choices.includes(value as Value),
  );

/** What another validator accepts, or nothing. */
export const optional =
  <Value>(validator: Validator<Value>): Validator<Value | undefined> =>
  (value, at) =>
    value === undefined ? undefined : validator(value, at);

/** A list of `least` to 1,000 items. */
export const list =
  <Item>(item: Validator<Item>, least = 0): Validator<Item[]> =>
  (value, at) =>
    Array.isArray(value) && value.length >= least && value.length <= 1000
      ? value.map((each, index) => item(each, `${at}[${index}]`))
      : refuse(value, at, `a list of ${least} to 1000 items`);

/** Items under any names. */
export const record =
  <Item>(item: Validator<Item>): Validator<Record<string, Item>> =>
  (value, at) =>
    Object.fromEntries(
      Object.entries(anyObject(value, at)).map(([key, each]) => {
        const name = text(key, at);
        return [name, item(each, `${at}.${name}`)];
      }),
    );

/** An object with these fields. Any others are dropped. */
export const object =
  <Value>(fields: { [Key in keyof Required<Value>]: Validator<Value[Key]> }): Validator<Value> =>
  (value, at) => {
    const given = anyObject(value, at);
    const entries = Object.entries<Validator<unknown>>(fields)
      .map(([key, validator]) => [key, validator(given[key], at ? `${at}.${key}` : key)])
      .filter(([, field]) => field !== undefined);
    return Object.fromEntries(entries);
  };
