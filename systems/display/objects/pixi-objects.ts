import type { Container } from 'pixi.js';
import { Hidden, HiddenByParent, PixiObject } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import { type EntityObjects, objectPerEntity, type ProblemReporter } from '../../../src/plugin-kit/index.ts';
import type { RenderApi } from '../../render/index.ts';
import type { Definition, Drawing, ObjectFactory } from './definition.ts';
import { ObjectView, type ViewContext } from './object-view.ts';

/** The Pixi objects of all entities that have a `PixiObject`. */
export class PixiObjects {
  readonly #shared: ViewContext;
  readonly #views: EntityObjects<ObjectView>;
  #isStale = false;
  /** A factory may ask for another entity's object while it runs. */
  #isUpdating = false;

  constructor(world: World, render: RenderApi, problems: ProblemReporter) {
    this.#shared = { world, render, problems, definitions: new Map(), animated: new Set(), due: new Set() };
    this.#views = objectPerEntity(world, world.query(PixiObject), {
      watch: [PixiObject],
      create: (entity) => new ObjectView(entity, this.#shared),
      update: (view, entity) => view.show(world.get(entity, PixiObject)),
      destroy: (view) => view.destroy(),
    });
  }

  define<Props extends object>(name: string, definition: ObjectFactory<Props> | Drawing<Props>): void {
    if (typeof definition !== 'function' && typeof definition?.render !== 'function') {
      throw new TypeError(
        `"${name}" must be defined as a function that returns a Pixi Container, or an object with render(graphics).`,
      );
    }
    // Props are data from the world: their type is the game's own promise.
    this.#shared.definitions.set(name, definition as Definition);
    this.#isStale = true;
  }

  containerOf(entity: Entity): Container | undefined {
    this.#update();
    return this.#views.get(entity)?.container;
  }

  redraw(entity: Entity): void {
    const view = this.#views.get(entity);
    if (view) this.#shared.due.add(view);
  }

  /** A drawing may show any part of the world, so it is out of date once the world is replaced. */
  redrawDrawings(): void {
    for (const [, view] of this.#views) {
      if (typeof view.definition === 'object') this.#shared.due.add(view);
    }
  }

  /** Does a frame's work. */
  draw(): void {
    const { world, animated, due } = this.#shared;
    this.#update();
    if (animated.size + due.size === 0) return;
    for (const view of animated) {
      if (!world.has(view.entity, Hidden) && !world.has(view.entity, HiddenByParent)) due.add(view);
    }
    // What is asked for while drawing waits for the next frame.
    const now = [...due];
    due.clear();
    for (const view of now) if (this.#views.get(view.entity) === view) view.draw();
  }

  destroy(): void {
    this.#views.clear();
  }

  #update(): void {
    if (this.#isUpdating) return;
    const isStale = this.#isStale;
    this.#isStale = false;
    this.#isUpdating = true;
    try {
      this.#views.sync(isStale);
    } finally {
      this.#isUpdating = false;
    }
  }
}
