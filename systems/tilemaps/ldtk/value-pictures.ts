import type { Tile } from '../model/map.ts';

/**
 * LDtk's rules do not run in a game. So a value that is put into an IntGrid in play is drawn as the tile that the rules
 * have most often put on it.
 */
export class ValuePictures {
  /** By the tile number of a value: how often each tile covers it. */
  readonly #counts = new Map<number, Map<number, number>>();

  count(value: number, tile: number): void {
    const counts = this.#counts.get(value) ?? new Map<number, number>();
    this.#counts.set(value, counts.set(tile, (counts.get(tile) ?? 0) + 1));
  }

  /** Gives each value's tile its picture. */
  apply(tiles: (Tile | undefined)[]): void {
    for (const [value, counts] of this.#counts) {
      const [commonest] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
      const { image, x, y, width, height } = tiles[commonest] as Tile;
      tiles[value] = { ...(tiles[value] as Tile), image, x, y, width, height };
    }
  }
}
