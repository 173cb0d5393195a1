import type { WrapArea } from '../../../components/index.ts';
import { lapOf } from '../../wrap/for-plugins.ts';
import type { BoundsTree, Sweep } from './bounds-tree.ts';

/** The most times that a ray, or a shot in one step, goes round a wrapping world. */
export const MAX_LAPS = 1000;

/** How many times a path goes round the area, on the axis where that is more. */
export const lapsAlong = ({ width, height }: WrapArea, dx: number, dy: number): number =>
  Math.max(width > 0 ? Math.abs(dx) / width : 0, height > 0 ? Math.abs(dy) / height : 0);

/**
 * Searches a tree whose boxes lie in or near a wrapping area, as if the area tiled the plane. A box is
 * visited once for each tile, or *lap*, in which the sweep touches it. Laps more than one from the path are left out.
 * To search only a part of the sweep, with the same laps, give that as `stretch`.
 */
export function searchLaps(
  tree: BoundsTree,
  area: WrapArea,
  sweep: Sweep,
  visit: (id: number, lapX: number, lapY: number) => void,
  stretch: Sweep = sweep,
): void {
  const { x, y, dx, dy } = sweep;
  const { width, height } = area;
  if (width === 0 && height === 0) {
    const count = tree.search(stretch, 0, 0);
    for (let index = 0; index < count; index++) visit(tree.found[index], 0, 0);
    return;
  }
  const padX = Math.min(width, sweep.reachX + tree.overhang(0, area.x, area.x + width));
  const padY = Math.min(height, sweep.reachY + tree.overhang(1, area.y, area.y + height));
  const lastX = lapOf(Math.max(x, x + dx) + padX, area.x, width);
  for (let lapX = lapOf(Math.min(x, x + dx) - padX, area.x, width); lapX <= lastX; lapX++) {
    // Only the stretch of the path beside this column of tiles counts, or a long diagonal would search them all.
    let enter = y;
    let leave = y + dy;
    if (width > 0 && dx !== 0) {
      const left = area.x + lapX * width - x;
      enter = y + dy * Math.min(1, Math.max(0, (left - padX) / dx));
      leave = y + dy * Math.min(1, Math.max(0, (left + width + padX) / dx));
    }
    const lastY = lapOf(Math.max(enter, leave) + padY, area.y, height);
    for (let lapY = lapOf(Math.min(enter, leave) - padY, area.y, height); lapY <= lastY; lapY++) {
      const count = tree.search(stretch, lapX * width, lapY * height);
      for (let index = 0; index < count; index++) visit(tree.found[index], lapX, lapY);
    }
  }
}
