import { AlphaFilter, type Container, type Filter } from 'pixi.js';
import { Blend, Camera, Filters, Layer } from '../../../components/index.ts';
import type { Entity, Query, World } from '../../../src/index.ts';
import { type ComponentStore, type ProblemReporter, storeOf } from '../../../src/plugin-kit/index.ts';
import type { PixiRegistry } from '../registry.ts';
import type { RenderWorld } from '../render-world.ts';

const NONE: readonly Filter[] = [];

/** Gives a container these filters. Pixi rebuilds its instructions on every assignment, so only a change is made. */
export function applyFilters(container: Container, filters: readonly Filter[]): void {
  const held = container.filters ?? NONE;
  if (held.length !== filters.length || filters.some((filter, i) => filter !== held[i])) {
    container.filters = [...filters];
  }
}

/** The Pixi filters that each entity's `Filters` names, applied to layers and drawn entities. */
export class FilterStacks {
  /** How many pixels an entity's filters and then its layer's can spread it. What lies this far out of view may show. */
  padding = 0;
  readonly #world: World;
  readonly #registry: PixiRegistry<Filter>;
  readonly #filtered: Query;
  readonly #store: ComponentStore<typeof Filters.fields>;
  readonly #stacks = new Map<Entity, readonly Filter[]>();
  readonly #blenders = new Map<Blend['mode'], Filter>();
  #unknown: string[] = [];
  #seenRevision = -1;
  /** Whether the last update found no `Filters`, and so left none applied. */
  #wasIdle = true;

  constructor(world: World, registry: PixiRegistry<Filter>) {
    this.#world = world;
    this.#registry = registry;
    this.#filtered = world.query(Filters);
    this.#store = storeOf(world, Filters);
  }

  of(entity: Entity): readonly Filter[] {
    return this.#stacks.get(entity) ?? NONE;
  }

  /** Call it between the render world's `update` and `cull`. Returns false if there are no filters, and were none. */
  update(renderWorld: RenderWorld, problems: ProblemReporter): boolean {
    const isIdle = this.#filtered.size === 0;
    if (isIdle && this.#wasIdle) return false;
    this.#wasIdle = isIdle;
    const revision = this.#store.revision + this.#registry.revision;
    if (revision !== this.#seenRevision) this.#resolve();
    this.#seenRevision = revision;
    for (const message of this.#unknown) problems.report(message);

    for (const { container, entity } of renderWorld.layers) applyFilters(container, this.of(entity));
    renderWorld.filterContainers.retain(this.#needsContainer);
    let layerPadding = 0;
    let entityPadding = 0;
    for (const [entity, filters] of this.#stacks) {
      // A filter that declares no padding may still read the next pixel.
      const padding = filters.reduce((sum, filter) => sum + filter.padding, 1);
      if (this.#world.has(entity, Layer)) layerPadding = Math.max(layerPadding, padding);
      if (!this.#isDrawn(entity)) continue;
      entityPadding = Math.max(entityPadding, padding);
      applyFilters(renderWorld.filterContainers.of(entity), this.#blended(entity, filters));
    }
    this.padding = entityPadding + layerPadding;
    return true;
  }

  /** The last filter decides how a stack meets what lies under it, so an entity's `Blend` needs one of its own. */
  #blended(entity: Entity, filters: readonly Filter[]): readonly Filter[] {
    const mode = this.#world.has(entity, Blend) ? this.#world.get(entity, Blend).mode : 'normal';
    if (mode === 'normal') return filters;
    const blender =
      this.#blenders.get(mode) ??
      new AlphaFilter({ alpha: 1, blendMode: mode, resolution: 'inherit', antialias: 'inherit' });
    this.#blenders.set(mode, blender);
    return [...filters, blender];
  }

  readonly #needsContainer = (entity: Entity): boolean => this.#stacks.has(entity) && this.#isDrawn(entity);

  #isDrawn(entity: Entity): boolean {
    return !this.#world.has(entity, Layer) && !this.#world.has(entity, Camera);
  }

  #resolve(): void {
    const unknown = new Set<string>();
    this.#stacks.clear();
    for (const entity of this.#filtered) {
      const { names } = this.#world.get(entity, Filters);
      const filters = names.flatMap((name) => this.#registry.get(name) ?? []);
      if (filters.length > 0) this.#stacks.set(entity, filters);
      for (const name of names) if (!this.#registry.get(name)) unknown.add(name);
    }
    this.#unknown = [...unknown].map(
      (name) =>
        `Filters names "${name}", which is no filter; call game.render.filters.set('${name}', filter).`,
    );
  }
}
