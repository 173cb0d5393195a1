import { type Bounds, UniformGroup } from 'pixi.js';
import { WrapArea } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import type { DrawLayer } from '../layers/layers.ts';
import type { SortedSlots } from '../layers/sorted-slots.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { Poses } from '../poses/poses.ts';
import type { DrawList } from '../quads/draw-list.ts';
import { WrapAxis } from './wrap-axis.ts';

/** The copies of each entity that show in the `WrapArea`: two across an edge, four across a corner. */
export class WrapCopies {
  /** What `wrapGlsl` reads. */
  readonly uniforms = new UniformGroup({
    uWrapArea: { type: 'vec4<f32>', value: new Float32Array(4) },
    uWrapMargin: { type: 'f32', value: 0 },
  });
  /** Whether the world wraps on either axis. */
  wraps = false;
  readonly #world: World;
  readonly #x = new WrapAxis();
  readonly #y = new WrapAxis();

  constructor(world: World) {
    this.#world = world;
  }

  /** `margin` is how far outside the area copies are drawn, for filters to read. Returns whether the draw list is out of date. */
  update({ x, y }: Poses, sorted: SortedSlots, radii: Float32Array, margin: number): boolean {
    const area = this.#world.resource(WrapArea);
    const width = usable(area.width);
    const height = usable(area.height);
    const wrapped = this.wraps;
    this.wraps = width > 0 || height > 0;
    if (!this.wraps) return wrapped;

    const { uWrapArea } = this.uniforms.uniforms;
    const isResized = uWrapArea[2] !== Math.fround(width) || uWrapArea[3] !== Math.fround(height);
    uWrapArea[0] = area.x;
    uWrapArea[1] = area.y;
    uWrapArea[2] = width;
    uWrapArea[3] = height;
    this.uniforms.uniforms.uWrapMargin = margin;
    const acrossChanged = this.#x.update(sorted, radii, x, area.x, width, margin);
    const downChanged = this.#y.update(sorted, radii, y, area.y, height, margin);
    return acrossChanged || downChanged || isResized || !wrapped;
  }

  /** Whether a layer's views see any copy of a slot at `x`, `y` that reaches so far `across` and `down`. */
  isSeen(layer: DrawLayer, slot: number, x: number, y: number, across: number, down: number): boolean {
    const { uWrapArea } = this.uniforms.uniforms;
    for (let row = this.#y.firsts[slot]; row <= this.#y.lasts[slot]; row++) {
      for (let column = this.#x.firsts[slot]; column <= this.#x.lasts[slot]; column++) {
        const atX = x + column * uWrapArea[2];
        const atY = y + row * uWrapArea[3];
        if (layer.sees(atX - across, atY - down, atX + across, atY + down)) return true;
      }
    }
    return false;
  }

  /** Widens a slot's bounds to hold all its copies. */
  spread(slot: number, bounds: Bounds): void {
    const { uWrapArea } = this.uniforms.uniforms;
    bounds.minX += this.#x.firsts[slot] * uWrapArea[2];
    bounds.maxX += this.#x.lasts[slot] * uWrapArea[2];
    bounds.minY += this.#y.firsts[slot] * uWrapArea[3];
    bounds.maxY += this.#y.lasts[slot] * uWrapArea[3];
  }

  /** Appends every copy of one entity. */
  add(list: DrawList, slot: number, drawn: DrawnEntities, blend: number): void {
    for (let y = this.#y.firsts[slot]; y <= this.#y.lasts[slot]; y++) {
      for (let x = this.#x.firsts[slot]; x <= this.#x.lasts[slot]; x++) list.add(slot, drawn, blend, x, y);
    }
  }
}

const usable = (size: number): number => (size > 0 && Number.isFinite(size) ? size : 0);
