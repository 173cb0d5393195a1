import { generationOf, isLocalSlot, type Snapshot, type Storage } from '../../../src/for-plugins.ts';
import { type Entity, slotOf } from '../../../src/index.ts';

/** What an entity is, as far as a small correction leaves it alone: its components and their whole numbers. */
function signatureOf({ stores }: Storage, slot: number): string {
  let signature = '';
  for (const { component, members, schema, columns } of stores) {
    if (component.cosmetic || !members.has(slot)) continue;
    signature += `${schema.name} `;
    for (const { codec, index } of schema.fields) {
      if (codec.kind !== 'interned' && codec.storage[0] !== 'f') signature += `${columns[index][slot]} `;
    }
  }
  return signature;
}

/**
 * The entities that were spawned after a checkpoint. A re-run from there may spawn things in another order, and so give
 * one of their handles to something else.
 */
export class Newcomers {
  readonly #storage: Storage;
  readonly #base: Snapshot;
  readonly #signatures = new Map<Entity, string>();

  /** Make it before the rollback. */
  constructor(storage: Storage, base: Snapshot) {
    this.#storage = storage;
    this.#base = base;
    const { allocator } = storage;
    for (const slot of allocator.alive.list()) {
      if (
        isLocalSlot(slot) ||
        (base.alive.has(slot) && base.generations[slot] === allocator.generations[slot])
      )
        continue;
      this.#signatures.set(allocator.entityAt(slot), signatureOf(storage, slot));
    }
  }

  /** Whether the entity was a newcomer before the rollback. */
  has(entity: Entity): boolean {
    return this.#signatures.has(entity);
  }

  /** After the re-run: whether the entity is alive, and is still the same thing. */
  hasStayed(entity: Entity): boolean {
    if (!this.#storage.allocator.isAlive(entity)) return false;
    const signature = this.#signatures.get(entity);
    return signature === undefined || signature === signatureOf(this.#storage, slotOf(entity));
  }

  /** Whether a number is a handle that has been given out since the checkpoint, in either past. */
  isHandle(value: number): boolean {
    const entity = value as unknown as Entity;
    if (this.has(entity)) return true;
    const { allocator } = this.#storage;
    const slot = slotOf(entity);
    if (!(value > 0 && slot < allocator.extent) || isLocalSlot(slot)) return false;
    const first = (this.#base.generations[slot] ?? 0) + Number(this.#base.alive.has(slot));
    const generation = generationOf(entity);
    return (
      generation >= first && generation < allocator.generations[slot] + Number(allocator.alive.has(slot))
    );
  }
}
