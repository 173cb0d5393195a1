import { type Bounds, UniformGroup } from 'pixi.js';
import { WrapArea } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import { grown } from '../grown.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import { type Poses, shortWay } from '../poses/poses.ts';
import { type DrawList, FURTHEST_COPY } from '../quads/draw-list.ts';

/** An entity many times larger than the area gets no more than this many copies on each side of it. */
export const MOST_EACH_SIDE = 4;

/** The copies of each entity that show in the `WrapArea`: two across an edge, four across a corner. */
export class WrapCopies {
  /** What `wrapGlsl` reads. */
  readonly uniforms = new UniformGroup({
    uWrapArea: { type: 'vec4<f32>', value: new Float32Array(4) },
    uWrapMargin: { type: 'f32', value: 0 },
  });
  /** Whether the world wraps on either axis. */
  wraps = false;
  /** By slot, its four `ranges` as one word. It is 0 for an entity that is drawn once, where it is. */
  packed = new Int32Array(0);
  /** Four for each slot: its first and last copy across, then down, in whole sizes of the area. */
  ranges = new Int8Array(0);
  readonly #world: World;
  readonly #poses: Poses;
  readonly #drawn: DrawnEntities;

  constructor(world: World, poses: Poses, drawn: DrawnEntities) {
    this.#world = world;
    this.#poses = poses;
    this.#drawn = drawn;
  }

  /** `margin` is how far outside the area copies are drawn, for filters to read. Returns whether anything has changed. */
  readArea(margin: number): boolean {
    const { x, y, width, height } = this.#world.resource(WrapArea);
    if (width === 0 && height === 0 && !this.wraps) return false;
    const { uniforms } = this.uniforms;
    const area = uniforms.uWrapArea;
    const isSame =
      area[0] === Math.fround(x) &&
      area[1] === Math.fround(y) &&
      area[2] === usable(width) &&
      area[3] === usable(height);
    if (isSame && uniforms.uWrapMargin === margin) return false;
    area.set([x, y, usable(width), usable(height)]);
    uniforms.uWrapMargin = margin;
    this.wraps = area[2] > 0 || area[3] > 0;
    return true;
  }

  /**
   * Finds the copies of some ranges of slots that can show at any time between the last two steps, so that they stay right
   * until the entity changes. Returns whether any slot's copies have changed.
   */
  update(slotRanges: Readonly<Int32Array>): boolean {
    if (this.#world.extent > this.packed.length) {
      this.packed = grown(this.packed, this.#world.extent);
      this.ranges = new Int8Array(this.packed.buffer);
    }
    let hasChanged = false;
    for (let i = 0; i < slotRanges.length; i += 2) {
      for (let slot = slotRanges[i]; slot < slotRanges[i + 1]; slot++)
        if (this.#findCopies(slot)) hasChanged = true;
    }
    return hasChanged;
  }

  /** Widens a slot's bounds to hold all its copies. */
  spread(slot: number, bounds: Bounds): void {
    const { uWrapArea } = this.uniforms.uniforms;
    bounds.minX += this.ranges[slot * 4] * uWrapArea[2];
    bounds.maxX += this.ranges[slot * 4 + 1] * uWrapArea[2];
    bounds.minY += this.ranges[slot * 4 + 2] * uWrapArea[3];
    bounds.maxY += this.ranges[slot * 4 + 3] * uWrapArea[3];
  }

  /** Appends every copy of one entity. */
  add(list: DrawList, slot: number, blend: number): void {
    const { ranges } = this;
    const at = slot * 4;
    for (let y = ranges[at + 2]; y <= ranges[at + 3]; y++) {
      for (let x = ranges[at]; x <= ranges[at + 1]; x++) list.add(slot, blend, x, y);
    }
  }

  #findCopies(slot: number): boolean {
    const before = this.packed[slot];
    this.packed[slot] = 0;
    if (this.#drawn.quads[slot] === 0) return false;
    const reach =
      this.#drawn.radii[slot] * this.#poses.scales.reach(slot) + this.uniforms.uniforms.uWrapMargin;
    this.#findRange(slot, 0, reach);
    this.#findRange(slot, 1, reach);
    return this.packed[slot] !== before;
  }

  #findRange(slot: number, axis: 0 | 1, reach: number): void {
    const { uWrapArea } = this.uniforms.uniforms;
    const size = uWrapArea[axis + 2];
    const newer = this.#poses.newer.texture.floats[slot * 4 + axis];
    const move = shortWay(newer - this.#poses.older.texture.floats[slot * 4 + axis], size);
    // These two are in sizes of the area, which runs from 0 to 1.
    const place = size > 0 ? (newer - uWrapArea[axis]) / size : 0;
    const swept = size > 0 ? Math.min((reach + Math.abs(move)) / size, MOST_EACH_SIDE) : 0;
    this.ranges[slot * 4 + axis * 2] = copyFor(place + swept);
    this.ranges[slot * 4 + axis * 2 + 1] = copyFor(place - swept);
  }
}

const usable = (size: number): number => (size > 0 && Number.isFinite(size) ? Math.fround(size) : 0);

/** The copy that brings a place into the area. */
const copyFor = (place: number): number =>
  Math.max(-FURTHEST_COPY, Math.min(-Math.floor(place), FURTHEST_COPY)) | 0;
