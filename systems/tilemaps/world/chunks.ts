// A tile layer's changes and colliders are kept by chunk, so that changing a tile costs the same on any map.

import type { Cell } from '../model/grid.ts';

/** The side of a chunk, in cells. Saves depend on it. */
export const CHUNK = 16;

/** The chunk that contains a cell. */
export const chunkOf = (column: number, row: number): Cell => ({ column: column >> 4, row: row >> 4 });

/** Where a cell is in its chunk, counted row by row. */
export const placeInChunk = (column: number, row: number): number => (row & 15) * CHUNK + (column & 15);

/** The cell at a place in a chunk. */
export const cellOfPlace = (chunk: Cell, place: number): Cell => ({
  column: chunk.column * CHUNK + (place & 15),
  row: chunk.row * CHUNK + (place >> 4),
});

/** A chunk of the layer that has this key. */
export interface LayerChunk extends Cell {
  readonly layer: string;
}

export const chunkKey = ({ column, row, layer }: LayerChunk): string => `${column} ${row} ${layer}`;

/** The tile numbers of a `TileChanges`, by their places in its chunk. */
export function unpackChanges(pairs: readonly number[]): Map<number, number> {
  const changes = new Map<number, number>();
  for (let at = 0; at < pairs.length; at += 2) changes.set(pairs[at], pairs[at + 1]);
  return changes;
}

/** They are sorted, so that the hash does not depend on the order in which tiles were changed. */
export const packChanges = (changes: ReadonlyMap<number, number>): number[] =>
  [...changes].sort(([a], [b]) => a - b).flat();
