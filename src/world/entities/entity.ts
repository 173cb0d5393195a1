declare const handle: unique symbol;

/**
 * A handle to one entity. Once its entity is despawned it stays dead, however often the slot is reused.
 * At run time it is a number, so it compares with `===` and works as a key; the type is opaque so that
 * it cannot index a column by mistake.
 */
export type Entity = { readonly [handle]: true };

// A handle is `generation * SLOT_SPAN + slot`, which stays exact in a double.
const SLOT_SPAN = 2 ** 21;

/** A slot that has held this many entities is never used again, so no handle can repeat. */
export const LAST_GENERATION = 2 ** 32 - 1;

/** The length of the longest column. Slot 0 is never used. */
export const MAX_SLOTS = 40 * 2 ** 15;

/** The value of an entity field that points at nothing. It is never alive. */
export const NO_ENTITY: Entity = 0 as unknown as Entity;

export const makeEntity = (slot: number, generation: number): Entity =>
  (generation * SLOT_SPAN + slot) as unknown as Entity;

/** The index of an entity's values in every column. */
export const slotOf = (entity: Entity): number => (entity as unknown as number) & (SLOT_SPAN - 1);

export const generationOf = (entity: Entity): number => Math.floor((entity as unknown as number) / SLOT_SPAN);

/**
 * Slots come in blocks of 32, one word of a bitset, and every eighth block is kept for `Local` entities.
 * So whatever a view spawns, the simulation's entities get the same handles as in a headless run.
 */
export const isLocalBlock = (block: number): boolean => (block & 7) === 7;

export const isLocalSlot = (slot: number): boolean => isLocalBlock(slot >>> 5);

/** The most entities that a world holds at once, `Local` ones aside. */
export const MAX_ENTITIES: number = (MAX_SLOTS / 8) * 7 - 1;

export const MAX_LOCAL_ENTITIES: number = MAX_SLOTS / 8;
