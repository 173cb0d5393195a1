import {
  type Entity,
  isLocalBlock,
  LAST_GENERATION,
  MAX_ENTITIES,
  MAX_LOCAL_ENTITIES,
  MAX_SLOTS,
  makeEntity,
  NO_ENTITY,
  slotOf,
} from './entity.ts';
import { lowestBit, SlotSet } from './slot-set.ts';

/** Hands out the lowest free slot, so that the next handle depends on the state and not on its history. */
export class SlotAllocator {
  readonly alive: SlotSet = new SlotSet();
  /** For each slot, the generation of its entity, or of its next one while it is free. */
  generations: Uint32Array = new Uint32Array(256);
  /** One more than the highest slot ever used. */
  extent = 1;
  /** Slots freed by the running system. They stay empty until it returns, since it may be looping over them. */
  readonly #resting = new SlotSet();
  readonly #restingList: number[] = [];
  /** No block below these has a free slot: the first is for shared entities, the second for local ones. */
  readonly #searchFrom = [0, 0];

  /** How many slots there is room for: a multiple of 32. */
  get capacity(): number {
    return this.generations.length;
  }

  entityAt(slot: number): Entity {
    return this.alive.has(slot) ? makeEntity(slot, this.generations[slot]) : NO_ENTITY;
  }

  isAlive(entity: Entity): boolean {
    if (typeof entity !== 'number') return false;
    const slot = slotOf(entity);
    return this.alive.has(slot) && makeEntity(slot, this.generations[slot]) === entity;
  }

  /** The slot that the next entity should take. */
  findFree(isLocal: boolean): number {
    const kind = Number(isLocal);
    for (let block = this.#searchFrom[kind]; block < MAX_SLOTS / 32; block++) {
      if (isLocalBlock(block) !== isLocal) continue;
      this.#searchFrom[kind] = block;
      for (let free = ~(this.alive.block(block) | this.#resting.block(block)); free !== 0; free &= free - 1) {
        const slot = (block << 5) + lowestBit(free);
        if (slot > 0 && (slot >= this.extent || this.generations[slot] !== LAST_GENERATION)) return slot;
      }
    }
    const limit = isLocal ? `${MAX_LOCAL_ENTITIES} Local` : MAX_ENTITIES;
    throw new RangeError(`The world is full: it holds at most ${limit} entities. Despawn some first.`);
  }

  /** Makes room for slots below `extent`, and returns whether that took more memory. */
  reach(extent: number): boolean {
    if (extent > this.extent) this.extent = extent;
    if (extent <= this.generations.length) return false;
    const longer = new Uint32Array(Math.min(MAX_SLOTS, (extent * 2) & ~31));
    longer.set(this.generations);
    this.generations = longer;
    return true;
  }

  /** Ends the slot's generation. With `rest`, the slot is not reused before `wake`. */
  free(slot: number, rest: boolean): void {
    this.alive.delete(slot);
    this.generations[slot]++;
    if (rest) {
      this.#resting.add(slot);
      this.#restingList.push(slot);
    } else {
      this.#offer(slot);
    }
  }

  wake(): void {
    for (let slot = this.#restingList.pop(); slot !== undefined; slot = this.#restingList.pop()) {
      this.#resting.delete(slot);
      this.#offer(slot);
    }
  }

  /** To be called after generations are rewritten, which can free any slot. */
  rescan(): void {
    this.#searchFrom.fill(0);
  }

  #offer(slot: number): void {
    const block = slot >>> 5;
    const kind = Number(isLocalBlock(block));
    this.#searchFrom[kind] = Math.min(this.#searchFrom[kind], block);
  }
}
