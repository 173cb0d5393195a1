import type { Vector } from '../../src/index.ts';
import { checkRange, rejectUnknownOptions } from '../../src/plugin-kit/index.ts';

/** The options that every cut takes. */
export interface FractureOptions {
  /**
   * Pushes the pieces apart, and keeps their momentum: the piece farthest from their centre of mass gains this many
   * pixels a second, and nearer ones gain less. Default: 0.
   */
  readonly speed?: number;
  /**
   * A piece that is thinner than this many pixels is a sliver, and is dropped. Thickness is twice the area over the
   * perimeter, which is the width of a long strip. Default: 0.5.
   */
  readonly minThickness?: number;
}

const FARTHEST = 1e9;

/** Checks a cut's options, and fills in the defaults. `others` are the names that only this cut takes. */
export function readOptions(
  cut: string,
  options: FractureOptions,
  others: readonly string[] = [],
): Required<FractureOptions> {
  rejectUnknownOptions(cut, options, [...others, 'speed', 'minThickness']);
  const { speed = 0, minThickness = 0.5 } = options;
  return {
    speed: checkRange(`${cut}'s speed`, speed, 0, FARTHEST),
    minThickness: checkRange(`${cut}'s minThickness`, minThickness, 0.01, FARTHEST),
  };
}

/** A checked copy of a point, which may be a live row of the very entity that is cut. */
export const readPoint = (name: string, point: Vector): Vector => ({
  x: checkRange(`${name}.x`, point?.x, -FARTHEST, FARTHEST),
  y: checkRange(`${name}.y`, point?.y, -FARTHEST, FARTHEST),
});
