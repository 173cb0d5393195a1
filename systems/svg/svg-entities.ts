import { Svg } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import { type EntityObjects, objectPerEntity, ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { RenderApi } from '../render/index.ts';
import type { CachedSvg, SvgCache } from './svg-cache.ts';
import type { SvgImage } from './svg-image.ts';
import type { SvgView } from './svg-view.ts';

/** What is kept for one entity's `Svg`. It has a file unless its source is empty, and a view once that has loaded. */
export interface SvgInstance {
  source: string;
  file?: CachedSvg;
  view?: SvgView;
}

/** Keeps a view attached to each entity that has an `Svg`, doing work only for those that change. */
export class SvgEntities {
  /** The files that entities are waiting for. */
  readonly awaited = new Map<CachedSvg, Set<Entity>>();
  readonly problems = new ProblemReporter();
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #cache: SvgCache;
  readonly #createView: (image: SvgImage) => SvgView;
  readonly #instances: EntityObjects<SvgInstance>;
  readonly #settled: CachedSvg[] = [];
  /** Released only at the end of an update, so that a file passed from one entity to another stays loaded. */
  readonly #unused: CachedSvg[] = [];

  constructor(world: World, render: RenderApi, cache: SvgCache, createView: (image: SvgImage) => SvgView) {
    this.#world = world;
    this.#render = render;
    this.#cache = cache;
    this.#createView = createView;
    this.#instances = objectPerEntity<SvgInstance>(world, world.query(Svg), {
      watch: [Svg],
      create: () => ({ source: '' }),
      update: (instance, entity) => this.#refresh(instance, entity),
      destroy: (instance, entity) => this.#empty(instance, entity),
    });
  }

  find(entity: Entity): SvgInstance | undefined {
    return this.#world.has(entity, Svg) ? this.#instances.get(entity) : undefined;
  }

  update(): void {
    this.#instances.sync();
    for (let file = this.#settled.pop(); file; file = this.#settled.pop()) {
      for (const entity of this.awaited.get(file) ?? [])
        this.#show(this.#instances.get(entity) as SvgInstance, entity);
      this.awaited.delete(file);
    }
    for (let file = this.#unused.pop(); file; file = this.#unused.pop()) this.#cache.release(file);
  }

  destroy(): void {
    this.#instances.clear();
  }

  #refresh(instance: SvgInstance, entity: Entity): void {
    const svg = this.#world.get(entity, Svg);
    if (svg.source === instance.source) {
      instance.view?.style(svg);
      return;
    }
    this.#empty(instance, entity);
    instance.source = svg.source;
    if (svg.source === '') return;
    const file = this.#cache.retain(svg.source);
    instance.file = file;
    if (file.image || file.error) this.#show(instance, entity);
    else this.#await(file, entity);
  }

  #await(file: CachedSvg, entity: Entity): void {
    if (!this.awaited.has(file)) {
      this.awaited.set(file, new Set());
      file.settled.then(() => this.#settled.push(file));
    }
    this.awaited.get(file)?.add(entity);
  }

  #show(instance: SvgInstance, entity: Entity): void {
    const { image, error } = instance.file as CachedSvg;
    if (error) this.problems.report(error);
    if (!image) return;
    instance.view = this.#createView(image);
    instance.view.style(this.#world.get(entity, Svg));
    this.#render.attach(entity, instance.view);
  }

  #empty(instance: SvgInstance, entity: Entity): void {
    const { file, view } = instance;
    instance.file = instance.view = undefined;
    view?.destroy({ children: true });
    if (!file) return;
    this.#unused.push(file);
    const waiting = this.awaited.get(file);
    if (waiting?.delete(entity) && waiting.size === 0) this.awaited.delete(file);
  }
}
