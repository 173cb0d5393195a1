import { componentNamed, Local } from '../world/component.ts';
import { isLocalSlot, LAST_GENERATION, MAX_SLOTS, toEntity } from '../world/entity.ts';
import { COLUMN_CLASSES, type Codec } from '../world/field.ts';
import { InternTable } from '../world/intern-table.ts';
import type { Changes } from '../world/journal.ts';
import { copyPlain, describe, isRecord, keyFor } from '../world/plain-data.ts';
import { type LiveQuery, queryKey } from '../world/query.ts';
import type { Resource } from '../world/resource.ts';
import { SlotSet } from '../world/slot-set.ts';
import type { Storage } from '../world/storage.ts';
import type { Store } from '../world/store.ts';
import type { WorldState } from '../world/world-state.ts';
import { addNewKeys } from './resource-keys.ts';
import type { SaveData, SavedChanges, SavedComponent } from './save-data.ts';
import { expectSound, refuse } from './save-error.ts';
import type { Snapshot, StoreSnapshot } from './snapshot.ts';

const MIGRATE = 'define it before loading, or rename or delete it in migrate';

/** Each query costs a pass over the world, so a file may not have a load make any number of them. */
const MAX_QUERIES_MADE = 1024;

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

function wholeNumbers(list: unknown, most: number, part: string): number[] {
  expectSound(isList(list), part);
  const numbers = Array.from(list) as number[];
  expectSound(
    numbers.every((value) => Number.isInteger(value) && value >= 0 && value <= most),
    part,
  );
  return numbers;
}

function slotSet(list: unknown, isAllowed: (slot: number) => boolean, part: string): SlotSet {
  const slots = wholeNumbers(list, MAX_SLOTS - 1, part);
  expectSound(
    slots.every((slot, row) => slot > (row > 0 ? slots[row - 1] : 0) && isAllowed(slot)),
    part,
  );
  return SlotSet.from(slots);
}

function findStore(storage: Storage, name: string): Store | undefined {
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
  { schema }: Store,
  saved: SavedComponent,
  members: SlotSet,
  table: InternTable,
): StoreSnapshot {
  for (const name of Object.keys(saved.fields)) {
    if (!schema.byName.has(name))
      refuse(`the game has no field ${describe(`${schema.name}.${name}`)}; ${MIGRATE}`);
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

function readStores(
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
    if (!store && !saved.cosmetic) refuse(`the game has no component ${describe(name)}; ${MIGRATE}`);
    if (!store) continue;
    const members = slotSet(saved.slots, (slot) => alive.has(slot), `the slots of ${name}`);
    if (members.size > 0) stores.set(store, readStore(store, saved, members, table));
  }
  return stores;
}

function readResources(save: SaveData, { resources }: WorldState): Snapshot['resources'] {
  const values = new Map<Resource<object>, object>();
  for (const [name, saved] of Object.entries(save.resources)) {
    expectSound(isRecord(saved), `resource ${describe(name)}`);
    const resource =
      resources.named(name) ?? refuse(`the game has no resource ${describe(name)}; ${MIGRATE}`);
    const value = copyPlain(saved, `Resource ${name}`);
    addNewKeys(value, resource.initial, Object.hasOwn(save.deleted, name) ? save.deleted[name] : []);
    values.set(resource, value);
  }
  return values;
}

function readEvents(save: SaveData): Snapshot['events'] {
  return new Map(
    Object.entries(save.events).map(([name, list]) => {
      expectSound(Array.isArray(list), 'its events');
      return [name, list.map((event) => copyPlain(event, `Event ${name}`))];
    }),
  );
}

/** Makes a query that steps ask for: made by the next of them, it would find that everything had just entered. */
function makeQuery(saved: SavedChanges, storage: Storage): LiveQuery | undefined {
  const lists = [saved.all, saved.any, saved.none].map((names) =>
    [...new Set(names)].map((name) => findStore(storage, name)),
  );
  if (lists.flat().includes(undefined) || storage.queries.all.length >= MAX_QUERIES_MADE) return undefined;
  const [all, any, none] = lists as Store[][];
  return Object.assign(storage.queries.find({ all, any, none }), { isLate: true, isUnmade: true });
}

function readChanges(save: SaveData, storage: Storage, alive: SlotSet): Snapshot['changes'] {
  const changes = new Map<LiveQuery, Changes>();
  for (const saved of save.changes) {
    const lists = [saved?.all, saved?.any, saved?.none];
    expectSound(lists.every(Array.isArray), 'its queries');
    const query = storage.queries.withKey(queryKey(lists)) ?? (saved.inStep && makeQuery(saved, storage));
    if (!query) continue;
    if (saved.inStep) query.isAskedInStep = true;
    changes.set(query, {
      entered: slotSet(saved.entered, (slot) => alive.has(slot), 'its queries'),
      exited: wholeNumbers(saved.exited, Number.MAX_SAFE_INTEGER, 'its queries').map(toEntity),
    });
  }
  return changes;
}

/** Checks every part of a save and fits it to the game's definitions, without touching the game's state. */
export function snapshotOfSave(save: SaveData, state: WorldState): Snapshot {
  const { tick, components, resources, deleted, events, plugins, changes } = save;
  expectSound(
    [components, resources, deleted, events, plugins].every(isRecord) && Array.isArray(changes),
    'its contents',
  );
  expectSound(Number.isSafeInteger(tick) && tick >= 0, 'its tick');
  const random = wholeNumbers(save.random, 2 ** 32 - 1, 'its generator');
  expectSound(random.length === 4, 'its generator');
  expectSound(save.generations?.length <= MAX_SLOTS, 'its generations');
  const generations = Uint32Array.from(wholeNumbers(save.generations, LAST_GENERATION, 'its generations'));
  const canLive = (slot: number): boolean => !isLocalSlot(slot) && generations[slot] < LAST_GENERATION;
  const alive = slotSet(save.slots, canLive, 'its entities');
  const table = new InternTable();
  return {
    tick,
    random,
    alive,
    generations,
    stores: readStores(save, state.storage, alive, table),
    texts: table.freeze(),
    resources: readResources(save, state),
    events: readEvents(save),
    changes: readChanges(save, state.storage, alive),
  };
}
