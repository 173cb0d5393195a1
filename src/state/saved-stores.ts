import { componentNamed, Local } from '../world/components/component.ts';
import { COLUMN_CLASSES, type Codec } from '../world/components/field-codecs.ts';
import type { SlotSet } from '../world/entities/slot-set.ts';
import { describe, isRecord, keyFor } from '../world/plain-data.ts';
import type { InternTable } from '../world/storage/intern-table.ts';
import type { Storage } from '../world/storage/storage.ts';
import type { Store } from '../world/storage/store.ts';
import type { SaveData, SavedComponent } from './save-data.ts';
import { expectSound, refuse, refuseUnknown } from './save-error.ts';
import { isList, slotSet } from './saved-lists.ts';
import type { Snapshot, StoreSnapshot } from './snapshot.ts';

/** The store of the component that this world knows by a name, or else of the latest one defined with it. */
export function findStore(storage: Storage, name: string): Store | undefined {
  const component = storage.storeNamed(name)?.component ?? componentNamed(name);
  return component && storage.store(component);
}

/** Returns a function that checks a saved value and gives its number in the column. */
function encoder(
  label: string,
  codec: Codec,
  initial: unknown,
  table: InternTable,
): (value: unknown) => number {
  // Writes to a column are not checked, so any number may have been saved from one, and it has to open.
  const takesAnyNumber = codec.storage[0] === 'f';
  // Many entities share one outline or label; each distinct value is checked and encoded once.
  const known = new Map<unknown, number>();
  return (value = initial) => {
    if (takesAnyNumber && typeof value === 'number') return value;
    let stored = codec.kind === 'interned' ? known.get(keyFor(value)) : undefined;
    if (stored !== undefined) return stored;
    if (!codec.accepts(value)) {
      refuse(`${label} is ${describe(value)} but must be ${codec.expected}; convert it in migrate`);
    }
    stored = codec.encode(value, table);
    if (codec.kind === 'interned') known.set(keyFor(value), stored);
    return stored;
  };
}

function readStore(
  { component, schema }: Store,
  saved: SavedComponent,
  members: SlotSet,
  table: InternTable,
): StoreSnapshot {
  for (const name of Object.keys(saved.fields)) {
    if (!Object.hasOwn(component.fields, name)) refuseUnknown('field', `${schema.name}.${name}`);
  }
  const slots = members.list();
  const start = slots[0];
  const columns = schema.fields.map(({ name, codec, initial }) => {
    const column = new COLUMN_CLASSES[codec.storage](members.highest() + 1 - start);
    if (!Object.hasOwn(saved.fields, name)) return column.fill(codec.encode(initial, table));
    const values = saved.fields[name];
    expectSound(isList(values) && values.length === slots.length, `${schema.name}.${name}`);
    const encode = encoder(`${schema.name}.${name}`, codec, initial, table);
    for (let row = 0; row < slots.length; row++) column[slots[row] - start] = encode(values[row]);
    return column;
  });
  return { members, start, columns };
}

/** Checks a save's components against their definitions, and lays them out as columns. */
export function readStores(
  save: SaveData,
  storage: Storage,
  alive: SlotSet,
  table: InternTable,
): Snapshot['stores'] {
  const stores = new Map<Store, StoreSnapshot>();
  for (const [name, saved] of Object.entries(save.components)) {
    expectSound(
      isRecord(saved) && isRecord(saved.fields) && name !== Local.name,
      `component ${describe(name)}`,
    );
    const store = findStore(storage, name);
    if (!store && !saved.cosmetic) refuseUnknown('component', name);
    if (!store) continue;
    const members = slotSet(saved.slots, (slot) => alive.has(slot), `the slots of ${name}`);
    if (members.size > 0) stores.set(store, readStore(store, saved, members, table));
  }
  return stores;
}
