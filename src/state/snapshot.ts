import { COLUMN_CLASSES } from '../world/components/field-codecs.ts';
import type { Column } from '../world/components/field-types.ts';
import { isLocalSlot, slotOf } from '../world/entities/entity.ts';
import type { SlotSet } from '../world/entities/slot-set.ts';
import { copyPlain } from '../world/plain-data.ts';
import type { Changes } from '../world/queries/journal.ts';
import type { LiveQuery } from '../world/queries/query.ts';
import type { Resource } from '../world/resource.ts';
import type { Store } from '../world/storage/store.ts';
import type { WorldState } from '../world/world-state.ts';

/** One component's values. The columns begin at the slot `start`; only the members' values mean anything. */
export interface StoreSnapshot {
  readonly members: SlotSet;
  readonly start: number;
  readonly columns: readonly Column[];
  /** Whether a second snapshot has it too, so that its columns must not be reused. */
  isShared?: boolean;
}

/** For each store, a snapshot that it still equals for as long as its log stays at this revision. */
const latest = new WeakMap<Store, { readonly revision: number; readonly copy: StoreSnapshot }>();

/** The snapshot that a store is known to equal, if there is one. A raw write leaves no trace, so it rules that out. */
export function unchangedCopy(store: Store): StoreSnapshot | undefined {
  const known = latest.get(store);
  return !store.isExposed && known?.revision === store.sealedLog(false).revision ? known.copy : undefined;
}

export function rememberCopy(store: Store, copy: StoreSnapshot): void {
  if (!store.isExposed) latest.set(store, { revision: store.sealedLog(false).revision, copy });
}

/** A copy of one world's simulation, in the shape that is quickest to take and put back. Nothing local is in it. */
export interface Snapshot {
  readonly tick: number;
  readonly random: ArrayLike<number>;
  readonly alive: SlotSet;
  readonly generations: Uint32Array;
  readonly stores: ReadonlyMap<Store, StoreSnapshot>;
  /** What the ids in interned columns stand for. */
  readonly texts: ReadonlyMap<number, string>;
  readonly resources: ReadonlyMap<Resource<object>, object>;
  /** By name: the events that the next step will read. */
  readonly events: ReadonlyMap<string, unknown[]>;
  /** The `entered` and `exited` that the next step will read. */
  readonly changes: ReadonlyMap<LiveQuery, Changes>;
}

/** Undefined if no entity of the simulation has the component. */
export function copyStore(store: Store, spare?: StoreSnapshot): StoreSnapshot | undefined {
  const unchanged = unchangedCopy(store);
  if (unchanged) {
    unchanged.isShared ||= unchanged !== spare;
    return unchanged;
  }
  const { members: all, columns, schema } = store;
  const members = all.shared();
  if (members.size === 0) return undefined;
  const start = members.lowest();
  const end = members.highest() + 1;
  const copies = schema.fields.map(({ codec, index }) => {
    const old = spare?.isShared ? undefined : spare?.columns[index];
    const copy = old?.length === end - start ? old : new COLUMN_CLASSES[codec.storage](end - start);
    copy.set(columns[index].subarray(start, end));
    return copy;
  });
  const copy = { members, start, columns: copies, isShared: false };
  rememberCopy(store, copy);
  return copy;
}

function copyChanges({ stepJournal, isAskedInStep, isUnmade }: LiveQuery): Changes | undefined {
  if (isUnmade) return undefined;
  const { entered, exited } = stepJournal.open;
  const copy = { entered: entered.shared(), exited: exited.filter((entity) => !isLocalSlot(slotOf(entity))) };
  return isAskedInStep || copy.entered.size + copy.exited.length > 0 ? copy : undefined;
}

/** A map of those keys that have a value. */
function collect<Key, Value>(
  keys: Iterable<Key>,
  valueFor: (key: Key) => Value | undefined,
): Map<Key, Value> {
  const map = new Map<Key, Value>();
  for (const key of keys) {
    const value = valueFor(key);
    if (value !== undefined) map.set(key, value);
  }
  return map;
}

/** Copies of the events that belong to the simulation and wait for its next step, by name. */
export function pendingEvents({ events }: WorldState): Map<string, unknown[]> {
  const waiting = events.lists.filter(({ type, forSteps }) => !type?.local && forSteps.open.length > 0);
  // An event with no payload is kept as null, since plain data has no undefined.
  return new Map(
    waiting.map(({ name, forSteps }) => [
      name,
      forSteps.open.map((event) => copyPlain(event ?? null, `Event ${name}`)),
    ]),
  );
}

/** The columns of `spare` are written over where they fit. */
export function takeSnapshot(state: WorldState, spare?: Snapshot): Snapshot {
  const { allocator, stores, table, queries } = state.storage;
  return {
    tick: state.tick,
    random: state.random.words.slice(),
    alive: allocator.alive.shared(),
    generations: allocator.generations.slice(0, allocator.extent),
    stores: collect(stores, (store) => copyStore(store, spare?.stores.get(store))),
    texts: table.texts,
    resources: collect(state.resources.values.keys(), (resource) =>
      resource.local ? undefined : copyPlain(state.resources.get(resource), `Resource ${resource.name}`),
    ),
    events: pendingEvents(state),
    changes: collect(queries.all, copyChanges),
  };
}
