import { Bounds } from 'pixi.js';
import { grown } from '../grown.ts';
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
/** Where in a layer to test. Steps of the golden ratio fall evenly, and in time with no pattern of spawning. */
const SPREAD = Float64Array.from({ length: SAMPLE }, (_, i) => ((i * (Math.sqrt(5) - 1)) / 2) % 1);

const box = new Bounds();

/** Finds the entities that are in their layer's `zone` at some time between the last two steps. */
export class Culling {
  /** Those entities, for the layers that are culled, and all that have a container. */
  readonly visible = new SortedSlots();
  readonly #poses: Poses;
  readonly #drawn: DrawnEntities;
  readonly #copies: WrapCopies;
  readonly #sorted: SortedSlots;
  #candidates = new Int32Array(0);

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
      const index = size > SAMPLE ? Math.floor(SPREAD[i] * size) : i;
      lead += Number(this.#isInZone(layer, sorted.slots[start + index])) - bar;
    }
    return lead < 0;
  }

  /** Tests some ranges of slots again. One with a container is kept, since the container is culled by its own bounds. */
  review(ranges: Readonly<Int32Array>, layers: readonly DrawLayer[], hasContainer: Uint8Array): void {
    const { visible } = this;
    const { ranks, depths } = this.#sorted;
    if (visible.ranks.length < ranks.length) visible.reserve(ranks.length);
    box.clear();
    for (let i = 0; i < layers.length; i++) if (layers[i].isCulled) layers[i].zone.addTo(box);
    this.#candidates = grown(this.#candidates, Math.max(ranks.length, ranges.length));
    let count = 0;
    for (let i = 0; i < ranges.length; i += 2)
      count = this.#findCandidates(ranges[i], ranges[i + 1], count, hasContainer);
    for (let i = 0; i < count; i++) {
      const slot = this.#candidates[i];
      const rank = ranks[slot];
      const isVisible =
        rank !== 0 &&
        layers[rank - 1].isCulled &&
        (hasContainer[slot] === 1 || this.#isInZone(layers[rank - 1], slot));
      visible.set(slot, isVisible ? rank : 0, depths[slot]);
    }
  }

  /**
   * A quick first test of one range, which drops the slots that were not visible and are far from `box`. It passes
   * over every entity that moves, so it has no branch to mispredict. Returns the new number of candidates.
   */
  #findCandidates(start: number, end: number, found: number, hasContainer: Uint8Array): number {
    const candidates = this.#candidates;
    const wasVisible = this.visible.ranks;
    const newer = this.#poses.newer.texture.floats;
    const older = this.#poses.older.texture.floats;
    const { scales } = this.#poses;
    const { inUse: areScaled } = scales;
    const { radii } = this.#drawn;
    const { uWrapArea } = this.#copies.uniforms.uniforms;
    const width = uWrapArea[2];
    const height = uWrapArea[3];
    const halfX = (box.maxX - box.minX) / 2;
    const halfY = (box.maxY - box.minY) / 2;
    const centreX = (box.minX + box.maxX) / 2 || 0;
    const centreY = (box.minY + box.maxY) / 2 || 0;
    let count = found;
    for (let slot = start; slot < end; slot++) {
      const x = newer[slot * 4];
      const y = newer[slot * 4 + 1];
      const radius = areScaled ? radii[slot] * scales.reach(slot) : radii[slot];
      let offsetX = x - centreX;
      let offsetY = y - centreY;
      if (width > 0) offsetX -= width * Math.floor(offsetX / width + 0.5);
      if (height > 0) offsetY -= height * Math.floor(offsetY / height + 0.5);
      const gapX = Math.abs(offsetX) - Math.abs(x - older[slot * 4]) - radius;
      const gapY = Math.abs(offsetY) - Math.abs(y - older[slot * 4 + 1]) - radius;
      candidates[count] = slot;
      count += (+!(gapX > halfX) & +!(gapY > halfY)) | hasContainer[slot] | +(wasVisible[slot] !== 0);
    }
    return count;
  }

  #isInZone({ zone, space }: DrawLayer, slot: number): boolean {
    const { ranges, uniforms, wraps } = this.#copies;
    const hasCopies = wraps && space === 'world';
    const width = hasCopies ? uniforms.uniforms.uWrapArea[2] : 0;
    const height = hasCopies ? uniforms.uniforms.uWrapArea[3] : 0;
    const newer = this.#poses.newer.texture.floats;
    const older = this.#poses.older.texture.floats;
    const { scales } = this.#poses;
    const at = slot * 4;
    const radius = scales.inUse ? this.#drawn.radii[slot] * scales.reach(slot) : this.#drawn.radii[slot];
    const moveX = newer[at] - older[at];
    const moveY = newer[at + 1] - older[at + 1];
    const across = radius + Math.abs(hasCopies ? shortWay(moveX, width) : moveX || 0);
    const down = radius + Math.abs(hasCopies ? shortWay(moveY, height) : moveY || 0);
    const lastColumn = hasCopies ? ranges[at + 1] : 0;
    const lastRow = hasCopies ? ranges[at + 3] : 0;
    for (let row = hasCopies ? ranges[at + 2] : 0; row <= lastRow; row++) {
      for (let column = hasCopies ? ranges[at] : 0; column <= lastColumn; column++) {
        box.minX = newer[at] + column * width - across;
        box.minY = newer[at + 1] + row * height - down;
        box.maxX = box.minX + 2 * across;
        box.maxY = box.minY + 2 * down;
        if (zone.overlaps(box)) return true;
      }
    }
    return false;
  }
}
