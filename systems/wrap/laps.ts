import type { WrapArea } from '../../components/index.ts';
import type { Vector } from '../../src/index.ts';

const LARGEST = 1e9;

/** Throws unless each number of a wrap area is in range. */
export function checkWrapArea(area: WrapArea): void {
  for (const field of ['x', 'y', 'width', 'height'] as const) {
    const value = area[field];
    const isSize = field === 'width' || field === 'height';
    const fits = isSize ? value === 0 || value >= 1 : value >= -LARGEST;
    if (typeof value === 'number' && fits && value <= LARGEST) continue;
    const range = isSize ? 'from 1 to 1e9, or 0 for no wrapping on that axis' : 'from -1e9 to 1e9';
    throw new RangeError(`WrapArea.${field} is ${value}; give a number of pixels ${range}.`);
  }
}

/** On one axis of a wrap area: how many whole sizes a coordinate lies from it. 0 is inside, and -1 just before. */
export const lapOf = (value: number, start: number, size: number): number =>
  size > 0 ? Math.floor((value - start) / size) : 0;

/** On one axis of a wrap area: a difference of coordinates, taken the short way round. */
export const shortWay = (difference: number, size: number): number =>
  size > 0 ? difference - Math.round(difference / size) * size : difference;

/** The same place, inside the area. */
export const wrapPoint = (area: WrapArea, { x, y }: Vector): Vector => ({
  x: x - lapOf(x, area.x, area.width) * area.width,
  y: y - lapOf(y, area.y, area.height) * area.height,
});

/** The shortest vector from one point to another, which may cross the edge of the area. */
export const wrappedOffset = (area: WrapArea, from: Vector, to: Vector): Vector => ({
  x: shortWay(to.x - from.x, area.width),
  y: shortWay(to.y - from.y, area.height),
});
