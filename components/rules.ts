export { finite } from '../src/for-plugins.ts';

/** The largest number that an `f32` column holds. */
const LARGEST = 3.4e38;

export const share = (value: number): true | string => (value >= 0 && value <= 1) || 'it must be from 0 to 1';

export const notNegative = (value: number): true | string =>
  (value >= 0 && value <= LARGEST) || 'it must be finite, and 0 or more';

/** A rule for `0xRRGGBB` numbers from `least` up. Given CSS hex text, it says which number to write. */
function colorRule(least: number, form: string): (value: number) => true | string {
  const advise = (value: unknown): string => {
    const digits = typeof value === 'string' && /^(?:#|0x)?([\da-f]{3}|[\da-f]{6})$/i.exec(value)?.[1];
    if (digits)
      return `write it as the number 0x${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
    return typeof value === 'number' ? form : `${form}; write a number, such as 0xff0000 for red`;
  };
  return Object.assign((value: number) => (value >= least && value <= 0xffffff) || form, { advise });
}

export const tint: (value: number) => true | string = colorRule(0, 'a tint is 0xRRGGBB');

export const color: (value: number) => true | string = colorRule(
  -1,
  'a colour is 0xRRGGBB, or NO_COLOR for none',
);

/** A rule for a `'u32'` field of bits. JavaScript's bit operators give signed results, which are stored unsigned. */
export const bits: () => true = Object.assign(() => true as const, {
  accepts: (value: unknown) =>
    Number.isInteger(value) && (value as number) >= -0x8000_0000 && (value as number) <= 0xffff_ffff,
  advise: () => 'give a whole number of 32 bits, one for each layer, such as 1 << 3 or ~2',
});
