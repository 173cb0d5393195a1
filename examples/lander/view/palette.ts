/** The game's colours, as 0xRRGGBB. */
export const PALETTE = {
  space: 0x070a18,
  panel: 0x0d1126,
  rim: 0xd5d9e8,
  dust: 0xaab0c8,
  steel: 0x2a3048,
  flame: 0xffc46b,
  fire: 0xff9a3c,
  ember: 0xff5a2a,
  text: 0xeef1ff,
  faint: 0x8791b8,
  good: 0x6df2b0,
  bad: 0xff6b6b,
};

/** The colour of a pad, by its bonus. */
export const padColor = (bonus: number): number => (bonus >= 5 ? 0xff7ad9 : bonus >= 2 ? 0xffd75e : 0x5ef2ff);
