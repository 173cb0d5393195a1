import type { Field } from '../components/schema.ts';
import { slotOf } from '../entities/entity.ts';
import type { Storage } from '../storage/storage.ts';
import type { RowOwner, Store } from '../storage/store.ts';
import { type FieldAccessor, fieldAccessor, type SlowPath } from './field-accessor.ts';
import { Row } from './row.ts';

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
  readonly #accessors: readonly FieldAccessor[];
  readonly #Class: typeof Row;
  readonly #bySlot: (Row | undefined)[] = [];

  constructor(store: Store, storage: Storage) {
    const { name, fields } = store.schema;
    this.#store = store;
    this.#storage = storage;
    this.#accessors = fields.map((field) => fieldAccessor(field, storage.table, this.#slowPath(field)));
    this.#Class = { [name]: class extends Row {} }[name];
    this.rebind();
  }

  /** The row of a slot that has the component. */
  at(slot: number): Row {
    return (slot < this.#bySlot.length && this.#bySlot[slot]) || this.#create(slot);
  }

  rebind(): void {
    const { columns, changes } = this.#store;
    const { marks, pages } = changes;
    for (const [index, { bind }] of this.#accessors.entries()) bind({ column: columns[index], marks, pages });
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
    const row = new this.#Class(slot, this.#storage.allocator.entityAt(slot));
    for (let index = 0; index < fields.length; index++) {
      Object.defineProperty(row, fields[index].name, this.#accessors[index].descriptor);
    }
    while (this.#bySlot.length < slot) this.#bySlot.push(undefined);
    this.#bySlot[slot] = row;
    return row;
  }

  #cutOff(row: Row): void {
    this.#bySlot[row.$slot] = undefined;
    Row.cutOff(row, this.#store.read(row.$slot));
  }

  /** A rollback can bring back the entity of a row that was cut off. The row then finds it again by its handle. */
  #slowPath({ name }: Field): SlowPath {
    const store = this.#store;
    const storage = this.#storage;
    const isHeld = (row: Row): boolean =>
      storage.allocator.isAlive(Row.entityOf(row)) && store.members.has(slotOf(Row.entityOf(row)));
    return {
      read: (row) => ((!isHeld(row) && Row.lastValuesOf(row)) || store.read(slotOf(Row.entityOf(row))))[name],
      write(row, value) {
        const entity = Row.entityOf(row);
        store.schema.checkField(name, value, entity, storage);
        if (isHeld(row)) store.write(slotOf(entity), { [name]: value }, false);
        else Object.assign(Row.lastValuesOf(row) ?? {}, { [name]: value });
      },
    };
  }
}

/** The rows of a store, made on first use. */
export function rowsOf(store: Store, storage: Storage): ComponentRows {
  store.rows ??= new ComponentRows(store, storage);
  return store.rows as ComponentRows;
}
