import type { DrawLayer } from '../layers/layers.ts';
import type { SortedSlots } from '../layers/sorted-slots.ts';
import type { BlendedColumn } from '../poses/blended-column.ts';
import type { Poses } from '../poses/poses.ts';
import type { WrapCopies } from '../wrapping/wrap-copies.ts';
import { LayerCull, type Sieve } from './layer-cull.ts';

/** Leaves out the entities that no view sees at any time between the last two steps. */
export class Culling {
  readonly #poses: Poses;
  readonly #copies: WrapCopies;
  readonly #culls = new WeakMap<DrawLayer, LayerCull>();
  #radii: Float32Array = new Float32Array(0);
  /** By slot, 1 for what is always listed, since it has a container that is culled by its own bounds. */
  #hasContainer: Uint8Array = new Uint8Array(0);
  #revision = -1;

  constructor(poses: Poses, copies: WrapCopies) {
    this.#poses = poses;
    this.#copies = copies;
  }

  of(layer: DrawLayer): LayerCull {
    let cull = this.#culls.get(layer);
    if (!cull) {
      cull = new LayerCull();
      this.#culls.set(layer, cull);
    }
    return cull;
  }

  /** `isStale` if anything but positions and views has changed. Returns whether what is seen has. */
  update(
    layers: readonly DrawLayer[],
    sorted: SortedSlots,
    radii: Float32Array,
    hasContainer: Uint8Array,
    isStale: boolean,
  ): boolean {
    const revision = this.#poses.x.revision + this.#poses.y.revision;
    const mayDiffer = isStale || revision !== this.#revision;
    this.#revision = revision;
    this.#radii = radii;
    this.#hasContainer = hasContainer;
    let hasChanged = false;
    for (let i = 0; i < layers.length; i++) {
      const cull = this.of(layers[i]);
      if (!cull.noteViews(layers[i]) && !mayDiffer) continue;
      const start = i === 0 ? 0 : sorted.startOf(i + 1);
      const end = i === layers.length - 1 ? sorted.size : sorted.startOf(i + 2);
      if (cull.update(layers[i], sorted.slots, start, end, this.#sieve)) hasChanged = true;
    }
    return hasChanged;
  }

  readonly #sieve: Sieve = (layer, slots, start, end, out) => {
    const wraps = this.#copies.wraps && layer.space === 'world';
    const { uWrapArea } = this.#copies.uniforms.uniforms;
    const { minX, minY, maxX, maxY } = layer.extent;
    const across = this.#sieveAxis(
      this.#poses.x,
      minX,
      maxX,
      wraps ? uWrapArea[2] : 0,
      slots,
      start,
      end,
      out,
    );
    const count = this.#sieveAxis(this.#poses.y, minY, maxY, wraps ? uWrapArea[3] : 0, out, 0, across, out);
    return layer.viewCount === 1 && !wraps ? count : this.#sieveExactly(layer, out, count, wraps);
  };

  /** This passes over every entity, so it has no branch to mispredict. An axis that wraps has a `period`. */
  #sieveAxis(
    at: BlendedColumn,
    min: number,
    max: number,
    period: number,
    slots: Int32Array,
    start: number,
    end: number,
    out: Int32Array,
  ): number {
    const newer = at.textures[at.newer].floats;
    const older = at.textures[at.older].floats;
    const radii = this.#radii;
    const hasContainer = this.#hasContainer;
    const middle = (min + max) / 2;
    const half = (max - min) / 2;
    let count = 0;
    for (let i = start; i < end; i++) {
      const slot = slots[i];
      const place = newer[slot];
      let offset = place - middle;
      if (period > 0) offset -= period * Math.floor(offset / period + 0.5);
      const gap = Math.abs(offset) - Math.abs(place - older[slot]) - radii[slot];
      out[count] = slot;
      count += +!(gap > half) | hasContainer[slot];
    }
    return count;
  }

  /** Keeps, in place, the slots of which some one view sees some copy. */
  #sieveExactly(layer: DrawLayer, slots: Int32Array, end: number, wraps: boolean): number {
    const { x, y } = this.#poses;
    const [newX, oldX] = [x.textures[x.newer].floats, x.textures[x.older].floats];
    const [newY, oldY] = [y.textures[y.newer].floats, y.textures[y.older].floats];
    const [radii, copies] = [this.#radii, this.#copies];
    let count = 0;
    for (let i = 0; i < end; i++) {
      const slot = slots[i];
      const atX = newX[slot];
      const atY = newY[slot];
      const across = radii[slot] + (Math.abs(atX - oldX[slot]) || 0);
      const down = radii[slot] + (Math.abs(atY - oldY[slot]) || 0);
      const isSeen = wraps
        ? copies.isSeen(layer, slot, atX, atY, across, down)
        : layer.sees(atX - across, atY - down, atX + across, atY + down);
      if (isSeen || this.#hasContainer[slot] === 1) slots[count++] = slot;
    }
    return count;
  }
}
