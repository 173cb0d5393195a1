import { TeleportedChildren } from '../../components/for-plugins.ts';
import { Hidden, HiddenByParent, Parent, Position, Teleported } from '../../components/index.ts';
import { type Entity, NO_ENTITY, type Query, slotOf, type World } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';
import type { ChildIndex } from './child-index.ts';
import { TreeWalker } from './tree-walker.ts';

/** Passes two things on to descendants, once a frame: being hidden, and having teleported. */
export class InheritedAppearance {
  readonly #world: World;
  readonly #walker: TreeWalker;
  readonly #parents: ComponentStore<typeof Parent.fields>;
  readonly #children: Query;
  readonly #placed: Query;
  readonly #unseen: Query;
  readonly #inheriting: Query;
  readonly #formerChildren: Query;
  readonly #teleported = new Set<Entity>();

  constructor(world: World, index: ChildIndex) {
    this.#world = world;
    this.#walker = new TreeWalker(world, index, [Hidden, HiddenByParent]);
    this.#parents = storeOf(world, Parent);
    this.#children = world.query(Parent);
    this.#placed = world.query(Position);
    this.#unseen = world.query({ any: [Hidden, HiddenByParent] });
    this.#inheriting = world.query(HiddenByParent);
    this.#formerChildren = world.query({ all: [HiddenByParent], none: [Parent] });
  }

  /** Notes an entity that has been moved outside a step. */
  noteTeleport(entity: Entity): void {
    this.#teleported.add(entity);
    this.#walker.add(slotOf(entity));
  }

  /** Throws for a refused link, after it has done the rest. */
  update(): void {
    const world = this.#world;
    const teleported = this.#teleported;
    const { slots } = world.resource(TeleportedChildren);
    slots.length = 0;
    if (this.#formerChildren.size > 0) {
      for (const entity of this.#formerChildren) world.remove(entity, HiddenByParent);
    }
    if (this.#children.size === 0) return;
    for (const entity of world.events(Teleported)) if (world.isAlive(entity)) this.noteTeleport(entity);
    // What is new is drawn in place, which would put a child ahead of a moving parent.
    for (const entity of this.#placed.entered) this.noteTeleport(entity);

    for (const slot of this.#walker.walk()) {
      const child = world.entityAt(slot);
      const parent = this.#parents.columns.entity[slot];
      const hasParent = world.isAlive(parent);
      // A simulated orphan has to wait for a step to be despawned, but is not to be seen meanwhile.
      const hides = hasParent ? this.#unseen.has(parent) : parent !== NO_ENTITY;
      if (hides !== this.#inheriting.has(child)) {
        if (hides) world.add(child, HiddenByParent());
        else world.remove(child, HiddenByParent);
      }
      if (hasParent && (teleported.has(parent) || teleported.has(child))) {
        teleported.add(child);
        slots.push(slot);
      }
    }
    if (teleported.size > 0) teleported.clear();
    if (this.#walker.error) throw this.#walker.error;
  }

  destroy(): void {
    this.#world.resource(TeleportedChildren).slots.length = 0;
    for (const child of this.#inheriting) this.#world.remove(child, HiddenByParent);
  }
}
