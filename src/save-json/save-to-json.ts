import type { SaveData } from '../state/save-data.ts';
import { checkIntact, refuseOnError } from '../state/save-error.ts';
import { decodeSave, SAVE_FORMAT } from '../state/save-file.ts';
import { isLocalSlot, MAX_SLOTS, makeEntity } from '../world/entities/entity.ts';
import { stringifyPlain } from '../world/plain-data.ts';

/** What the JSON form calls itself. */
export const JSON_FORMAT = 'bolide-save';

/** The shortest decimal that is the same 32-bit number: 0.1, not 0.10000000149011612. */
export function shortened(value: number): number {
  for (let digits = 6; digits <= 9 && !Number.isInteger(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function entitiesOf({ slots, generations, components }: SaveData): object[] {
  const bySlot = new Map(Array.from(slots, (slot): [number, [string, object][]] => [slot, []]));
  for (const [name, component] of Object.entries(components)) {
    const fields = Object.entries(component.fields);
    const rows = component.slots.length;
    checkIntact(
      fields.every(([, list]) => list.length === rows),
      `the fields of ${name}`,
    );
    for (let row = 0; row < rows; row++) {
      const values = fields.map(([field, list]) => [
        field,
        list instanceof Float32Array ? shortened(list[row]) : list[row],
      ]);
      const held = bySlot.get(component.slots[row]);
      checkIntact(held, `the slots of ${name}`);
      held.push([name, Object.fromEntries(values)]);
    }
  }
  return Array.from(bySlot, ([slot, held]) => ({
    id: makeEntity(slot, generations[slot]),
    components: Object.fromEntries(held),
  }));
}

/** The empty slots, up to one past the last entity. With these, a reader can tell which entities were deleted. */
function freeSlots({ slots, generations }: SaveData): number[] {
  const alive = new Set(Array.from(slots));
  let end = Math.max(generations.length - 1, slots.length > 0 ? slots[slots.length - 1] + 1 : 0);
  while (isLocalSlot(end)) end++;
  const all = Array.from({ length: Math.min(end, MAX_SLOTS - 1) }, (_, index) => index + 1);
  return all.filter((slot) => !alive.has(slot) && !isLocalSlot(slot));
}

function documentOf(save: SaveData): object {
  const { name, version, stepRate, tick, generations, components, resources, deleted, events, plugins } =
    save;
  const handleIn = (slot: number): unknown => makeEntity(slot, generations[slot] ?? 0);
  return {
    format: JSON_FORMAT,
    formatVersion: SAVE_FORMAT.version,
    name,
    version,
    stepRate,
    tick,
    random: Array.from(save.random),
    resources,
    deleted,
    entities: entitiesOf(save),
    cosmetic: Object.keys(components).filter((component) => components[component].cosmetic),
    free: freeSlots(save).map(handleIn),
    events,
    changes: save.changes.map((saved) => ({
      ...saved,
      entered: Array.from(saved.entered, handleIn),
      exited: Array.from(saved.exited),
    })),
    plugins,
  };
}

/** One line for each entity, resource, event list or plugin, so that two saves compare well in a diff. */
function layOut(part: unknown): string {
  const lines = (open: string, items: string[], close: string): string =>
    items.length > 0 ? `${open}\n    ${items.join(',\n    ')}\n  ${close}` : open + close;
  if (typeof part !== 'object' || part === null) return stringifyPlain(part);
  if (!Array.isArray(part)) return lines('{', members(part, stringifyPlain), '}');
  return typeof part[0] === 'object' ? lines('[', part.map(stringifyPlain), ']') : stringifyPlain(part);
}

const members = (record: object, write: (value: unknown) => string): string[] =>
  Object.entries(record).map(([key, value]) => `${JSON.stringify(key)}: ${write(value)}`);

/** A save as JSON to read, compare or edit, with one entity a line. `saveFromJson` turns it back. */
export function saveToJson(bytes: Uint8Array | ArrayBuffer): string {
  const save = decodeSave(bytes);
  return refuseOnError(
    'it is damaged, or too large for JSON (%)',
    () => `{\n  ${members(documentOf(save), layOut).join(',\n  ')}\n}\n`,
  );
}
