import { Bounds, Matrix, type Renderer } from 'pixi.js';
import { DrawOrder } from '../../components/index.ts';
import type { World } from '../../src/index.ts';
import type { ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { SceneApi } from './entity-api.ts';
import type { FilterContainers } from './filters/filter-containers.ts';
import { GlowPipeline } from './glow/glow-pipeline.ts';
import type { DrawLayer } from './layers/layers.ts';
import { RenderQueue } from './layers/render-queue.ts';
import { OutlinePipeline } from './outlines/outline-pipeline.ts';
import { DrawnEntities } from './pipelines/drawn-entities.ts';
import type { Pipeline } from './pipelines/pipeline.ts';
import { Poses } from './poses/poses.ts';
import { BatchMeshes } from './quads/batch-meshes.ts';
import { ShapePipeline } from './shapes/shape-pipeline.ts';
import type { SpritePipeline } from './sprites/sprite-pipeline.ts';

/**
 * A world's entities as Pixi containers, one for each layer. In each frame, call `update`, tell the layers their
 * visible areas if those have moved, then call `cull`. The containers can then be drawn any number of times.
 */
export class RenderWorld {
  readonly pixelArt: boolean;
  readonly poses: Poses;
  readonly api: SceneApi;
  readonly filterContainers: FilterContainers;
  readonly #pipelines: readonly Pipeline[];
  readonly #sprites: SpritePipeline;
  readonly #queue: RenderQueue;
  readonly #meshes: BatchMeshes;

  constructor(world: World, sprites: SpritePipeline, pixelArt: boolean) {
    this.pixelArt = pixelArt;
    this.#sprites = sprites;
    this.poses = new Poses(world);
    const glows = new GlowPipeline(world);
    this.#pipelines = [sprites, new ShapePipeline(world), new OutlinePipeline(world), glows];
    this.#queue = new RenderQueue(
      world,
      this.poses,
      this.#pipelines,
      new DrawnEntities(world, this.#pipelines, glows),
    );
    const { attachments, copies, layers, list, entityBounds, sorter } = this.#queue;
    this.#meshes = new BatchMeshes(this.#pipelines, {
      textures: { ...this.poses.resources, uQuads: list.texture.source },
      interpolation: this.poses.interpolation,
      wrapUniforms: copies.uniforms,
      anchors: this.#queue.drawn.anchors.texture.source,
    });
    this.filterContainers = this.#queue.filterContainers;
    this.api = {
      attach: (entity, container) => attachments.attach(entity, container),
      attached: (entity) => attachments.of(entity),
      bounds: (entity, out = new Bounds()) => entityBounds.bounds(entity, out),
      drawnMatrix: (entity, out = new Matrix()) => entityBounds.matrix(entity, out),
      layerOf: (entity) =>
        layers.find(world.has(entity, DrawOrder) ? world.get(entity, DrawOrder).layer : ''),
      shown: () => sorter.sorted.slots.subarray(0, sorter.sorted.size),
    };
  }

  /** Back to front. A new array whenever a layer comes, goes or changes. */
  get layers(): readonly DrawLayer[] {
    return this.#queue.layers.list;
  }

  /** Fetches the shaders of the renderer's graphics API. */
  load(renderer: Renderer): Promise<void> {
    return this.#meshes.load(renderer);
  }

  /** Reads the world's changes, to be drawn `alpha` of the way from the older step to the newer. */
  update(alpha: number, snapDistance: number): void {
    this.poses.recordFrame(alpha, snapDistance);
    if (this.#sprites.refreshTextures()) this.#queue.invalidate();
    this.#queue.update();
    this.#meshes.use(
      this.poses.scales.inUse,
      this.#queue.drawn.anchors.inUse,
      this.#sprites.showsParts,
      this.pixelArt,
    );
  }

  /** Fills each layer's container with what its views see. Returns whether any has new children. */
  cull(wrapMargin: number, haveViewsMoved: boolean, problems: ProblemReporter): boolean {
    return this.#queue.cull(this.#meshes, wrapMargin, haveViewsMoved, problems);
  }

  /** How many copies of attached containers the last `cull` has put across the edges of a world that wraps. */
  get containerCopies(): number {
    return this.#queue.containerCopies;
  }

  /** The world has been replaced, by a load or a rollback. */
  forget(): void {
    this.poses.forget();
    this.invalidate();
  }

  /** Any entity may have changed, so what is drawn must be listed again. */
  invalidate(): void {
    this.#queue.invalidate();
  }

  destroy(): void {
    this.#meshes.destroy();
    this.#queue.destroy();
    for (const pipeline of this.#pipelines) pipeline.destroy();
    this.poses.destroy();
  }
}
