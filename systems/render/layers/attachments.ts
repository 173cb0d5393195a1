import type { Container } from 'pixi.js';
import { Position } from '../../../components/index.ts';
import { type Entity, type Query, slotOf, type World } from '../../../src/index.ts';
import { grown } from '../grown.ts';
import { Attachment } from './attachment.ts';

/** The Pixi containers attached to entities. They stay their owners': none is destroyed here. */
export class Attachments {
  readonly bySlot = new Map<number, Attachment>();
  /** By slot, 1 where there is an attachment and a `Position`. */
  placed = new Uint8Array(0);
  /** The slots whose attachment or `placed` has changed. Its reader empties it. */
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
    let attachment = this.bySlot.get(slot);
    if (attachment?.entity !== entity) {
      attachment?.destroy();
      attachment = new Attachment(entity);
      this.bySlot.set(slot, attachment);
      this.toggled.push(slot);
    }
    const parent = attachment.container;
    parent.addChild(container);
    return () => {
      if (container.parent === parent) parent.removeChild(container);
    };
  }

  of(entity: Entity): readonly Container[] {
    const attachment = this.bySlot.get(slotOf(entity));
    return attachment?.entity === entity ? attachment.container.children : [];
  }

  /** Drops the attachments that are empty or whose entity is dead. Returns whether any has come or gone. */
  update(): boolean {
    this.placed = grown(this.placed, this.#world.extent);
    if (this.bySlot.size === 0) return this.toggled.length > 0;
    for (const attachment of this.bySlot.values()) {
      const { entity, container } = attachment;
      const slot = slotOf(entity);
      const isKept = container.children.length > 0 && this.#world.isAlive(entity);
      const placed = Number(isKept && this.#positioned.has(entity));
      if (placed !== this.placed[slot]) this.toggled.push(slot);
      this.placed[slot] = placed;
      if (isKept) continue;
      attachment.destroy();
      this.bySlot.delete(slot);
    }
    return this.toggled.length > 0;
  }

  destroy(): void {
    for (const attachment of this.bySlot.values()) attachment.destroy();
    this.bySlot.clear();
  }
}
