export const SPACE = 0x05060f;
export const PLAYERS = [0x5ef2ff, 0xff6e9c];
export const INK = {
  star: 0xcdd8ff,
  well: 0x7b52ff,
  disc: 0xffd2a1,
  ore: 0xffd76e,
  vein: 0x3a2a10,
  flame: 0xff9640,
  body: 0x12142a,
};
