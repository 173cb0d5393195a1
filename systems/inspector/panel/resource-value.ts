import { data, defineComponent } from '../../../src/index.ts';
import { checkValues } from '../../../src/plugin-kit/index.ts';

/** No entity has this component. It is used for the kernel's check that a value can be saved. */
const Plain = defineComponent('Resource value', { json: data<unknown>(null) });

const kindOf = (value: unknown): string =>
  Array.isArray(value)
    ? 'a list'
    : value !== null && typeof value === 'object'
      ? 'an object'
      : 'a single value';

/** Throws unless a value can be saved, and is a list, an object or a finite number where the key started as one. */
export function checkResourceValue(label: string, value: unknown, initial: unknown): void {
  checkValues(Plain({ json: value }));
  if (Number.isFinite(initial) && !Number.isFinite(value))
    throw new RangeError(`${label} was given ${value}; give a finite number.`);
  if (typeof initial !== 'object' || initial === null || kindOf(value) === kindOf(initial)) return;
  throw new TypeError(`${label} was given ${kindOf(value)}; it must be ${kindOf(initial)}.`);
}
