import type { AnyComponent, Component, Fields } from '../../../src/index.ts';

/** A component whose numbers are sent less exactly than they are kept. Made by `rounded`. */
export interface Rounded {
  readonly component: AnyComponent;
  /** For each field, what it is rounded to a multiple of, or 0 if it is sent exactly. */
  readonly units: readonly number[];
}

const isFloat = (type: unknown): boolean => type === 'f32' || type === 'f64';

/**
 * Sends a component's `f32` and `f64` fields, or only the named ones, as multiples of a unit:
 * `rounded(Position, 1 / 16)`. A change then takes a byte or two, and a smaller one is not sent at all.
 */
export function rounded<F extends Fields>(
  component: Component<F>,
  unit: number | { readonly [Name in keyof F]?: number },
): Rounded {
  const { name, fields } = component;
  const floats = Object.keys(fields).filter((field) => isFloat(fields[field]));
  const units: Readonly<Record<string, number | undefined>> =
    typeof unit === 'object' ? unit : Object.fromEntries(floats.map((field) => [field, unit]));
  for (const [field, each] of Object.entries(units)) {
    if (!floats.includes(field)) {
      throw new TypeError(`${name}.${field} cannot be rounded; name a field of type f32 or f64.`);
    }
    if (!(Number.isFinite(each) && Number(each) > 0)) {
      throw new RangeError(`${name}.${field} is rounded to ${each}; give a unit above 0, such as 1 / 16.`);
    }
  }
  return { component, units: Object.keys(fields).map((field) => units[field] ?? 0) };
}
