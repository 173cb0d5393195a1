import { Position, Renderable, Rotation } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import { ChangedSlots } from './changed-slots.ts';
import type { Kind, SlotTable } from './kind.ts';

const UNDRAWN = 255;

/** One component that gets an entity drawn. */
interface Form {
  readonly kind: number;
  readonly index: number;
  readonly query: Query;
}

/** Which kind draws each slot. It hands each kind the slots that have changed. */
export class DrawnEntities implements SlotTable {
  /** By slot, an index into the kinds. */
  kinds = new Uint8Array(0);
  forms = new Uint8Array(0);
  turns = new Uint8Array(0);
  quads = new Uint32Array(0);
  radii = new Float32Array(0);
  readonly #world: World;
  readonly #kinds: readonly Kind[];
  /** In order of precedence. */
  readonly #forms: readonly Form[];
  readonly #drawn: Query;
  readonly #turning: Query;
  readonly #changes: ChangedSlots;
  /** The kinds and quads by slot as of the last update. */
  #lastKinds = new Uint8Array(0);
  #lastQuads = new Uint32Array(0);
  /** Scratch lists: the slots under review, and those of one kind among them. */
  #reviewed = new Int32Array(0);
  #ofKind = new Int32Array(0);
  #drawnCount = 0;
  #turningCount = 0;
  #isStale = true;
  /** The queries' revisions, summed, when every slot was last classified. */
  #classifiedAt = -1;

  constructor(world: World, kinds: readonly Kind[]) {
    const all = [Position, Renderable];
    const any = kinds.flatMap(({ components }) => components);
    this.#world = world;
    this.#kinds = kinds;
    this.#forms = kinds.flatMap(({ components }, kind) =>
      components.map((component, index) => ({ kind, index, query: world.query(...all, component) })),
    );
    this.#drawn = world.query({ all, any });
    this.#turning = world.query({ all: [...all, Rotation], any });
    this.#changes = new ChangedSlots(world, [Renderable, ...any], [this.#drawn, this.#turning]);
  }

  /** The drawn slots, back to front. */
  get order(): Readonly<Int32Array> {
    return this.#drawn.slots;
  }

  /** The world has been replaced, so every record is in doubt. */
  forget(): void {
    this.#isStale = true;
    this.#classifiedAt = -1;
  }

  /** Brings every kind's records up to date. Returns whether any slot's kind or number of quads has changed. */
  update(): boolean {
    this.#reserve(this.#world.extent);
    let isKnown = this.#changes.gather() && !this.#isStale;
    this.#isStale = false;
    let count = 0;
    if (isKnown) {
      for (const slot of this.#changes.slots) this.#reviewed[count++] = this.#classify(slot);
      // A query reports a Position or Rotation that came or went earlier in this frame only in the next.
      isKnown = this.#drawnCount === this.#drawn.size && this.#turningCount === this.#turning.size;
    }
    if (!isKnown) count = this.#classifyAll();
    if (count === 0) return false;
    for (let kind = 0; kind < this.#kinds.length; kind++) this.#updateKind(kind, count);
    return this.#settle(count);
  }

  #classify(slot: number): number {
    const entity = this.#world.entityAt(slot);
    const form = this.#forms.find(({ query }) => query.has(entity));
    const turns = Number(this.#turning.has(entity));
    this.#drawnCount += Number(form !== undefined) - Number(this.kinds[slot] !== UNDRAWN);
    this.#turningCount += turns - this.turns[slot];
    this.kinds[slot] = form?.kind ?? UNDRAWN;
    this.forms[slot] = form?.index ?? 0;
    this.turns[slot] = turns;
    return slot;
  }

  #classifyAll(): number {
    // Revisions only rise, so their sum changes when any does.
    let revision = this.#turning.revision;
    for (let i = 0; i < this.#forms.length; i++) revision += this.#forms[i].query.revision;
    if (revision === this.#classifiedAt) {
      this.#reviewed.set(this.#drawn.slots);
      return this.#drawn.size;
    }
    this.#classifiedAt = revision;

    const { kinds, forms, turns } = this;
    kinds.fill(UNDRAWN);
    for (let form = this.#forms.length - 1; form >= 0; form--) {
      const { kind, index, query } = this.#forms[form];
      const { slots } = query;
      for (let i = 0; i < slots.length; i++) {
        kinds[slots[i]] = kind;
        forms[slots[i]] = index;
      }
    }
    turns.fill(0);
    const { slots } = this.#turning;
    for (let i = 0; i < slots.length; i++) turns[slots[i]] = 1;
    this.#drawnCount = this.#drawn.size;
    this.#turningCount = slots.length;

    const [reviewed, lastKinds] = [this.#reviewed, this.#lastKinds];
    let count = 0;
    for (let slot = 0; slot < kinds.length; slot++) {
      if (kinds[slot] !== UNDRAWN || lastKinds[slot] !== UNDRAWN) reviewed[count++] = slot;
    }
    return count;
  }

  #updateKind(kind: number, count: number): void {
    const [reviewed, ofKind, kinds] = [this.#reviewed, this.#ofKind, this.kinds];
    let found = 0;
    for (let i = 0; i < count; i++) if (kinds[reviewed[i]] === kind) ofKind[found++] = reviewed[i];
    if (found > 0) this.#kinds[kind].update(ofKind, found, this);
  }

  /** Lets kinds free what has left them, and says whether the draw list is out of date. */
  #settle(count: number): boolean {
    const { kinds, quads } = this;
    const [reviewed, lastKinds, lastQuads] = [this.#reviewed, this.#lastKinds, this.#lastQuads];
    let hasChanged = false;
    for (let i = 0; i < count; i++) {
      const slot = reviewed[i];
      const last = lastKinds[slot];
      if (last === kinds[slot] && lastQuads[slot] === quads[slot]) continue;
      if (last !== kinds[slot] && last !== UNDRAWN) this.#kinds[last].release?.(slot);
      lastKinds[slot] = kinds[slot];
      lastQuads[slot] = quads[slot];
      hasChanged = true;
    }
    return hasChanged;
  }

  #reserve(extent: number): void {
    if (extent <= this.kinds.length) return;
    const length = Math.ceil(extent * 1.25);
    this.kinds = copied(this.kinds, new Uint8Array(length).fill(UNDRAWN));
    this.forms = copied(this.forms, new Uint8Array(length));
    this.turns = copied(this.turns, new Uint8Array(length));
    this.quads = copied(this.quads, new Uint32Array(length));
    this.radii = copied(this.radii, new Float32Array(length));
    this.#lastKinds = copied(this.#lastKinds, new Uint8Array(length).fill(UNDRAWN));
    this.#lastQuads = copied(this.#lastQuads, new Uint32Array(length));
    this.#reviewed = new Int32Array(length);
    this.#ofKind = new Int32Array(length);
  }
}

function copied<T extends Uint8Array | Uint32Array | Float32Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
