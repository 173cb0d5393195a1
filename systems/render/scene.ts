import { Bounds, type Container, Matrix, type Renderer } from 'pixi.js';
import { DrawOrder } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import { Halos } from './halos/halos.ts';
import { DrawnEntities } from './kinds/drawn-entities.ts';
import type { Kind } from './kinds/kind.ts';
import { Arrangement } from './layers/arrangement.ts';
import type { SceneLayer } from './layers/layers.ts';
import { Outlines } from './outlines/outlines.ts';
import { Poses } from './poses/poses.ts';
import { RunMeshes } from './quads/run-meshes.ts';
import type { SceneApi } from './scene-api.ts';
import { Shapes } from './shapes/shapes.ts';

/**
 * A world's entities as Pixi containers, one a layer. Each frame: `poses.recordFrame`, `update`, `see` on the
 * layers for each view of them, then `cull`. The containers can then be drawn any number of times.
 */
export class Scene {
  readonly poses: Poses;
  readonly api: SceneApi;
  readonly #kinds: readonly Kind[];
  readonly #arrangement: Arrangement;
  readonly #meshes: RunMeshes;

  /** The kinds in `first` take precedence over shapes and outlines. */
  constructor(world: World, ...first: readonly Kind[]) {
    this.poses = new Poses(world);
    const halos = new Halos(world);
    this.#kinds = [...first, new Shapes(world), new Outlines(world), halos];
    this.#arrangement = new Arrangement(
      world,
      this.poses,
      this.#kinds,
      new DrawnEntities(world, this.#kinds, halos),
    );
    const { attachments, copies, layers, list, placement, stacking } = this.#arrangement;
    this.#meshes = new RunMeshes(this.#kinds, {
      ...this.poses.resources,
      wrapUniforms: copies.uniforms,
      uQuads: list.texture.source,
    });
    this.api = {
      attach: (entity, container) => attachments.attach(entity, container),
      attached: (entity) => attachments.of(entity),
      bounds: (entity, out = new Bounds()) => placement.bounds(entity, out),
      drawnMatrix: (entity, out = new Matrix()) => placement.matrix(entity, out),
      layerOf: (entity) =>
        layers.find(world.has(entity, DrawOrder) ? world.get(entity, DrawOrder).layer : ''),
      shown: () => stacking.sorted.slots.subarray(0, stacking.sorted.size),
    };
  }

  /** Back to front. A new array whenever a layer comes, goes or changes. */
  get layers(): readonly SceneLayer[] {
    return this.#arrangement.layers.list;
  }

  /** Fetches the shaders of the renderer's graphics API. */
  load(renderer: Renderer): Promise<void> {
    return this.#meshes.load(renderer);
  }

  /** Takes in the world, to be drawn `alpha` of the way from the older step to the newer. */
  update(alpha: number, snapDistance: number): void {
    this.poses.upload(alpha, snapDistance);
    this.#meshes.useScales(this.poses.scales.inUse);
    this.#arrangement.update();
  }

  /** Fills each layer's container with what has been seen of it since `update`. */
  cull(): void {
    this.#arrangement.cull(this.#meshes);
  }

  /** A container that holds this entity alone, at its place in the order, with its `filterArea` kept right. */
  cutOut(entity: Entity): Container {
    return this.#arrangement.cutOuts.cutOut(entity);
  }

  /** Undoes `cutOut`, as a despawn does. */
  putBack(entity: Entity): void {
    this.#arrangement.cutOuts.putBack(entity);
  }

  /** The world has been replaced, by a load or a rollback. */
  forget(): void {
    this.poses.forget();
    this.#arrangement.drawn.forget();
    this.#arrangement.stacking.forget();
  }

  destroy(): void {
    this.#meshes.destroy();
    this.#arrangement.destroy();
    for (const kind of this.#kinds) kind.destroy();
    this.poses.destroy();
  }
}
