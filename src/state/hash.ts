import { COLUMN_CLASSES } from '../world/components/field-codecs.ts';
import type { Column } from '../world/components/field-types.ts';
import type { Field } from '../world/components/schema.ts';
import { isLocalSlot } from '../world/entities/entity.ts';
import type { SlotAllocator } from '../world/entities/slot-allocator.ts';
import { stringifyPlain } from '../world/plain-data.ts';
import type { InternTable } from '../world/storage/intern-table.ts';
import type { Store } from '../world/storage/store.ts';
import type { WorldState } from '../world/world-state.ts';
import { Digest } from './digest.ts';
import { resourceDigests } from './resource-digests.ts';
import { pendingEvents } from './snapshot.ts';

// A store, resource or slot that was never used must hash like one that does not exist: a view touches some
// that a headless run never does. For the same reason everything is taken in the order of its name.
// Likewise a field or key at its default hashes like none, so a game can gain one and keep its recordings.

function hashSlots(digest: Digest, { alive, generations, extent }: SlotAllocator): void {
  for (let slot = 1; slot < extent; slot++) {
    const isAlive = alive.has(slot);
    if (isLocalSlot(slot) || (!isAlive && generations[slot] === 0)) continue;
    digest.word(isAlive ? slot : -slot);
    digest.word(generations[slot]);
  }
}

function hashTexts(digest: Digest, column: Column, slots: Int32Array, table: InternTable): void {
  // Ids depend on history, so each text goes in once, and from then on by its order of appearance.
  const seen = new Map<number, number>();
  for (const slot of slots) {
    const id = column[slot];
    if (!seen.has(id)) {
      seen.set(id, seen.size);
      digest.text(table.text(id));
    }
    digest.word(seen.get(id) ?? 0);
  }
}

function isAllDefault(
  { codec, initial }: Field,
  column: Column,
  slots: Int32Array,
  table: InternTable,
): boolean {
  const first = column[slots[0]];
  if (!slots.every((slot) => Object.is(column[slot], first))) return false;
  if (codec.kind === 'interned')
    return stringifyPlain(codec.decode(first, table)) === stringifyPlain(initial);
  return Object.is(first, new COLUMN_CLASSES[codec.storage](1).fill(codec.encode(initial, table))[0]);
}

function hashStore(digest: Digest, { schema, members, columns }: Store, table: InternTable): void {
  const slots = members.shared().list();
  if (slots.length === 0) return;
  digest.text(schema.name);
  for (const slot of slots) digest.word(slot);
  for (const field of schema.fields.toSorted(byName)) {
    const column = columns[field.index];
    if (isAllDefault(field, column, slots, table)) continue;
    digest.text(field.name);
    if (field.codec.kind === 'interned') hashTexts(digest, column, slots, table);
    else for (const slot of slots) digest.number(column[slot]);
  }
}

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

export function hashState(state: WorldState): string {
  const { allocator, stores, table } = state.storage;
  const digest = new Digest();
  digest.number(state.tick);
  for (const word of state.random.words) digest.word(word);
  hashSlots(digest, allocator);
  for (const store of stores.toSorted((a, b) => byName(a.schema, b.schema))) {
    if (!store.component.cosmetic) hashStore(digest, store, table);
  }
  const shared = [...state.resources.values].filter(([resource]) => !resource.local);
  digest.plain(shared.flatMap(([resource, value]) => resourceDigests(resource, value)).sort());
  digest.plain(Object.fromEntries(pendingEvents(state)));
  return digest.toString();
}
