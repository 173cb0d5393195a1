/** The shortest text that reads back as this value of a 32-bit float: 0.1, not 0.10000000149011612. */
export function float32Text(value: number): string {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(value);
}

/** Reads a decimal, `0xff8800` or `#ff8800`. Unlike `Number`, it does not take a blank for 0. */
export function parseNumber(text: string): number {
  const value = text.trim() === '' ? Number.NaN : Number(text.trim().replace(/^#/, '0x'));
  if (Number.isNaN(value))
    throw new TypeError(`"${text.slice(0, 40)}" is not a number; write one like -12.5.`);
  return value;
}

/** A colour as CSS writes it. */
export const colorText = (value: number): string => `#${value.toString(16).padStart(6, '0')}`;
