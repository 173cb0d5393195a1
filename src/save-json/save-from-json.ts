import { decodeText } from '../plugin-kit/decode-text.ts';
import { parseJson } from '../reading/parse-json.ts';
import type { SaveData, SavedChanges, SavedComponent } from '../state/save-data.ts';
import { refuse, refuseOnError } from '../state/save-error.ts';
import { encodeSave, SAVE_FORMAT } from '../state/save-file.ts';
import { type Entity, slotOf } from '../world/entities/entity.ts';
import { describe, isRecord, parsePlain } from '../world/plain-data.ts';
import { type EntityRow, generationsOf, isHandle } from './deleted-entities.ts';
import { JSON_FORMAT } from './save-to-json.ts';

// Only the shape is checked here, in words for someone who has edited the text. Values are checked by the load.

const MAX_LENGTH = 2 ** 28;
const LISTS = ['random', 'entities', 'cosmetic', 'free', 'changes'] as const;
const RECORDS = ['resources', 'deleted', 'events', 'plugins'] as const;
const NUMBERS = ['formatVersion', 'version', 'stepRate', 'tick'] as const;
const KEYS = ['format', 'name', ...LISTS, ...RECORDS, ...NUMBERS];

type Document = { name: string } & Record<(typeof LISTS)[number], unknown[]> &
  Pick<SaveData, (typeof RECORDS)[number]> &
  Record<(typeof NUMBERS)[number], number>;

function expectThat(condition: unknown, part: string, value: unknown, wanted: string): asserts condition {
  if (!condition)
    refuse(`${part} is ${value === undefined ? 'missing' : describe(value)} but must be ${wanted}`);
}

const warn = (problem: string): void => console.warn(`In the JSON save, ${problem}.`);

/** An object under an unknown key is a component or resource in the wrong place. Anything else may be a note. */
function checkKeys(
  record: Record<string, unknown>,
  known: readonly string[],
  owner: string,
  home: string,
): string[] {
  const unknown = Object.keys(record).filter((key) => !known.includes(key));
  const misplaced = unknown.find((key) => isRecord(record[key]));
  if (misplaced !== undefined)
    refuse(`${owner} has ${describe(misplaced)} beside "${home}"; move it inside, or remove it`);
  return unknown;
}

function textOf(json: string | Uint8Array | ArrayBuffer): string {
  const length = typeof json === 'string' ? json.length : json?.byteLength;
  expectThat(length !== undefined, 'it', json, 'JSON, as a string or as bytes');
  if (length > MAX_LENGTH) refuse('it is over the limit of 256 MiB for JSON; use the binary form');
  if (typeof json === 'string') return json.replace(/^\uFEFF+/, '');
  const bytes = ArrayBuffer.isView(json) ? json : new Uint8Array(json);
  if (String.fromCharCode(...bytes.subarray(0, 8)) === SAVE_FORMAT.magic) {
    refuse('it is in the binary form, not JSON; pass it straight to game.load');
  }
  return refuseOnError('%', () => decodeText(bytes, 'it'));
}

function readDocument(text: string): Document {
  const document = refuseOnError('it is not valid JSON: %', () =>
    parseJson(text, { parse: parsePlain, warn }),
  );
  if (!isRecord(document) || document.format !== JSON_FORMAT) {
    refuse('it is not a Bolide save; check that it is the right file');
  }
  const { formatVersion, name } = document;
  if (Number(formatVersion) > SAVE_FORMAT.version) {
    refuse(
      `its format is version ${formatVersion} and this Bolide reads up to ${SAVE_FORMAT.version}; update the game`,
    );
  }
  expectThat(typeof name === 'string', '"name"', name, 'a string');
  for (const key of NUMBERS)
    expectThat(typeof document[key] === 'number', `"${key}"`, document[key], 'a number');
  for (const key of LISTS) expectThat(Array.isArray(document[key]), `"${key}"`, document[key], 'a list');
  for (const key of RECORDS) expectThat(isRecord(document[key]), `"${key}"`, document[key], 'an object');
  return document as Document;
}

function entityOf(id: unknown): Entity {
  expectThat(isHandle(id), 'an id', id, 'the handle of an entity that is not Local');
  return id;
}

