import type { Container } from 'pixi.js';
import { Position } from '../../../components/index.ts';
import { type Entity, type Query, slotOf, type World } from '../../../src/index.ts';
import { grown } from '../grown.ts';
import { Attachment } from './attachment.ts';

/** The Pixi containers attached to entities. They stay their owners': none is destroyed here. */
export class Attachments {
  /** By slot. */
  readonly holders = new Map<number, Attachment>();
  /** By slot, 1 where there is a holder and a `Position`. */
  placed = new Uint8Array(0);
  /** The slots whose holder or `placed` has changed. Its reader empties it. */
  readonly toggled: number[] = [];
  readonly #world: World;
  readonly #positioned: Query;

  constructor(world: World) {
    this.#world = world;
    this.#positioned = world.query(Position);
  }

  attach(entity: Entity, container: Container): () => void {
    if (!this.#world.isAlive(entity)) {
      throw new Error(`Entity ${entity} is not alive, so nothing can be attached to it.`);
    }
    if (typeof container?.getLocalBounds !== 'function' || container.destroyed) {
      throw new TypeError('attach takes an entity and a Pixi Container that has not been destroyed.');
    }
    const slot = slotOf(entity);
    let holder = this.holders.get(slot);
    if (holder?.entity !== entity) {
      holder?.destroy();
      holder = new Attachment(entity);
      this.holders.set(slot, holder);
      this.toggled.push(slot);
    }
    const parent = holder.container;
    parent.addChild(container);
    return () => {
      if (container.parent === parent) parent.removeChild(container);
    };
  }

  of(entity: Entity): readonly Container[] {
    const holder = this.holders.get(slotOf(entity));
    return holder?.entity === entity ? holder.container.children : [];
  }

  /** Drops the holders that are empty or whose entity is dead. Returns whether any has come or gone. */
  update(): boolean {
    this.placed = grown(this.placed, this.#world.extent);
    if (this.holders.size === 0) return this.toggled.length > 0;
    for (const holder of this.holders.values()) {
      const { entity, container } = holder;
      const slot = slotOf(entity);
      const isKept = container.children.length > 0 && this.#world.isAlive(entity);
      const placed = Number(isKept && this.#positioned.has(entity));
      if (placed !== this.placed[slot]) this.toggled.push(slot);
      this.placed[slot] = placed;
      if (isKept) continue;
      holder.destroy();
      this.holders.delete(slot);
    }
    return this.toggled.length > 0;
  }

  destroy(): void {
    for (const holder of this.holders.values()) holder.destroy();
    this.holders.clear();
  }
}
