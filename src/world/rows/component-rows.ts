import type { Field } from '../components/schema.ts';
import { type Entity, slotOf } from '../entities/entity.ts';
import type { Storage } from '../storage/storage.ts';
import type { RowOwner, Store } from '../storage/store.ts';
import { fieldAccessor, type SlowPath, slowAccessor } from './field-accessor.ts';
import { NO_SLOT, Row } from './row.ts';

/**
 * Every second class of row extends this, so that `$slot` does not lie at one offset in all of them. If it did,
 * Chromium would share one slower lookup among the classes, and rows would take twice as long.
 */
class PaddedRow extends Row {
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: it only takes up room
  #padding = 0;
}

let classCount = 0;

interface Layout {
  readonly Class: typeof Row;
  readonly accessors: readonly PropertyDescriptor[];
}

/**
 * The rows of one component in one world. Each is made when first asked for, and belongs to one entity for good.
 *
 * A row stays on its slot after its entity has gone, since the columns still hold the last values. It is cut off, with
 * a copy of them, only when they are about to be overwritten. So a loop that despawns an entity and then reads its row
 * stays on the fast path.
 */
export class ComponentRows implements RowOwner {
  readonly #store: Store;
  readonly #storage: Storage;
  readonly #slowPaths: readonly SlowPath[];
  #bySlot: (Row | undefined)[] = [];
  /** The class and properties of rows on the store's present arrays. They are made with the first row. */
  #layout: Layout | undefined;

  constructor(store: Store, storage: Storage) {
    this.#store = store;
    this.#storage = storage;
    this.#slowPaths = store.schema.fields.map((field) => this.#slowPath(field));
  }

  /** The row of a slot that has the component. */
  at(slot: number): Row {
    return (slot < this.#bySlot.length && this.#bySlot[slot]) || this.#create(slot);
  }

  /** The rows made so far lead to the old arrays. They go on working by their handles, and new ones replace them. */
  rebind(): void {
    const { fields } = this.#store.schema;
    const accessors = this.#slowPaths.map(slowAccessor);
    for (const row of this.#bySlot) {
      if (!row) continue;
      this.#cutOff(row);
      for (const { name, index } of fields) Object.defineProperty(row, name, accessors[index]);
    }
    this.#bySlot = [];
    this.#layout = undefined;
    this.#storage.rowEpoch++;
  }

  release(slot: number): void {
    const row = slot < this.#bySlot.length ? this.#bySlot[slot] : undefined;
    if (row && Row.entityOf(row) !== this.#storage.allocator.entityAt(slot)) this.#cutOff(row);
  }

  releaseVacant(): void {
    for (const row of this.#bySlot) if (row && !this.#store.members.has(row.$slot)) this.#cutOff(row);
  }

  #create(slot: number): Row {
    const { fields } = this.#store.schema;
    this.#layout ??= this.#makeLayout();
    const { Class, accessors } = this.#layout;
    const row = new Class(this.#storage.allocator.entityAt(slot));
    Object.defineProperty(row, '$slot', { value: slot, writable: true });
    for (let index = 0; index < fields.length; index++)
      Object.defineProperty(row, fields[index].name, accessors[index]);
    while (this.#bySlot.length < slot) this.#bySlot.push(undefined);
    this.#bySlot[slot] = row;
    return row;
  }

  #makeLayout(): Layout {
    const { schema, columns, changes } = this.#store;
    const { table } = this.#storage;
    const Base = classCount++ % 2 === 0 ? Row : PaddedRow;
    return {
      Class: { [schema.name]: class extends Base {} }[schema.name],
      accessors: schema.fields.map((field) =>
        fieldAccessor(field, columns[field.index], changes, table, this.#slowPaths[field.index]),
      ),
    };
  }

  #cutOff(row: Row): void {
    this.#bySlot[row.$slot] = undefined;
    Row.cutOff(row, this.#store.read(row.$slot));
  }

  /** A row that is cut off goes by its handle, since its entity may be alive, or be brought back by a rollback. */
  #slowPath({ name, index }: Field): SlowPath {
    const store = this.#store;
    const storage = this.#storage;
    const isHeld = (entity: Entity): boolean =>
      storage.allocator.isAlive(entity) && store.members.has(slotOf(entity));
    const valuesOf = (row: Row): Record<string, unknown> => {
      const entity = Row.entityOf(row);
      const last = Row.lastValuesOf(row);
      return last && !isHeld(entity) ? last : Object.assign(last ?? {}, store.read(slotOf(entity)));
    };
    return {
      read: (row) => valuesOf(row)[name],
      write(row, value) {
        const entity = Row.entityOf(row);
        store.schema.checkField(name, value, entity, storage);
        if (row.$slot !== NO_SLOT || isHeld(entity))
          store.write(slotOf(entity), Object.assign([], { [index]: value }), false);
        valuesOf(row)[name] = value;
      },
    };
  }
}

/** The rows of a store, made on first use. */
export function rowsOf(store: Store, storage: Storage): ComponentRows {
  if (!store.rows) {
    store.rows = new ComponentRows(store, storage);
    store.grow(storage.allocator.capacity);
  }
  return store.rows as ComponentRows;
}
