import { refuse } from '../state/save-error.ts';
import { componentDefinitions } from '../world/components/component.ts';
import {
  type Entity,
  generationOf,
  isLocalSlot,
  LAST_GENERATION,
  MAX_SLOTS,
  slotOf,
} from '../world/entities/entity.ts';
import { isRecord } from '../world/plain-data.ts';

// The JSON form lists every slot up to the last one used, in "entities" or in "free". A slot that is in neither has
// lost its entity to an edit. It gets a later generation, so that the handles which name that entity stay dead.

/** An entity of the JSON form. */
export interface EntityRow {
  readonly entity: Entity;
  readonly values: Record<string, unknown>;
}

/** Whether a value could be the handle of an entity that is not `Local`. */
export function isHandle(value: unknown): value is Entity {
  const slot = Number.isSafeInteger(value) && (value as number) > 0 ? slotOf(value as Entity) : 0;
  return slot > 0 && slot < MAX_SLOTS && !isLocalSlot(slot);
}

/** Visits every number that could be a handle. In a resource or a `data()` field, nothing tells which really are. */
function forEachHandle(value: unknown, visit: (entity: Entity) => void): void {
  if (isHandle(value)) visit(value);
  else if (typeof value === 'object' && value !== null) {
    for (const item of Object.values(value)) forEachHandle(item, visit);
  }
}

/** The values of all fields that are defined as `'entity'`. */
function referencesIn(rows: readonly EntityRow[]): Entity[] {
  const references: Entity[] = [];
  const entityFields = new Map<string, string[]>();
  for (const { values: components } of rows) {
    for (const [name, values] of Object.entries(components)) {
      if (!entityFields.has(name)) {
        const { fields = {} } = componentDefinitions.named(name)[0] ?? {};
        entityFields.set(
          name,
          Object.keys(fields).filter((field) => fields[field] === 'entity'),
        );
      }
      if (isRecord(values))
        references.push(...(entityFields.get(name) ?? []).map((field) => values[field]).filter(isHandle));
    }
  }
  return references;
}

const lastSlot = (entities: readonly Entity[]): number =>
  entities.reduce((most, entity) => Math.max(most, slotOf(entity)), 0);

/** The generation of each slot. `document` is searched for handles of the entities that were deleted from it. */
export function generationsOf(
  rows: readonly EntityRow[],
  free: readonly Entity[],
  document: object,
): Uint32Array {
  const alive = rows.map(({ entity }) => entity);
  // Older files do not end in a free slot, so only a reference can show that their last entity is gone.
  const isEndMarked = lastSlot(free) > 0 && lastSlot(free) >= lastSlot(alive);
  const generations = new Uint32Array(lastSlot(isEndMarked ? free : alive.concat(referencesIn(rows))) + 1);
  const isListed = new Uint8Array(generations.length);
  let newest = 0;
  for (const [index, entity] of alive.concat(free).entries()) {
    const slot = slotOf(entity);
    // An added entity may take a slot that was never used.
    if (isListed[slot] && index >= alive.length && generationOf(entity) === 0) continue;
    if (isListed[slot])
      refuse(`the id ${entity} shares its slot with another in "entities" or "free"; remove one`);
    isListed[slot] = 1;
    generations[slot] = generationOf(entity);
    if (generations[slot] < LAST_GENERATION) newest = Math.max(newest, generations[slot]);
  }
  const isDeleted = (slot: number): boolean => isListed[slot] === 0 && slot > 0 && !isLocalSlot(slot);
  if (!isListed.some((_, slot) => isDeleted(slot))) return generations;

  // The game may keep a handle outside the save, so the guess is the newest generation that any slot has reached.
  for (let slot = 1; slot < generations.length; slot++) if (isDeleted(slot)) generations[slot] = newest + 1;
  forEachHandle(document, (entity) => {
    const slot = slotOf(entity);
    if (isDeleted(slot))
      generations[slot] = Math.max(generations[slot], Math.min(generationOf(entity) + 1, LAST_GENERATION));
  });
  return generations;
}
