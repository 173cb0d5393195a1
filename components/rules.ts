/** The largest number that an `f32` column holds. */
const LARGEST = 3.4e38;

export const finite = (value: number): true | string => Math.abs(value) <= LARGEST || 'it must be finite';

export const notNegative = (value: number): true | string =>
  (value >= 0 && value <= LARGEST) || 'it must be finite, and 0 or more';

export const tint = (value: number): true | string => value <= 0xffffff || 'a tint is 0xRRGGBB';

export const color = (value: number): true | string =>
  (value >= -1 && value <= 0xffffff) || 'a colour is 0xRRGGBB, or NO_COLOR for none';
