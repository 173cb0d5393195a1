import type { Container } from 'pixi.js';
import { Hidden, HiddenByParent, PixiObject } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import type { RenderApi } from '../../render/index.ts';
import type { Faults } from '../faults.ts';
import { Mirror } from '../mirror.ts';
import type { Definition, Drawing, ObjectFactory } from './definition.ts';
import { ShownObject, type Workshop } from './shown-object.ts';

/** The Pixi objects of all entities that have a `PixiObject`. */
export class PixiObjects {
  readonly #workshop: Workshop;
  readonly #mirror;
  #isStale = false;
  /** A factory may ask for another entity's object while it runs. */
  #isUpdating = false;

  constructor(world: World, render: RenderApi, faults: Faults) {
    this.#workshop = { world, render, faults, definitions: new Map(), animated: new Set(), due: new Set() };
    this.#mirror = new Mirror(world, PixiObject, (entity) => new ShownObject(entity, this.#workshop));
  }

  define<Props extends object>(name: string, definition: ObjectFactory<Props> | Drawing<Props>): void {
    if (typeof definition !== 'function' && typeof definition?.render !== 'function') {
      throw new TypeError(
        `"${name}" must be defined as a function that returns a Pixi Container, or an object with render(graphics).`,
      );
    }
    // Props are data from the world: their type is the game's own promise.
    this.#workshop.definitions.set(name, definition as Definition);
    this.#isStale = true;
  }

  containerOf(entity: Entity): Container | undefined {
    this.#update();
    return this.#mirror.find(entity)?.container;
  }

  redraw(entity: Entity): void {
    const shown = this.#mirror.find(entity);
    if (shown) this.#workshop.due.add(shown);
  }

  /** A drawing may show any part of the world, so it is out of date once the world is replaced. */
  redrawDrawings(): void {
    for (const shown of this.#mirror.bySlot.values()) {
      if (typeof shown.definition === 'object') this.#workshop.due.add(shown);
    }
  }

  /** Does a frame's work. */
  draw(): void {
    const { world, animated, due } = this.#workshop;
    this.#update();
    if (animated.size + due.size === 0) return;
    for (const shown of animated) {
      if (!world.has(shown.entity, Hidden) && !world.has(shown.entity, HiddenByParent)) due.add(shown);
    }
    // What is asked for while drawing waits for the next frame.
    const now = [...due];
    due.clear();
    for (const shown of now) if (this.#mirror.find(shown.entity) === shown) shown.draw();
  }

  destroy(): void {
    this.#mirror.destroy();
  }

  #update(): void {
    if (this.#isUpdating) return;
    const isStale = this.#isStale;
    this.#isStale = false;
    this.#isUpdating = true;
    try {
      this.#mirror.update(isStale);
    } finally {
      this.#isUpdating = false;
    }
  }
}
