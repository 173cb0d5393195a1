// Math.sin, cos and atan2 differ in their last bits between JavaScript engines, which is enough to split a
// replay. These use only + - * / and sqrt, which IEEE 754 defines exactly.

/** A whole turn, in radians. */
export const TAU: number = 2 * Math.PI;

const QUARTER = Math.PI / 2;

// A quarter turn in three parts. The first two have so few bits that their product with any count of quarter
// turns below 2^26 is exact; the third is what Math.PI itself lacks.
const QUARTER_HIGH = Math.floor(QUARTER * 2 ** 25) / 2 ** 25;
const QUARTER_MIDDLE = QUARTER - QUARTER_HIGH;
const QUARTER_LOW = 6.123233995736766e-17;
const LARGEST_EXACT_ANGLE = 2 ** 26;

/** Taylor's series, which reaches full precision within an eighth of a turn of zero. */
function sinNearZero(x: number): number {
  const square = x * x;
  let sum = 0;
  for (let n = 17; n > 1; n -= 2) sum = ((sum + 1) * -square) / (n * (n - 1));
  return x + x * sum;
}

function cosNearZero(x: number): number {
  const square = x * x;
  let sum = 0;
  for (let n = 16; n > 0; n -= 2) sum = ((sum + 1) * -square) / (n * (n - 1));
  return 1 + sum;
}

/** The sine of an angle advanced by some quarter turns. */
function shiftedSin(angle: number, shift: number): number {
  const x = Math.abs(angle) > LARGEST_EXACT_ANGLE ? angle % TAU : angle;
  const quarters = Math.round(x / QUARTER);
  const rest = x - quarters * QUARTER_HIGH - quarters * QUARTER_MIDDLE - quarters * QUARTER_LOW;
  const quadrant = (quarters + shift) & 3;
  const size = quadrant & 1 ? cosNearZero(rest) : sinNearZero(rest);
  return quadrant & 2 ? -size : size;
}

/** `Math.sin`, with the same bits in every JavaScript engine. */
export const sin = (angle: number): number => shiftedSin(angle, 0);

/** `Math.cos`, with the same bits in every JavaScript engine. */
export const cos = (angle: number): number => shiftedSin(angle, 1);

/** The arctangent of a ratio from 0 to 1: the angle is halved twice, so that the series converges quickly. */
function atanToOne(ratio: number): number {
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const x = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let n = 23; n > 0; n -= 2) sum = 1 / n - sum * x * x;
  return 4 * x * sum;
}

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** `Math.atan2`, with the same bits in every JavaScript engine. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const down = Math.abs(y);
  let angle: number;
  if (down === across) angle = down === 0 ? 0 : QUARTER / 2;
  else angle = down < across ? atanToOne(down / across) : QUARTER - atanToOne(across / down);
  if (isNegative(x)) angle = Math.PI - angle;
  return isNegative(y) ? -angle : angle;
}

/** The same direction, as an angle from -π to π. */
export const wrapAngle = (angle: number): number => angle - TAU * Math.round(angle / TAU);
