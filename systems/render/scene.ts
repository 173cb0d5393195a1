import type { Container } from 'pixi.js';
import type { World } from '../../src/index.ts';
import { DrawnEntities } from './kinds/drawn-entities.ts';
import type { Kind } from './kinds/kind.ts';
import { Outlines } from './outlines/outlines.ts';
import { Poses } from './poses/poses.ts';
import { DrawList } from './quads/draw-list.ts';
import { RunMeshes } from './quads/run-meshes.ts';
import { Shapes } from './shapes/shapes.ts';
import { WrapCopies } from './wrapping/wrap-copies.ts';

/** A world's entities as one Pixi container: records of each kind, listed in order and drawn in runs. */
export class Scene {
  readonly container: Container;
  readonly poses: Poses;
  readonly #kinds: readonly Kind[];
  readonly #drawn: DrawnEntities;
  readonly #copies: WrapCopies;
  readonly #list = new DrawList();
  readonly #meshes: RunMeshes;

  constructor(world: World) {
    this.poses = new Poses(world);
    this.#kinds = [new Shapes(world), new Outlines(world)];
    this.#drawn = new DrawnEntities(world, this.#kinds);
    this.#copies = new WrapCopies(world);
    this.#meshes = new RunMeshes(this.#kinds, {
      ...this.poses.resources,
      wrapUniforms: this.#copies.uniforms,
      uQuads: this.#list.texture.source,
    });
    this.container = this.#meshes.container;
  }

  /** Readies the container to be drawn `alpha` of the way from the older step to the newer. */
  update(alpha: number, snapDistance: number): void {
    this.poses.recordFrame();
    this.poses.upload(alpha, snapDistance);
    const entitiesChanged = this.#drawn.update();
    const copiesChanged = this.#copies.update(this.poses, this.#drawn);
    if (entitiesChanged || copiesChanged) this.#relist();
  }

  /** The world has been replaced, by a load or a rollback. */
  forget(): void {
    this.poses.forget();
    this.#drawn.forget();
  }

  destroy(): void {
    this.#meshes.destroy();
    this.#list.texture.destroy();
    for (const kind of this.#kinds) kind.destroy();
    this.poses.destroy();
  }

  #relist(): void {
    const { order, kinds, quads } = this.#drawn;
    const list = this.#list;
    const { wraps } = this.#copies;
    list.begin();
    for (let i = 0; i < order.length; i++) {
      const slot = order[i];
      if (wraps) this.#copies.add(list, slot, kinds[slot], quads[slot]);
      else list.add(slot, kinds[slot], quads[slot], 0, 0);
    }
    list.end();
    this.#meshes.show(list.runs, wraps);
  }
}
