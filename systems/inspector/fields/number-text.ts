/** The shortest text that reads back as this value of a 32-bit float: 0.1, not 0.10000000149011612. */
export function float32Text(value: number): string {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(value);
}

/** Reads a decimal or `0xff8800`. Unlike `Number`, it does not take a blank for 0. */
export function parseNumber(text: string): number {
  const value = text.trim() === '' ? Number.NaN : Number(text);
  if (Number.isNaN(value))
    throw new TypeError(`"${text.slice(0, 40)}" is not a number; write one like -12.5.`);
  return value;
}

/** A colour as CSS writes it. */
export const colorText = (value: number): string => `#${value.toString(16).padStart(6, '0')}`;

/** Reads any colour that CSS knows, such as `#f80` or `red`, or else a number. */
export function parseColor(text: string): number {
  const pen = CSS.supports('color', text) ? new OffscreenCanvas(1, 1).getContext('2d') : null;
  if (pen) {
    pen.fillStyle = text;
    pen.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = pen.getImageData(0, 0, 1, 1).data;
    if (alpha === 255) return (red << 16) | (green << 8) | blue;
    throw new RangeError(
      'A colour field has no transparency; write a solid colour, and change the alpha field.',
    );
  }
  if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
  throw new TypeError(`"${text.slice(0, 40)}" is not a colour; write one like #ff8800, #f80 or orange.`);
}
