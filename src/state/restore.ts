import type { Column } from '../world/components/field-types.ts';
import { isLocalBlock, isLocalSlot, slotOf } from '../world/entities/entity.ts';
import { SlotSet } from '../world/entities/slot-set.ts';
import { copyPlain } from '../world/plain-data.ts';
import type { Changes } from '../world/queries/journal.ts';
import type { Storage } from '../world/storage/storage.ts';
import type { Store } from '../world/storage/store.ts';
import type { WorldState } from '../world/world-state.ts';
import { rememberCopy, type Snapshot, unchangedCopy } from './snapshot.ts';

const EMPTY = new SlotSet();

/** Copies values into a column from the slot `start` on, stepping over the blocks of `Local` entities. */
function copyShared(values: Column, column: Column, start: number): void {
  const end = start + values.length;
  for (let from = start; from < end; ) {
    let block = from >>> 5;
    while (!isLocalBlock(block)) block++;
    const to = Math.min(end, block << 5);
    if (from < to) column.set(values.subarray(from - start, to - start), from);
    from = (block + 1) << 5;
  }
}

// Only what differs is despawned and spawned, so a rollback of a few steps does little bookkeeping.
function restoreEntities(storage: Storage, { alive, generations }: Snapshot): void {
  const { allocator } = storage;
  storage.reach(generations.length);
  for (const slot of allocator.alive.list()) {
    const stays = isLocalSlot(slot) || (alive.has(slot) && generations[slot] === allocator.generations[slot]);
    if (!stays) storage.vacate(slot);
  }
  copyShared(generations, allocator.generations, 0);
  copyShared(
    new Uint32Array(allocator.extent - generations.length),
    allocator.generations,
    generations.length,
  );
  allocator.wake();
  allocator.rescan();
  allocator.alive.forEachDifference(alive, (slot) => {
    storage.occupy(slot);
    storage.announce(slot, []);
  });
}

function restoreMembers(storage: Storage, store: Store, { stores }: Snapshot): void {
  store.members.forEachDifference(stores.get(store)?.members ?? EMPTY, (slot) => {
    if (store.members.has(slot)) return storage.detach(slot, store);
    storage.attach(slot, store);
    store.changes.mark(slot);
    storage.announceAdded(slot, store);
  });
}

function restoreValues({ table }: Storage, store: Store, { stores, texts }: Snapshot): void {
  const saved = stores.get(store);
  if (!saved) return;
  let isExact = true;
  if (unchangedCopy(store) !== saved) {
    for (const { codec, index } of store.schema.fields) {
      const column = store.columns[index];
      copyShared(saved.columns[index], column, saved.start);
      if (codec.kind !== 'interned' || table.texts === texts) continue;
      isExact = false;
      for (const slot of saved.members.list()) column[slot] = table.intern(texts.get(column[slot]) ?? '');
    }
  }
  store.markAll();
  if (isExact) rememberCopy(store, saved);
}

function restoreResources({ resources }: WorldState, saved: Snapshot['resources']): void {
  for (const resource of new Set([...resources.values.keys(), ...saved.keys()])) {
    if (resource.local) continue;
    const value = resources.get(resource);
    for (const key of Object.keys(value)) Reflect.deleteProperty(value, key);
    Object.assign(value, copyPlain(saved.get(resource) ?? resource.initial, resource.name));
  }
}

function restoreEvents({ events }: WorldState, saved: Snapshot['events']): void {
  for (const name of saved.keys()) events.named(name);
  for (const { name, type, forSteps, forFrames } of events.lists) {
    if (type?.local) continue;
    forSteps.open = saved.get(name)?.map((event) => copyPlain(event, name)) ?? [];
    forFrames.open = [];
  }
}

function restoreChanges(open: Changes, saved: Changes | undefined): void {
  const { entered } = open;
  entered.forEachDifference(saved?.entered ?? EMPTY, (slot) => entered.delete(slot) || entered.add(slot));
  open.exited = [...open.exited.filter((entity) => isLocalSlot(slotOf(entity))), ...(saved?.exited ?? [])];
}

/**
 * Makes a world what it was at a snapshot. `Local` entities stay as they are. Frame systems see the difference
 * as entities entering and leaving their queries; step systems see what they would have seen then.
 */
export function restore(state: WorldState, snapshot: Snapshot): void {
  const { observer } = state.storage;
  if (observer) observer.restoring(() => restoreAll(state, snapshot));
  else restoreAll(state, snapshot);
}

function restoreAll(state: WorldState, snapshot: Snapshot): void {
  const { storage } = state;
  state.tick = snapshot.tick;
  state.random.words.set(snapshot.random);
  restoreEntities(storage, snapshot);
  for (const store of storage.stores) restoreMembers(storage, store, snapshot);
  storage.releaseRows();
  for (const store of storage.stores) restoreValues(storage, store, snapshot);
  restoreResources(state, snapshot.resources);
  restoreEvents(state, snapshot.events);
  for (const query of storage.queries.all) {
    const saved = snapshot.changes.get(query);
    restoreChanges(query.stepJournal.open, saved);
    query.isUnmade = query.isLate && !saved;
  }
}
