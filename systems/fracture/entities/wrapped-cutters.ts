import { add } from '../../../src/geometry/index.ts';
import type { Vector } from '../../../src/index.ts';
import { wrappedOffset } from '../../wrap/index.ts';
import { boundsOf, centerOf, type Ring, ROUNDING, ringAround } from '../regions/region.ts';
import type { Solid } from './solid.ts';

const MOST_COPIES = 256;

/** The first and last whole numbers of `size` that a shift between `least` and `most` can be. */
function lapsBetween(least: number, most: number, size: number): [number, number] {
  if (size > 0) return [Math.ceil(least / size), Math.floor(most / size)];
  return least <= 0 && most >= 0 ? [0, 0] : [0, -1];
}

/**
 * Some points of the world in a solid's frame: once for each copy of them that may meet it. A world that does not
 * wrap has one such copy, or none.
 */
export function cuttersOf(solid: Solid, points: Ring): Ring[] {
  const { width, height } = solid.wrapArea;
  const target = boundsOf([ringAround(solid.bounds, ROUNDING).map((corner) => solid.toWorld(corner))]);
  const cutter = boundsOf([points]);
  const [left, right] = lapsBetween(target.left - cutter.right, target.right - cutter.left, width);
  const [top, bottom] = lapsBetween(target.top - cutter.bottom, target.bottom - cutter.top, height);
  if (right < left || bottom < top) return [];
  if ((right - left + 1) * (bottom - top + 1) > MOST_COPIES) {
    throw new RangeError(`The cut spans more than ${MOST_COPIES} copies of the wrap area; make it smaller.`);
  }
  const cutters: Ring[] = [];
  for (let across = left; across <= right; across++) {
    for (let down = top; down <= bottom; down++) {
      const shift = { x: across * width, y: down * height };
      cutters.push(points.map((point) => solid.toLocal(add(point, shift))));
    }
  }
  return cutters;
}

/** A point of the world in a solid's frame. In a world that wraps, it is the copy nearest to the solid. */
export function nearestCopy(solid: Solid, point: Vector): Vector {
  const center = solid.toWorld(centerOf(solid.bounds));
  return solid.toLocal(add(center, wrappedOffset(solid.wrapArea, center, point)));
}
