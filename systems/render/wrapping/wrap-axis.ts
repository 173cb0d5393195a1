import type { SortedSlots } from '../layers/sorted-slots.ts';
import type { BlendedColumn } from '../poses/blended-column.ts';
import { FURTHEST_COPY } from '../quads/draw-list.ts';

/** Something many times larger than the area gets no more than this many copies on each side of it. */
export const MOST_EACH_SIDE = 4;

/** Along one axis of the wrap area, the range of whole sizes by which each slot is moved and drawn. */
export class WrapAxis {
  /** By slot, inclusive. */
  firsts = new Int8Array(0);
  lasts = new Int8Array(0);

  /**
   * Finds the copies that can come within `margin` of the area at any time between the last two steps, so that they hold for
   * every frame until the next. Returns whether any range has changed.
   */
  update(
    { slots, size: count }: SortedSlots,
    radii: Float32Array,
    at: BlendedColumn,
    start: number,
    size: number,
    margin: number,
  ): boolean {
    if (this.firsts.length < radii.length) {
      this.firsts = new Int8Array(radii.length);
      this.lasts = new Int8Array(radii.length);
    }
    const { firsts, lasts } = this;
    const newer = at.textures[at.newer].floats;
    const older = at.textures[at.older].floats;
    const perUnit = size > 0 ? 1 / size : 0;
    let hasChanged = false;
    for (let i = 0; i < count; i++) {
      const slot = slots[i];
      // All in sizes of the area, which runs from 0 to 1.
      const place = (newer[slot] - start) * perUnit;
      let move = Math.abs((newer[slot] - older[slot]) * perUnit);
      if (!(move <= 0.5)) move = Math.abs(move - Math.round(move)) || 0;
      const reach = (radii[slot] + margin) * perUnit + move;
      const isInside = place >= reach && place + reach < 1;
      const first = isInside ? 0 : copyFor(place + Math.min(reach, MOST_EACH_SIDE));
      const last = isInside ? 0 : copyFor(place - Math.min(reach, MOST_EACH_SIDE));
      if (first === firsts[slot] && last === lasts[slot]) continue;
      firsts[slot] = first;
      lasts[slot] = last;
      hasChanged = true;
    }
    return hasChanged;
  }
}

/** The copy that brings a place into the area. */
const copyFor = (place: number): number =>
  Math.max(-FURTHEST_COPY, Math.min(-Math.floor(place), FURTHEST_COPY)) | 0;
