import { UniformGroup } from 'pixi.js';
import { WrapArea } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import type { DrawnEntities } from '../kinds/drawn-entities.ts';
import type { Poses } from '../poses/poses.ts';
import type { DrawList } from '../quads/draw-list.ts';
import { WrapAxis } from './wrap-axis.ts';

/** The copies of each entity that show in the `WrapArea`: two across an edge, four across a corner. */
export class WrapCopies {
  /** What `wrapGlsl` reads. */
  readonly uniforms = new UniformGroup({ uWrapArea: { type: 'vec4<f32>', value: new Float32Array(4) } });
  /** Whether the world wraps on either axis. */
  wraps = false;
  readonly #world: World;
  readonly #x = new WrapAxis();
  readonly #y = new WrapAxis();

  constructor(world: World) {
    this.#world = world;
  }

  /** Returns whether the draw list is out of date. */
  update({ x, y }: Poses, drawn: DrawnEntities): boolean {
    const area = this.#world.resource(WrapArea);
    const width = usable(area.width);
    const height = usable(area.height);
    const wrapped = this.wraps;
    this.wraps = width > 0 || height > 0;
    if (!this.wraps) return wrapped;

    const { uWrapArea } = this.uniforms.uniforms;
    uWrapArea[0] = area.x;
    uWrapArea[1] = area.y;
    uWrapArea[2] = width;
    uWrapArea[3] = height;
    const acrossChanged = this.#x.update(drawn.order, drawn.radii, x, area.x, width);
    const downChanged = this.#y.update(drawn.order, drawn.radii, y, area.y, height);
    return acrossChanged || downChanged || !wrapped;
  }

  /** Appends every copy of one entity. */
  add(list: DrawList, slot: number, kind: number, quads: number): void {
    for (let y = this.#y.firsts[slot]; y <= this.#y.lasts[slot]; y++) {
      for (let x = this.#x.firsts[slot]; x <= this.#x.lasts[slot]; x++) list.add(slot, kind, quads, x, y);
    }
  }
}

const usable = (size: number): number => (size > 0 && Number.isFinite(size) ? size : 0);
