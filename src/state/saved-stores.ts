import {
  type AnyComponent,
  componentDefinitions,
  Local,
  Name,
  schemaOf,
} from '../world/components/component.ts';
import { COLUMN_CLASSES } from '../world/components/field-codecs.ts';
import type { Field, Schema } from '../world/components/schema.ts';
import { makeEntity } from '../world/entities/entity.ts';
import type { SlotSet } from '../world/entities/slot-set.ts';
import { describe, isRecord, keyFor } from '../world/plain-data.ts';
import type { InternTable } from '../world/storage/intern-table.ts';
import type { Storage } from '../world/storage/storage.ts';
import { bestFit, fits, type Shape } from './best-fit.ts';
import type { SaveData, SavedComponent } from './save-data.ts';
import { checkIntact, refuse, refuseUnknown } from './save-error.ts';
import { isList, slotSet } from './saved-lists.ts';
import type { StoreSnapshot } from './snapshot.ts';

/** The definition that this world uses for a name, or else those that it could use. */
export function componentsNamed(storage: Storage, name: string): AnyComponent[] {
  const used = storage.storeNamed(name)?.component;
  return used ? [used] : componentDefinitions.named(name);
}

const shapeOf = ({ fields, cosmetic }: AnyComponent | SavedComponent): Shape => ({
  keys: Object.keys(fields),
  cosmetic,
});

function definitionOf(storage: Storage, name: string, saved: SavedComponent): AnyComponent | undefined {
  const component = bestFit(shapeOf(saved), componentsNamed(storage, name), shapeOf);
  // Older saves may hold a game's own cosmetic Name, which a server that lacks it has always left out.
  return component === Name && saved.cosmetic && !fits(shapeOf(saved), shapeOf(Name)) ? undefined : component;
}

/** Returns a function that checks a saved value and gives its number in the column. */
function encoder(
  { codec, initial }: Field,
  table: InternTable,
  reject: (value: unknown, slot: number, wanted: string) => never,
): (value: unknown, slot: number) => number {
  // Writes to a column are not checked, so NaN and Infinity may have been saved from one, and they have to open.
  const takesAnyNumber = codec.storage[0] === 'f';
  const isSingle = codec.storage === 'f32';
  // Many entities share one outline or label; each distinct value is checked and encoded once.
  const known = new Map<unknown, number>();
  return (saved, slot) => {
    const value = saved === undefined ? initial : saved;
    if (takesAnyNumber && typeof value === 'number') {
      const overflows = isSingle && Number.isFinite(value) && !Number.isFinite(Math.fround(value));
      return overflows && saved !== undefined
        ? reject(value, slot, 'within ±3.4e38, the range of an f32')
        : value;
    }
    let stored = codec.kind === 'interned' ? known.get(keyFor(value)) : undefined;
    if (stored !== undefined) return stored;
    if (!codec.accepts(value)) reject(value, slot, codec.expected);
    stored = codec.encode(value, table);
    if (codec.kind === 'interned') known.set(keyFor(value), stored);
    return stored;
  };
}

function readStore(
  save: SaveData,
  component: AnyComponent,
  members: SlotSet,
  table: InternTable,
): StoreSnapshot {
  const saved = save.components[component.name];
  for (const name of Object.keys(saved.fields)) {
    if (!Object.hasOwn(component.fields, name)) refuseUnknown('field', `${component.name}.${name}`);
  }
  const slots = members.list();
  const start = slots[0];
  const columns = (schemaOf(component) as Schema).fields.map((field) => {
    const { name, codec, initial } = field;
    const column = new COLUMN_CLASSES[codec.storage](members.highest() + 1 - start);
    if (!Object.hasOwn(saved.fields, name)) return column.fill(codec.encode(initial, table));
    const values = saved.fields[name];
    const label = `${component.name}.${name}`;
    checkIntact(isList(values) && values.length === slots.length, label);
    const encode = encoder(field, table, (value, slot, wanted) => {
      const fix = save.fromJson ? 'correct the JSON, or convert it in migrate' : 'convert it in migrate';
      const entity = makeEntity(slot, save.generations[slot]);
      return refuse(`${label} is ${describe(value)} but must be ${wanted}, on entity ${entity}; ${fix}`);
    });
    for (let row = 0; row < slots.length; row++) column[slots[row] - start] = encode(values[row], slots[row]);
    return column;
  });
  return { members, start, columns };
}

/** Checks a save's components against their definitions, and lays them out as columns. It makes no store. */
export function readStores(
  save: SaveData,
  storage: Storage,
  alive: SlotSet,
  table: InternTable,
): Map<AnyComponent, StoreSnapshot> {
  const stores = new Map<AnyComponent, StoreSnapshot>();
  for (const [name, saved] of Object.entries(save.components)) {
    checkIntact(
      isRecord(saved) && isRecord(saved.fields) && name !== Local.name,
      `component ${describe(name)}`,
    );
    const component = definitionOf(storage, name, saved);
    if (!component && !saved.cosmetic) refuseUnknown('component', name);
    if (!component) continue;
    const members = slotSet(saved.slots, (slot) => alive.has(slot), `the slots of ${name}`);
    if (members.size > 0) stores.set(component, readStore(save, component, members, table));
  }
  return stores;
}
