import { Matrix } from 'pixi.js';
import { Camera, DrawOrder, Hidden, Layer, RenderTarget, Scale } from '../../../components/index.ts';
import { type Entity, type Query, slotOf, type World } from '../../../src/index.ts';
import { storeOf } from '../../../src/plugin-kit/index.ts';
import type { RenderApi } from '../../render/index.ts';

const matrix = new Matrix();

/** Rounds up to a power of √2, so that a smooth zoom redraws text only now and then. */
const stepped = (factor: number): number =>
  2 ** (Math.ceil(2 * Math.log2(Math.min(256, Math.max(0.25, factor || 0))) - 0.01) / 2);

/** How many of the screen's pixels an entity's own pixel covers, under the closest camera. */
export class PixelScale {
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #cameras: Query;
  readonly #layers: Query;
  readonly #stores;
  readonly #screenLayers = new Set<string>();
  #layersRevision = -1;
  #density = 0;
  #zoom = 1;

  constructor(world: World, render: RenderApi) {
    this.#world = world;
    this.#render = render;
    this.#cameras = world.query({ all: [Camera], none: [Hidden] });
    this.#layers = world.query(Layer);
    this.#stores = {
      camera: storeOf(world, Camera),
      target: storeOf(world, RenderTarget),
      layer: storeOf(world, Layer),
      scale: storeOf(world, Scale),
    };
  }

  of(entity: Entity): number {
    const world = this.#world;
    const { scale } = this.#stores;
    const slot = slotOf(entity);
    const stretch = scale.has(slot)
      ? Math.max(Math.abs(scale.columns.x[slot]), Math.abs(scale.columns.y[slot]))
      : 1;
    const layer = world.has(entity, DrawOrder) ? world.get(entity, DrawOrder).layer : '';
    return this.#density * stepped(stretch * (this.#screenLayers.has(layer) ? 1 : this.#zoom));
  }

  /** Takes in the screen, the cameras and the layers. Returns whether they have changed the answer of `of`. */
  update(): boolean {
    const { renderer, stage } = this.#render;
    const { a, b, c, d } = stage.getGlobalTransform(matrix, false);
    const density = renderer.resolution * stepped(Math.sqrt(Math.max(a * a + b * b, c * c + d * d)));
    const zoom = stepped(this.#closestZoom());
    const hasChanged = this.#listScreenLayers() || density !== this.#density || zoom !== this.#zoom;
    this.#density = density;
    this.#zoom = zoom;
    return hasChanged;
  }

  #closestZoom(): number {
    if (this.#cameras.size === 0) return 1;
    const { camera, target } = this.#stores;
    const screen = this.#render.renderer.resolution;
    let closest = 0;
    for (const slot of this.#cameras.slots) {
      const own = target.has(slot) ? target.columns.resolution[slot] : 0;
      closest = Math.max(closest, (camera.columns.zoom[slot] * (own || screen)) / screen);
    }
    return closest;
  }

  #listScreenLayers(): boolean {
    const { revision } = this.#stores.layer;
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
