import { type Entity, isLocalSlot, LAST_GENERATION, MAX_SLOTS } from '../world/entities/entity.ts';
import type { SlotSet } from '../world/entities/slot-set.ts';
import { copyPlain, describe, isRecord } from '../world/plain-data.ts';
import type { Changes } from '../world/queries/journal.ts';
import { type LiveQuery, queryKey } from '../world/queries/query.ts';
import type { Resource } from '../world/resource.ts';
import { InternTable } from '../world/storage/intern-table.ts';
import type { Storage } from '../world/storage/storage.ts';
import type { Store } from '../world/storage/store.ts';
import type { WorldState } from '../world/world-state.ts';
import { addNewKeys } from './resource-keys.ts';
import type { SaveData, SavedChanges } from './save-data.ts';
import { expectSound, refuseUnknown } from './save-error.ts';
import { slotSet, wholeNumbers } from './saved-lists.ts';
import { findStore, readStores } from './saved-stores.ts';
import type { Snapshot } from './snapshot.ts';

/** Each query costs a pass over the world, so a file may not have a load make any number of them. */
const MAX_QUERIES_MADE = 1024;

function readResources(save: SaveData, { resources }: WorldState): Snapshot['resources'] {
  const values = new Map<Resource<object>, object>();
  for (const [name, saved] of Object.entries(save.resources)) {
    expectSound(isRecord(saved), `resource ${describe(name)}`);
    const resource = resources.named(name) ?? refuseUnknown('resource', name);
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
    const query = storage.queries.byKey.get(queryKey(lists)) ?? (saved.inStep && makeQuery(saved, storage));
    if (!query) continue;
    if (saved.inStep) query.isAskedInStep = true;
    changes.set(query, {
      entered: slotSet(saved.entered, (slot) => alive.has(slot), 'its queries'),
      exited: Array.from(
        wholeNumbers(saved.exited, Number.MAX_SAFE_INTEGER, 'its queries'),
      ) as unknown as Entity[],
    });
  }
  return changes;
}

/** Checks every part of a save and fits it to the game's definitions, without touching the game's state. */
export function snapshotOfSave(save: SaveData, state: WorldState): Snapshot {
  const { tick, components, resources, deleted, events, plugins, changes } = save;
  expectSound(
    [components, resources, deleted, events, plugins].every(isRecord) && Array.isArray(changes),
    'its manifest',
  );
  expectSound(Number.isSafeInteger(tick) && tick >= 0, 'its tick');
  const random = wholeNumbers(save.random, 2 ** 32 - 1, 'its generator');
  expectSound(random.length === 4, 'its generator');
  expectSound(save.generations?.length <= MAX_SLOTS && !save.generations[0], 'its generations');
  const generations = new Uint32Array(wholeNumbers(save.generations, LAST_GENERATION, 'its generations'));
  const canLive = (slot: number): boolean => !isLocalSlot(slot) && generations[slot] < LAST_GENERATION;
  const alive = slotSet(save.slots, canLive, 'its entities');
  const table = new InternTable();
  return {
    tick,
    random,
    alive,
    generations,
    stores: readStores(save, state.storage, alive, table),
    texts: table.texts,
    resources: readResources(save, state),
    events: readEvents(save),
    changes: readChanges(save, state.storage, alive),
  };
}
