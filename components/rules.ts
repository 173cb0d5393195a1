/** The largest number that an `f32` column holds. */
const LARGEST = 3.4e38;

export const finite = (value: number): true | string => Math.abs(value) <= LARGEST || 'it must be finite';

export const notNegative = (value: number): true | string =>
  (value >= 0 && value <= LARGEST) || 'it must be finite, and 0 or more';
