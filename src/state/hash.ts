import { isLocalSlot } from '../world/entity.ts';
import type { InternTable } from '../world/intern-table.ts';
import { copyPlain } from '../world/plain-data.ts';
import type { SlotAllocator } from '../world/slot-allocator.ts';
import type { Store } from '../world/store.ts';
import type { WorldState } from '../world/world-state.ts';
import { Digest, digestOf } from './digest.ts';
import { pendingEvents } from './snapshot.ts';

// A store, resource or slot that was never used must hash like one that does not exist: a view touches some
// that a headless run never does. For the same reason everything is taken in the order of its name.

function hashSlots(digest: Digest, { alive, generations, extent }: SlotAllocator): void {
  for (let slot = 1; slot < extent; slot++) {
    const isAlive = alive.has(slot);
    if (isLocalSlot(slot) || (!isAlive && generations[slot] === 0)) continue;
    digest.word(isAlive ? slot : -slot);
    digest.word(generations[slot]);
  }
}

function hashStore(digest: Digest, { schema, members, columns }: Store, table: InternTable): void {
  const slots = members.shared().list();
  if (slots.length === 0) return;
  digest.text(schema.name);
  for (const slot of slots) digest.word(slot);
  for (const { codec, index } of schema.fields.toSorted(byName)) {
    const column = columns[index];
    if (codec.kind === 'interned') for (const slot of slots) digest.text(table.text(column[slot]));
    else for (const slot of slots) digest.number(column[slot]);
  }
}

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

function changedResources({ resources }: WorldState): Record<string, object> {
  const changed: Record<string, object> = {};
  for (const [{ name, local, initial }, live] of resources.values) {
    if (local) continue;
    const value = copyPlain(live, `Resource ${name}`);
    if (digestOf(value) !== digestOf(initial)) changed[name] = value;
  }
  return changed;
}

export function hashState(state: WorldState): string {
  const { allocator, stores, table } = state.storage;
  const digest = new Digest();
  digest.number(state.tick);
  for (const word of state.random.words) digest.word(word);
  hashSlots(digest, allocator);
  for (const store of stores.toSorted((a, b) => byName(a.schema, b.schema))) {
    if (!store.component.cosmetic) hashStore(digest, store, table);
  }
  digest.plain(changedResources(state));
  digest.plain(
    Object.fromEntries(
      [...pendingEvents(state)].map(([name, list]) => [name, copyPlain(list, `Event ${name}`)]),
    ),
  );
  return digest.toString();
}
