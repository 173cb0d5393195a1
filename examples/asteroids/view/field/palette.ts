/** The colour behind the field. */
export const SPACE = 0x05060f;

/** The colours of the field's lines and light. */
export const INK = {
  regular: 0xb48cff,
  jagged: 0xffb45e,
  saucer: 0xff5e8a,
  shot: 0xfff3b0,
  beam: 0x6dffb8,
  flame: 0xff9640,
  ember: 0xff3d2e,
  white: 0xffffff,
};

const SHIPS = [0x5ef2ff, 0x8dff7a, 0xfff06b, 0x7a9bff];

/** The colour of a player's ship. */
export const shipColor = (player = 0): number => SHIPS[player % SHIPS.length];

/** A colour some share of the way, from 0 to 1, to another. */
export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}
