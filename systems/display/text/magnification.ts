import { Matrix } from 'pixi.js';
import { Camera, DrawOrder, Hidden, Layer, RenderTarget, Scale } from '../../../components/index.ts';
import type { Entity, Query, World } from '../../../src/index.ts';
import { watchChanges } from '../../../src/plugin-kit/index.ts';
import type { RenderApi } from '../../render/index.ts';

const matrix = new Matrix();

/** Rounds up to a power of √2, so that a smooth zoom redraws text only now and then. */
const stepped = (factor: number): number =>
  2 ** (Math.ceil(2 * Math.log2(Math.min(256, Math.max(0.25, factor || 0))) - 0.01) / 2);

/** How many of the screen's pixels an entity's own pixel covers, under the closest camera. */
export class Magnification {
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #cameras: Query;
  readonly #layers: Query;
  readonly #watches: readonly (() => readonly number[] | undefined)[];
  readonly #screenLayers = new Set<string>();
  #layersRevision = -1;
  #density = 0;
  #zoom = 1;

  constructor(world: World, render: RenderApi) {
    this.#world = world;
    this.#render = render;
    this.#cameras = world.query({ all: [Camera], none: [Hidden] });
    this.#layers = world.query(Layer);
    this.#watches = [watchChanges(world, Scale), watchChanges(world, DrawOrder)];
  }

  of(entity: Entity): number {
    const world = this.#world;
    const scale = world.has(entity, Scale) ? world.get(entity, Scale) : undefined;
    const layer = world.has(entity, DrawOrder) ? world.get(entity, DrawOrder).layer : '';
    const stretch = scale ? Math.max(Math.abs(scale.x), Math.abs(scale.y)) : 1;
    return this.#density * stepped(stretch * (this.#screenLayers.has(layer) ? 1 : this.#zoom));
  }

  /** Calls `changed` with each slot whose answer may be new. Returns true if any slot's may be. */
  update(changed: (slot: number) => void): boolean {
    const { renderer, stage } = this.#render;
    const { a, b, c, d } = stage.getGlobalTransform(matrix, false);
    const density = renderer.resolution * stepped(Math.sqrt(Math.max(a * a + b * b, c * c + d * d)));
    const zoom = stepped(this.#closestZoom());
    let isAllNew = this.#listScreenLayers() || density !== this.#density || zoom !== this.#zoom;
    this.#density = density;
    this.#zoom = zoom;
    for (const watch of this.#watches) {
      const slots = watch();
      if (slots) for (const slot of slots) changed(slot);
      else isAllNew = true;
    }
    return isAllNew;
  }

  #closestZoom(): number {
    if (this.#cameras.size === 0) return 1;
    const world = this.#world;
    const { zoom } = world.readColumns(Camera);
    const { resolution } = world.readColumns(RenderTarget);
    const screen = this.#render.renderer.resolution;
    let closest = 0;
    for (const slot of this.#cameras.slots) {
      const own = world.has(world.entityAt(slot), RenderTarget) ? resolution[slot] : 0;
      closest = Math.max(closest, (zoom[slot] * (own || screen)) / screen);
    }
    return closest;
  }

  #listScreenLayers(): boolean {
    const revision = this.#world.revision(Layer);
    if (revision === this.#layersRevision) return false;
    this.#layersRevision = revision;
    this.#screenLayers.clear();
    for (const entity of this.#layers) {
      const { name, space } = this.#world.get(entity, Layer);
      if (space === 'screen') this.#screenLayers.add(name);
    }
    return true;
  }
}
