import { COLUMN_CLASSES } from '../world/components/field-codecs.ts';
import { isLocalSlot } from '../world/entities/entity.ts';
import { namesOf } from '../world/queries/query.ts';
import type { InternTable } from '../world/storage/intern-table.ts';
import type { Store } from '../world/storage/store.ts';
import type { WorldState } from '../world/world-state.ts';
import { deletedKeys, type KeyPath } from './resource-keys.ts';
import { type Snapshot, takeSnapshot } from './snapshot.ts';

/** One component in a save. */
export interface SavedComponent {
  /** A game that does not define a cosmetic component opens the save without it. */
  cosmetic: boolean;
  /** The slots that have it, ascending. */
  slots: ArrayLike<number>;
  /** For each field, a value for each of `slots`. Undefined stands for the field's default. */
  fields: Record<string, ArrayLike<unknown>>;
}

/** Who entered and left one query, for the next step to read. The query is given by its components' names. */
export interface SavedChanges {
  all: string[];
  any: string[];
  none: string[];
  /** Whether steps ask the world for it, so that a game which has not made it yet must do so. */
  inStep: boolean;
  /** Slots. */
  entered: ArrayLike<number>;
  /** Entities. */
  exited: ArrayLike<number>;
}

/** What a save says of the game that wrote it. */
export interface Identity {
  name: string;
  version: number;
  stepRate: number;
}

/** A save as plain data, which `migrate` may edit. Components, resources, events and plugins go by name. */
export interface SaveData extends Identity {
  tick: number;
  /** The four words of `world.random`. */
  random: ArrayLike<number>;
  /** The slots of living entities, ascending. */
  slots: ArrayLike<number>;
  /** For every slot from 0 on, how many entities it has lost. */
  generations: ArrayLike<number>;
  components: Record<string, SavedComponent>;
  resources: Record<string, Record<string, unknown>>;
  /** By resource: keys of its starting value that were deleted in play, and so are not to be filled in. */
  deleted: Record<string, KeyPath[]>;
  events: Record<string, unknown[]>;
  changes: SavedChanges[];
  plugins: Record<string, unknown>;
  /** @internal Whether it was made from the JSON form, which a person may have edited. */
  fromJson?: boolean;
}

function describeStore(
  { component, schema, columns }: Store,
  slots: Int32Array,
  table: InternTable,
): SavedComponent {
  const fields: SavedComponent['fields'] = {};
  for (const { name, codec, index } of schema.fields) {
    const column = columns[index];
    const isNumeric = codec.kind === 'number' || codec.kind === 'entity';
    const values = isNumeric ? new COLUMN_CLASSES[codec.storage](slots.length) : new Array(slots.length);
    for (let row = 0; row < slots.length; row++) values[row] = codec.decode(column[slots[row]], table);
    fields[name] = values;
  }
  return { cosmetic: component.cosmetic, slots, fields };
}

/** The generations without those of `Local` slots, up to the last slot that the simulation has used. */
function sharedGenerations({ generations, alive }: Snapshot): Uint32Array {
  let last = 0;
  for (let slot = 1; slot < generations.length; slot++) {
    if (isLocalSlot(slot)) generations[slot] = 0;
    else if (generations[slot] > 0 || alive.has(slot)) last = slot;
  }
  return generations.subarray(0, last + 1);
}

/** The world's part of a save. */
export function describeWorld(state: WorldState): Omit<SaveData, keyof Identity | 'plugins'> {
  const snapshot = takeSnapshot(state);
  const slots = snapshot.alive.list();
  return {
    tick: snapshot.tick,
    random: snapshot.random,
    slots,
    generations: sharedGenerations(snapshot),
    components: Object.fromEntries(
      Array.from(snapshot.stores, ([store, { members }]) => [
        store.schema.name,
        describeStore(store, members.list(), state.storage.table),
      ]),
    ),
    resources: Object.fromEntries(
      Array.from(snapshot.resources, ([{ name }, value]) => [name, value as Record<string, unknown>]),
    ),
    deleted: Object.fromEntries(
      Array.from(
        snapshot.resources,
        ([{ name, initial }, value]) => [name, deletedKeys(value, initial)] as const,
      ).filter(([, paths]) => paths.length > 0),
    ),
    events: Object.fromEntries(snapshot.events),
    changes: Array.from(snapshot.changes, ([{ terms, isAskedInStep }, { entered, exited }]) => ({
      all: namesOf(terms.all),
      any: namesOf(terms.any),
      none: namesOf(terms.none),
      inStep: isAskedInStep,
      entered: entered.list(),
      exited: Float64Array.from(exited, Number),
    })),
  };
}
