import { ChangeLog } from '../changes/change-log.ts';
import type { ChangeSource } from '../changes/change-tracker.ts';
import type { AnyComponent } from '../components/component.ts';
import { type Entity, NO_ENTITY, slotOf } from '../entities/entity.ts';
import type { SlotAllocator } from '../entities/slot-allocator.ts';
import { lowestBit, SlotSet } from '../entities/slot-set.ts';
import type { Phase } from '../phase.ts';
import type { Store } from '../storage/store.ts';
import { Journal } from './journal.ts';

/** Which entities a query finds: those with all of `all`, at least one of `any`, and none of `none`. */
export interface QueryFilter {
  readonly all?: readonly AnyComponent[];
  readonly any?: readonly AnyComponent[];
  readonly none?: readonly AnyComponent[];
}

/**
 * The entities that match a filter, always current and in ascending order of slot. Iterating gives handles,
 * and skips any that stop matching during the loop; a loop over `slots` is the fast way.
 */
export interface Query extends Iterable<Entity> {
  readonly size: number;
  /**
   * The matching slots. Spawning and despawning do not disturb a loop over this array, so it may list a slot
   * that has just been emptied. Ask again each time the system runs.
   */
  readonly slots: Readonly<Int32Array>;
  /** The entity in the lowest slot, if there is one. */
  readonly first: Entity | undefined;
  /** A number that changes whenever an entity enters or leaves. */
  readonly revision: number;
  /**
   * The entities that have begun to match. In a step: during or after the previous step. In a frame: during or
   * after the previous frame. So each system sees each arrival once, whatever its priority.
   */
  readonly entered: readonly Entity[];
  /** The entities that have stopped matching, over the same time as `entered`. They may be dead. */
  readonly exited: readonly Entity[];
  has(entity: Entity): boolean;
}

export type Terms = Record<keyof QueryFilter, readonly Store[]>;

export const namesOf = (stores: readonly Store[]): string[] => stores.map(({ schema }) => schema.name);

/** What identifies a query, from the names in its `all`, `any` and `none`. */
export const queryKey = (lists: readonly (readonly string[])[]): string =>
  JSON.stringify(lists.map((names) => [...new Set(names)].sort()));

const LENT_FOR_GOOD = Number.POSITIVE_INFINITY;
const NOBODY: readonly Entity[] = Object.freeze([]);

/** Goes through the entities that matched when it was made, and skips those that have stopped matching. */
class QueryIterator implements IterableIterator<Entity> {
  readonly #query: LiveQuery;
  readonly #entities: readonly Entity[];
  readonly #revision: number;
  #index = 0;

  constructor(query: LiveQuery, entities: readonly Entity[]) {
    this.#query = query;
    this.#entities = entities;
    this.#revision = query.revision;
  }

