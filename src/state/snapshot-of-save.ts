import { type Entity, isLocalSlot, LAST_GENERATION, MAX_SLOTS } from '../world/entities/entity.ts';
import type { SlotSet } from '../world/entities/slot-set.ts';
import { copyPlain, isRecord } from '../world/plain-data.ts';
import type { Changes } from '../world/queries/journal.ts';
import { type LiveQuery, queryKey } from '../world/queries/query.ts';
import { InternTable } from '../world/storage/intern-table.ts';
import type { Storage } from '../world/storage/storage.ts';
import type { WorldState } from '../world/world-state.ts';
import type { SaveData, SavedChanges } from './save-data.ts';
import { checkIntact } from './save-error.ts';
import { slotSet, wholeNumbers } from './saved-lists.ts';
import { readResources } from './saved-resources.ts';
import { componentsNamed, readStores } from './saved-stores.ts';
import type { Snapshot } from './snapshot.ts';

/** Each query costs a pass over the world, so a file may not have a load make any number of them. */
const MAX_QUERIES_MADE = 1024;

/** A replay loads its save again and again, so each world gives a warning only once. */
const warned = new WeakMap<WorldState, Set<string>>();

function readEvents(save: SaveData): Snapshot['events'] {
  return new Map(
    Object.entries(save.events).map(([name, list]) => {
      checkIntact(Array.isArray(list), 'its events');
      return [name, list.map((event) => copyPlain(event, `Event ${name}`))];
    }),
  );
}

/** Makes a query that steps ask for: made by the next of them, it would find that everything had just entered. */
function makeQuery(saved: SavedChanges, storage: Storage): LiveQuery | undefined {
  const lists = [saved.all, saved.any, saved.none].map((names) =>
    [...new Set(names)].map((name) => componentsNamed(storage, name)[0]),
  );
  if (!lists.flat().every(Boolean) || storage.queries.all.length >= MAX_QUERIES_MADE) return undefined;
  const [all, any, none] = lists.map((list) => list.map((component) => storage.store(component)));
  return Object.assign(storage.queries.find({ all, any, none }), { isLate: true, isUnmade: true });
}

function readChanges(save: SaveData, alive: SlotSet): Map<SavedChanges, Changes> {
  const changes = new Map<SavedChanges, Changes>();
  for (const saved of save.changes) {
    const isNames = (list: unknown): boolean =>
      Array.isArray(list) && list.every((name) => typeof name === 'string');
    checkIntact([saved?.all, saved?.any, saved?.none].every(isNames), 'its queries');
    changes.set(saved, {
      entered: slotSet(saved.entered, (slot) => alive.has(slot), 'its queries'),
      exited: Array.from(
        wholeNumbers(saved.exited, Number.MAX_SAFE_INTEGER, 'its queries'),
      ) as unknown as Entity[],
    });
  }
  return changes;
}

function findQueries(changes: Map<SavedChanges, Changes>, storage: Storage): Snapshot['changes'] {
  const byQuery = new Map<LiveQuery, Changes>();
  for (const [saved, news] of changes) {
    const key = queryKey([saved.all, saved.any, saved.none]);
    const query = storage.queries.byKey.get(key) ?? (saved.inStep && makeQuery(saved, storage));
    if (!query) continue;
    if (saved.inStep) query.isAskedInStep = true;
    byQuery.set(query, news);
  }
  return byQuery;
}

function warnOnce(state: WorldState, warnings: readonly string[]): void {
  const given = warned.get(state) ?? new Set();
  for (const warning of warnings) if (!given.has(warning)) console.warn(warning);
  warned.set(state, new Set([...given, ...warnings]));
}

/**
 * Checks every part of a save and fits it to the game's definitions. A refused save leaves the world untouched.
 * `isOlder` says that it is from an earlier version of the game.
 */
export function snapshotOfSave(save: SaveData, state: WorldState, isOlder: boolean): Snapshot {
  const { tick, components, resources, deleted, events, plugins, changes } = save;
  checkIntact(
    [components, resources, deleted, events, plugins].every(isRecord) && Array.isArray(changes),
    'its manifest',
  );
  checkIntact(Number.isSafeInteger(tick) && tick >= 0, 'its tick');
  const random = wholeNumbers(save.random, 2 ** 32 - 1, 'its generator');
  checkIntact(random.length === 4, 'its generator');
  checkIntact(save.generations?.length <= MAX_SLOTS && !save.generations[0], 'its generations');
  const generations = new Uint32Array(wholeNumbers(save.generations, LAST_GENERATION, 'its generations'));
  const canLive = (slot: number): boolean => !isLocalSlot(slot) && generations[slot] < LAST_GENERATION;
  const alive = slotSet(save.slots, canLive, 'its entities');
  const table = new InternTable();
  const { storage } = state;
  const warnings: string[] = [];
  const stores = readStores(save, storage, alive, table);
  const values = {
    resources: readResources(save, state.resources, isOlder, warnings),
    events: readEvents(save),
  };
  const news = readChanges(save, alive);

  // Nothing below can refuse the save. Making a store ties its name to one definition for the life of the world.
  warnOnce(state, warnings);
  return {
    tick,
    random,
    alive,
    generations,
    stores: new Map(Array.from(stores, ([component, store]) => [storage.store(component), store])),
    texts: table.texts,
    ...values,
    changes: findQueries(news, storage),
  };
}
