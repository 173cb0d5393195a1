import {
  type Component,
  type Entity,
  type Fields,
  type Query,
  slotOf,
  type Values,
  type World,
} from '../../src/index.ts';
import { watchChanges } from '../../src/plugin-kit/index.ts';

/** What stands in the picture for one entity's component. */
export interface Reflection<Value> {
  /** Takes in the component's value: at first, and whenever it may have changed. */
  show(value: Value): void;
  destroy(): void;
}

/** Keeps one reflection for each entity that has a component. A frame in which none was written visits none. */
export class Mirror<F extends Fields, R extends Reflection<Values<F>> & { readonly entity: Entity }> {
  readonly bySlot = new Map<number, R>();
  readonly #world: World;
  readonly #component: Component<F>;
  readonly #query: Query;
  readonly #written: () => readonly number[] | undefined;
  readonly #create: (entity: Entity) => R;

  constructor(world: World, component: Component<F>, create: (entity: Entity) => R) {
    this.#world = world;
    this.#component = component;
    this.#query = world.query(component);
    this.#written = watchChanges(world, component);
    this.#create = create;
  }

  find(entity: Entity): R | undefined {
    const reflection = this.bySlot.get(slotOf(entity));
    return reflection?.entity === entity ? reflection : undefined;
  }

  /** Catches up with the world. With `isStale`, every reflection is shown its value again. */
  update(isStale = false): void {
    const written = this.#written();
    if (written && !isStale) {
      if (written.length > 0) for (const slot of new Set(written)) this.#review(slot);
      return;
    }
    for (const [slot, { entity }] of this.bySlot) if (!this.#query.has(entity)) this.#drop(slot);
    for (const slot of this.#query.slots) this.#review(slot);
  }

  destroy(): void {
    for (const slot of this.bySlot.keys()) this.#drop(slot);
  }

  #review(slot: number): void {
    const entity = this.#world.entityAt(slot);
    const isShown = this.#query.has(entity);
    if (!isShown || !this.find(entity)) this.#drop(slot);
    if (!isShown) return;
    const reflection = this.bySlot.get(slot) ?? this.#create(entity);
    this.bySlot.set(slot, reflection);
    reflection.show(this.#world.get(entity, this.#component));
  }

  #drop(slot: number): void {
    const reflection = this.bySlot.get(slot);
    this.bySlot.delete(slot);
    reflection?.destroy();
  }
}