  next(): IteratorResult<Entity> {
    const entities = this.#entities;
    if (this.#query.revision !== this.#revision) {
      while (this.#index < entities.length && !this.#query.has(entities[this.#index])) this.#index++;
    }
    const done = this.#index >= entities.length;
    return { done, value: done ? undefined : entities[this.#index++] } as IteratorResult<Entity>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class LiveQuery implements Query, ChangeSource {
  readonly key: string;
  readonly terms: Terms;
  readonly signature: number;
  readonly members: SlotSet = new SlotSet();
  readonly stepJournal: Journal = new Journal();
  readonly frameJournal: Journal = new Journal();
  revision = 1;
  /** The slots that have entered or left. It is made for the first tracker. */
  changes: ChangeLog | undefined = undefined;
  /** Whether a step has asked the world for it. A save then names it, so that a load can make it in time. */
  isAskedInStep = false;
  /** Whether a system made it, and not the game's set-up. */
  isLate = false;
  /**
   * Whether steps have yet to make it: a frame did, or the game has gone back to before they did. When one asks,
   * it starts as a new query does, so what steps see depends neither on the view nor on an abandoned future.
   */
  isUnmade = false;
  readonly #allocator: SlotAllocator;
  readonly #phase: Phase;
  #buffer: Int32Array = new Int32Array(0);
  #slots: Int32Array = this.#buffer;
  #listedRevision = 1;
  #handles: readonly Entity[] = NOBODY;
  #handlesRevision = 1;
  /** The last turn in which someone may be looping over the buffer. */
  #lentUntil = -1;

  constructor(key: string, terms: Terms, allocator: SlotAllocator, phase: Phase) {
    this.key = key;
    this.terms = terms;
    this.signature = terms.all.reduce((bits, { bit }) => bits | bit, 0);
    this.#allocator = allocator;
    this.#phase = phase;
  }

  get size(): number {
    return this.members.size;
  }

  get slots(): Int32Array {
    this.#phase.onSlots?.(this);
    return this.listSlots();
  }

  /** `slots`, for the kernel's own loops. */
  listSlots(): Int32Array {
    if (this.#listedRevision !== this.revision) this.#relist();
    const { depth, turn } = this.#phase;
    if (this.#lentUntil !== LENT_FOR_GOOD) this.#lentUntil = depth > 0 ? turn : LENT_FOR_GOOD;
    return this.#slots;
  }

  get first(): Entity | undefined {
    return this.size > 0 ? this.#allocator.entityAt(this.members.lowest()) : undefined;
  }

  get entered(): readonly Entity[] {
    const { open, sealed } = this.#journal;
    if (this.#phase.kind === 'idle') return this.#entitiesAt(open.entered.list());
    return sealed.entered.size > 0 ? this.#stayed(sealed.entered, open.entered) : NOBODY;
  }

  get exited(): readonly Entity[] {
    return this.#phase.kind === 'idle' ? [...this.#journal.open.exited] : this.#journal.sealed.exited;
  }

  has(entity: Entity): boolean {
    return this.#allocator.isAlive(entity) && this.members.has(slotOf(entity));
  }

  [Symbol.iterator](): IterableIterator<Entity> {
    return new QueryIterator(this, this.#entities());
  }

  sealedLog(): ChangeLog {
    this.changes ??= new ChangeLog(this.#allocator.capacity);
    this.changes.seal();
    return this.changes;
  }

  /** Lets a living slot in or out, as its components now require. */
  review(slot: number): void {
    if (!this.#matches(slot)) {
      this.drop(slot);
    } else if (this.members.add(slot)) {
      this.stepJournal.enter(slot);
      this.frameJournal.enter(slot);
      this.changes?.mark(slot);
      this.revision++;
    }
  }

  drop(slot: number): void {
    if (!this.members.delete(slot)) return;
    const entity = this.#allocator.entityAt(slot);
    this.stepJournal.exit(slot, entity);
    this.frameJournal.exit(slot, entity);
    this.changes?.mark(slot);
    this.revision++;
  }

  /** If it is unmade, makes it again: for steps, all that it finds counts as having entered. */
  remake(): void {
    if (!this.isUnmade) return;
    this.isUnmade = false;
    this.isAskedInStep = true;
    this.stepJournal.seal();
    this.stepJournal.seal();
    for (const slot of this.members.list()) this.stepJournal.enter(slot);
  }

  get #journal(): Journal {
    if (this.#phase.kind === 'step') this.remake();
    return this.#phase.kind === 'frame' ? this.frameJournal : this.stepJournal;
  }

  #matches(slot: number): boolean {
    const { all, any, none } = this.terms;
    for (let index = 0; index < all.length; index++) if (!all[index].members.has(slot)) return false;
    for (let index = 0; index < none.length; index++) if (none[index].members.has(slot)) return false;
    for (let index = 0; index < any.length; index++) if (any[index].members.has(slot)) return true;
    return any.length === 0;
  }

  /** The handles, as an array that is replaced and never edited. */
  #entities(): readonly Entity[] {
    if (this.#handlesRevision !== this.revision) {
      this.#handles = this.#entitiesAt(this.listSlots());
      this.#handlesRevision = this.revision;
    }
    return this.#handles;
  }

  /** Those that entered and have not left since, even to come back. */
  #stayed({ blocks }: SlotSet, reentered: SlotSet): Entity[] {
    const entities: Entity[] = [];
    for (let block = 0; block < blocks.length; block++) {
      if (blocks[block] === 0) continue;
      const stayed = blocks[block] & this.members.block(block) & ~reentered.block(block);
      for (let word = stayed; word !== 0; word &= word - 1) {
        entities.push(this.#allocator.entityAt(block * 32 + lowestBit(word)));
      }
    }
    return entities;
  }

  #entitiesAt(slots: Int32Array): Entity[] {
    const entities = new Array<Entity>(slots.length).fill(NO_ENTITY);
    for (let index = 0; index < slots.length; index++)
      entities[index] = this.#allocator.entityAt(slots[index]);
    return entities;
  }

  #relist(): void {
    const { size } = this;
    if (this.#lentUntil >= this.#phase.turn || this.#buffer.length < size) {
      this.#buffer = new Int32Array(size + (size >>> 2));
      this.#lentUntil = -1;
    }
    this.members.list(this.#buffer);
    this.#slots = this.#buffer.subarray(0, size);
    this.#listedRevision = this.revision;
  }
}
