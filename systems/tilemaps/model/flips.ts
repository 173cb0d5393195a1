// A cell is one 32-bit word, as in Tiled: a tile number, with its flips in the top four bits.

export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
/** Swaps x and y, before the other flips. On a hexagonal grid it turns the tile by 60° instead, after them. */
export const FLIP_DIAGONAL = 0x20000000;
/** Only on a hexagonal grid. */
export const TURN_120 = 0x10000000;

/** A cell's tile number, without its flips. */
export const tileNumber = (cell: number): number => cell & 0x0fffffff;
