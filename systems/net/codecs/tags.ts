// The first byte of a value in the binary codec. Snapshots are mostly small differences of either sign, so those
// have three quarters of the tags. They are zigzagged: 0, -1, 1, -2 become 0, 1, 2, 3.

/** Tags below this are a zigzagged number themselves. From it on, they hold the high six bits of a 14-bit one. */
export const TWO_BYTES = 0x80;
export const TWO_BYTE_SPAN = 0x4000;

/** The low four bits of these are a length. `LONG` there says that a varint follows with it. */
export const LIST = 0xc0;
export const TEXT = 0xd0;
export const RECORD = 0xe0;
export const LONG = 0x0f;

export const NULL = 0xf0;
export const FALSE = 0xf1;
export const TRUE = 0xf2;
/** A varint follows: seven bits a byte, low ones first. */
export const POSITIVE = 0xf3;
export const NEGATIVE = 0xf4;
/** Little-endian. */
export const FLOAT32 = 0xf5;
export const FLOAT64 = 0xf6;