/** The entities, by slot. */
function rowsOf(document: Document): EntityRow[] {
  const ignored = new Set(checkKeys(document, KEYS, 'it', 'resources'));
  const rows = document.entities.map((item, index): EntityRow => {
    expectThat(isRecord(item), `item ${index + 1} of "entities"`, item, '{ "id", "components" }');
    const entity = entityOf(item.id);
    expectThat(isRecord(item.components), `"components" of entity ${entity}`, item.components, 'an object');
    for (const key of checkKeys(item, ['id', 'components'], `entity ${entity}`, 'components'))
      ignored.add(key);
    return { entity, values: item.components };
  });
  if (ignored.size > 0)
    warn(`these keys are unknown, and are not read: ${[...ignored].slice(0, 10).map(describe).join(', ')}`);
  return rows.sort((a, b) => slotOf(a.entity) - slotOf(b.entity));
}

/** Turns each entity's components into each component's fields. A field that an entity leaves out is a gap. */
function componentsOf(
  entities: readonly EntityRow[],
  cosmetic: unknown[],
  textLength: number,
): SaveData['components'] {
  const rowsByName = new Map<string, EntityRow[]>();
  for (const { entity, values: components } of entities) {
    for (const [name, values] of Object.entries(components)) {
      expectThat(isRecord(values), `${name} of entity ${entity}`, values, 'an object');
      const rows = rowsByName.get(name) ?? [];
      if (rows.push({ entity, values }) === 1) rowsByName.set(name, rows);
    }
  }
  const cosmeticNames = new Set(cosmetic);
  // Gaps take memory but no text, so a short text could otherwise ask for a vast table.
  let cellsLeft = textLength * 4;
  const componentOf = (name: string, rows: readonly EntityRow[]): SavedComponent => {
    const fields = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
    cellsLeft -= fields.length * rows.length;
    if (cellsLeft < 0) refuse(`its entities disagree on the fields of ${name}; give them all the same ones`);
    const listOf = (field: string): unknown[] =>
      rows.map(({ values }) => (Object.hasOwn(values, field) ? values[field] : undefined));
    return {
      cosmetic: cosmeticNames.has(name),
      slots: Int32Array.from(rows, ({ entity }) => slotOf(entity)),
      fields: Object.fromEntries(fields.map((field) => [field, packed(listOf(field))])),
    };
  };
  return Object.fromEntries(Array.from(rowsByName, ([name, rows]) => [name, componentOf(name, rows)]));
}

const packed = (list: unknown[]): ArrayLike<unknown> =>
  list.every((value) => typeof value === 'number') ? Float64Array.from(list) : list;

function changesOf(saved: unknown, alive: ReadonlySet<unknown>): SavedChanges {
  expectThat(
    isRecord(saved) && Array.isArray(saved.entered) && Array.isArray(saved.exited),
    'an item of "changes"',
    saved,
    'a query with "entered" and "exited"',
  );
  // An entity deleted from the text need not be hunted down here too.
  const entered = Int32Array.from(
    saved.entered.filter((id) => alive.has(id)),
    slotOf,
  ).sort();
  return { ...saved, entered, exited: packed(saved.exited) } as unknown as SavedChanges;
}

/**
 * Turns the JSON form, as a string or as a file in UTF-8 or UTF-16, into bytes for `game.load`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { saveFromJson, saveToJson } from 'bolide/save-json';
 *
 * const game = await createRuntime();
 * const json = saveToJson(game.save());
 * game.load(saveFromJson(json));
 * ```
 */
export function saveFromJson(json: string | Uint8Array | ArrayBuffer): Uint8Array<ArrayBuffer> {
  const text = textOf(json);
  return refuseOnError('it is damaged (%); use another copy', () => {
    const document = readDocument(text);
    const { name, version, stepRate, tick, resources, deleted, events, plugins } = document;
    const rows = rowsOf(document);
    const entities = rows.map(({ entity }) => entity);
    const alive = new Set(entities);
    return encodeSave({
      ...{ name, version, stepRate, tick, resources, deleted, events, plugins, fromJson: true },
      random: packed(document.random) as ArrayLike<number>,
      slots: Int32Array.from(entities, slotOf),
      generations: generationsOf(rows, document.free.map(entityOf), [
        document.entities,
        resources,
        events,
        plugins,
        document.changes,
      ]),
      components: componentsOf(rows, document.cosmetic, text.length),
      changes: document.changes.map((saved) => changesOf(saved, alive)),
    });
  });
}
