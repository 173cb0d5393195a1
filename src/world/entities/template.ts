import { type AnyComponent, CheckedInit, type ComponentInit, checkValues } from '../components/component.ts';
import type { World } from '../world.ts';
import type { Entity } from './entity.ts';

/** A kind of entity: components with values, to spawn any number of times. Made by `defineTemplate`. */
export interface Template extends Iterable<ComponentInit> {
  /** Spawns one. An override changes only the fields that it gives, or adds its component. */
  spawn(world: World, ...overrides: readonly ComponentInit[]): Entity;
  /** A template like this one, with these overrides built in. */
  with(...overrides: readonly ComponentInit[]): Template;
  /** A template like this one, less these components. */
  without(...components: readonly AnyComponent[]): Template;
}

/**
 * Defines a template, and checks its values at once. Spread one to use it as a part: `world.add(ship, ...Armed)`.
 *
 * @example
 * ```ts
 * import { createRuntime, defineTemplate } from 'bolide';
 * import { Polygon, Position, Renderable } from 'bolide/components';
 *
 * const Rock = defineTemplate(Position(), Polygon({ sides: 7, radius: 40 }), Renderable());
 *
 * const { world } = await createRuntime();
 * Rock.spawn(world, Position({ x: 100, y: 50 }));
 * ```
 */
export function defineTemplate(...inits: readonly ComponentInit[]): Template {
  const merged = new Map<AnyComponent, Record<string, unknown>>();
  for (const init of inits) {
    checkValues(init);
    const values = merged.get(init.component) ?? {};
    for (const field in init.component.fields) {
      const value = Reflect.get(init.values, field);
      if (value !== undefined) values[field] = structuredClone(value);
    }
    merged.set(init.component, values);
  }
  const parts = Array.from(merged, ([component, values]) => new CheckedInit(component, values));
  return {
    spawn: (world, ...overrides) => world.spawn(...(parts as ComponentInit[]).concat(overrides)),
    with: (...overrides) => defineTemplate(...parts, ...overrides),
    without: (...components) =>
      defineTemplate(...parts.filter((part) => !components.includes(part.component))),
    [Symbol.iterator]: () => parts.values(),
  };
}
