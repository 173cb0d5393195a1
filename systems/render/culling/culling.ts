import type { DrawLayer } from '../layers/draw-layer.ts';
import { SortedSlots } from '../layers/sorted-slots.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import { type Poses, shortWay } from '../poses/poses.ts';
import type { WrapCopies } from '../wrapping/wrap-copies.ts';

/** Up to this many quads cost less to draw than to cull. */
const FEW_QUADS = 512;
/** The most entities of a layer that are tested to learn whether culling would pay. */
const SAMPLE = 128;
/** Testing stops once this many more or fewer entities are in view than the threshold allows. */
const DECISIVE_LEAD = 4;
/** Culling starts when less than the first share is in view, and stops above the second, so that it does not flutter. */
const START_BELOW = 0.6;
const STOP_ABOVE = 0.8;
/** Steps of this share of a list fall evenly over it, and in time with no pattern of spawning. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Finds the entities that are in their layer's `zone` at some time between the last two steps. */
export class Culling {
  /** Those entities, for the layers that are culled, and all that have a container. */
  readonly visible = new SortedSlots();
  readonly #poses: Poses;
  readonly #drawn: DrawnEntities;
  readonly #copies: WrapCopies;
  readonly #sorted: SortedSlots;

  constructor(poses: Poses, drawn: DrawnEntities, copies: WrapCopies, sorted: SortedSlots) {
    this.#poses = poses;
    this.#drawn = drawn;
    this.#copies = copies;
    this.#sorted = sorted;
  }

  /** Whether enough of a layer is out of view that culling it would pay. */
  wouldPay(layer: DrawLayer, rank: number): boolean {
    if (this.#drawn.quadCount <= FEW_QUADS) return false;
    const sorted = this.#sorted;
    const start = sorted.startOf(rank);
    const size = sorted.startOf(rank + 1) - start;
    const tests = Math.min(size, SAMPLE);
    const bar = layer.isCulled ? STOP_ABOVE : START_BELOW;
    let lead = 0;
    for (let i = 0; i < tests && Math.abs(lead) < DECISIVE_LEAD; i++) {
      const index = size > SAMPLE ? Math.floor(((i * GOLDEN) % 1) * size) : i;
      lead += Number(this.#isInZone(layer, sorted.slots[start + index])) - bar;
    }
    return lead < 0;
  }

  /** Tests some slots again. One with a container is kept, since the container is culled by its own bounds. */
  review(slots: Readonly<Int32Array>, layers: readonly DrawLayer[], hasContainer: Uint8Array): void {
    const { visible } = this;
    const { ranks, depths } = this.#sorted;
    if (visible.ranks.length < ranks.length) visible.reserve(ranks.length);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const rank = ranks[slot];
      const isVisible =
        rank !== 0 &&
        layers[rank - 1].isCulled &&
        (hasContainer[slot] === 1 || this.#isInZone(layers[rank - 1], slot));
      if (isVisible || visible.ranks[slot] !== 0) visible.set(slot, isVisible ? rank : 0, depths[slot]);
    }
  }

  #isInZone(layer: DrawLayer, slot: number): boolean {
    const poses = this.#poses;
    const newer = poses.newer.texture.floats;
    const older = poses.older.texture.floats;
    const radius = this.#drawn.radii[slot] * poses.scales.reach(slot);
    const x = newer[slot * 4];
    const y = newer[slot * 4 + 1];
    const moveX = x - older[slot * 4];
    const moveY = y - older[slot * 4 + 1];
    if (this.#copies.wraps && layer.space === 'world')
      return this.#isCopyInZone(layer, slot, radius, moveX, moveY);
    return layer.zone.overlaps(x, y, radius + (Math.abs(moveX) || 0), radius + (Math.abs(moveY) || 0));
  }

  #isCopyInZone({ zone }: DrawLayer, slot: number, radius: number, moveX: number, moveY: number): boolean {
    const { ranges, uniforms } = this.#copies;
    const width = uniforms.uniforms.uWrapArea[2];
    const height = uniforms.uniforms.uWrapArea[3];
    const across = radius + Math.abs(shortWay(moveX, width));
    const down = radius + Math.abs(shortWay(moveY, height));
    const { floats } = this.#poses.newer.texture;
    const at = slot * 4;
    for (let row = ranges[at + 2]; row <= ranges[at + 3]; row++) {
      for (let column = ranges[at]; column <= ranges[at + 1]; column++) {
        if (zone.overlaps(floats[at] + column * width, floats[at + 1] + row * height, across, down))
          return true;
      }
    }
    return false;
  }
}
