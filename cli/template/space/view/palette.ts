/** The game's colours, as 0xRRGGBB. */
export const PALETTE = {
  space: 0x0b0e22,
  hull: 0x151a38,
  ship: 0x5ef2ff,
  flame: 0xff9640,
  rock: 0xb48cff,
  star: 0xffd75e,
  shot: 0xffffff,
};
