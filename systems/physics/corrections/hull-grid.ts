import { type Bounds, boundsMeet, type Hull } from './hulls.ts';

/** The hulls of about one size. Each is listed in the one cell that holds its least corner. */
interface Level {
  readonly cells: Map<number, Set<Hull>>;
  readonly all: Set<Hull>;
}

/** Cells may share a key, as every hull that is found is then tested. */
const keyOf = (x: number, y: number): number => ((x & 0x7fff) << 15) | (y & 0x7fff);

function cellSizeFor({ minX, minY, maxX, maxY }: Bounds): number {
  let size = 1;
  while (size < maxX - minX || size < maxY - minY) size *= 4;
  return size;
}

const cellOf = ({ minX, minY }: Bounds, size: number): number =>
  keyOf(Math.floor(minX / size), Math.floor(minY / size));

/** Finds hulls by their bounds. Adding or removing one takes the same time however many there are. */
export class HullGrid {
  /** By the size of their cells. */
  readonly #levels = new Map<number, Level>();

  add(hull: Hull): void {
    const size = cellSizeFor(hull);
    const level = this.#levels.get(size) ?? { cells: new Map<number, Set<Hull>>(), all: new Set<Hull>() };
    const key = cellOf(hull, size);
    this.#levels.set(size, level);
    level.all.add(hull);
    level.cells.set(key, (level.cells.get(key) ?? new Set<Hull>()).add(hull));
  }

  remove(hull: Hull): void {
    const size = cellSizeFor(hull);
    const level = this.#levels.get(size);
    const key = cellOf(hull, size);
    const cell = level?.cells.get(key);
    level?.all.delete(hull);
    if (cell?.delete(hull) && cell.size === 0) level?.cells.delete(key);
  }

  /** The hulls whose bounds meet these, in no fixed order. */
  search(bounds: Bounds): Hull[] {
    const found: Hull[] = [];
    const test = (hull: Hull): void => {
      if (boundsMeet(hull, bounds)) found.push(hull);
    };
    for (const [size, { cells, all }] of this.#levels) {
      const [left, right] = [Math.floor(bounds.minX / size) - 1, Math.floor(bounds.maxX / size)];
      const [top, bottom] = [Math.floor(bounds.minY / size) - 1, Math.floor(bounds.maxY / size)];
      if ((right - left + 1) * (bottom - top + 1) > Math.min(all.size, 0x7fff)) all.forEach(test);
      else {
        for (let x = left; x <= right; x++)
          for (let y = top; y <= bottom; y++) cells.get(keyOf(x, y))?.forEach(test);
      }
    }
    return found;
  }
}
