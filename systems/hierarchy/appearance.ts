import {
  Hidden,
  HiddenByParent,
  Parent,
  Position,
  Teleported,
  TeleportedChildren,
} from '../../components/index.ts';
import { type Entity, NO_ENTITY, type Query, slotOf, type World } from '../../src/index.ts';
import type { Lineage } from './lineage.ts';

/** Passes down what is only seen: being hidden, and having jumped. */
export class Appearance {
  readonly #world: World;
  readonly #placed: Query;
  readonly #unseen: Query;
  readonly #inheriting: Query;
  readonly #strays: Query;
  readonly #jumped = new Set<Entity>();

  constructor(world: World) {
    this.#world = world;
    this.#placed = world.query(Position);
    this.#unseen = world.query({ any: [Hidden, HiddenByParent] });
    this.#inheriting = world.query(HiddenByParent);
    this.#strays = world.query({ all: [HiddenByParent], none: [Parent] });
  }

  /** Notes a child that has been moved outside a step. */
  noteJump(child: Entity): void {
    this.#jumped.add(child);
  }

  update({ slots, size }: Lineage): void {
    const world = this.#world;
    const jumped = this.#jumped;
    const carried = world.resource(TeleportedChildren).slots;
    carried.length = 0;
    if (this.#strays.size > 0) for (const stray of this.#strays) world.remove(stray, HiddenByParent);
    if (size > 0) {
      for (const entity of world.events(Teleported)) jumped.add(entity);
      // What is new is drawn in place, which would put a child ahead of a moving parent.
      for (const entity of this.#placed.entered) jumped.add(entity);
    }
    const parents = world.readColumns(Parent).entity;
    for (let i = 0; i < size; i++) {
      const child = world.entityAt(slots[i]);
      if (child === NO_ENTITY) continue;
      const parent = parents[slots[i]];
      const hasParent = world.isAlive(parent);
      // A simulated orphan has to wait for a step to be despawned, but is not to be seen meanwhile.
      const hides = hasParent ? this.#unseen.has(parent) : parent !== NO_ENTITY;
      if (hides !== this.#inheriting.has(child)) {
        if (hides) world.add(child, HiddenByParent());
        else world.remove(child, HiddenByParent);
      }
      if (jumped.size > 0 && hasParent && (jumped.has(parent) || jumped.has(child))) {
        jumped.add(child);
        carried.push(slotOf(child));
      }
    }
    if (jumped.size > 0) jumped.clear();
  }

  destroy(): void {
    this.#world.resource(TeleportedChildren).slots.length = 0;
    for (const child of this.#inheriting) this.#world.remove(child, HiddenByParent);
  }
}
