import type { SaveData, SavedChanges, SavedComponent } from '../state/save-data.ts';
import { checkIntact, refuseOnError } from '../state/save-error.ts';
import { decodeSave } from '../state/save-file.ts';
import { checkRange, rejectUnknownOptions } from '../world/check-arguments.ts';
import { Name } from '../world/components/component.ts';
import { type Entity, MAX_SLOTS, makeEntity } from '../world/entities/entity.ts';
import { describe } from '../world/plain-data.ts';
import { resourceDefinitions } from '../world/resource.ts';
import { shortened } from './save-to-json.ts';
import { areAlike, keysOfBoth, valueDifferences } from './value-differences.ts';

/** One thing in which two saves differ. */
export interface SaveDifference {
  /**
   * `entity` and `component`: only one save has it. `field`: both have it, with different values. `game` is the
   * name, version, step rate, tick or random generator. `slot` is an empty slot that will give out another handle.
   * `query` is an `entered` or `exited` list that waits for the next step.
   */
  readonly kind:
    | 'game'
    | 'entity'
    | 'component'
    | 'field'
    | 'resource'
    | 'event'
    | 'slot'
    | 'query'
    | 'plugin';
  readonly entity?: Entity;
  /** The text of the entity's `Name`. */
  readonly entityName?: string;
  /** The name of the component, resource, event or plugin. */
  readonly name?: string;
  /** The field or key, with the way into it: `x`, or `points[2].x`. */
  readonly field?: string;
  /** The value in each save, or undefined if that save lacks it. For an entity, the names of its components. */
  readonly first: unknown;
  readonly second: unknown;
  /** All of that as a line: `Position.x of entity 14 ("ship"): 3.5 in the first, 4 in the second`. */
  readonly message: string;
}

/** Options of {@link diffSaves}. */
export interface DiffOptions {
  /** The most differences to list: 1,000 by default. It may be `Infinity`. */
  readonly limit?: number;
  /** Numbers in components, resources and events that are at most this far apart count as equal. 0 by default. */
  readonly tolerance?: number;
  /** Whether to leave out what `game.hash()` leaves out, such as cosmetic components and plugins' own state. */
  readonly hashedOnly?: boolean;
  /** What the messages call the two saves: `['the first', 'the second']` by default. */
  readonly labels?: readonly [string, string];
}

type Finding = Omit<SaveDifference, 'message'> & { readonly place: string };
type Pair<T> = readonly [T, T];

const NO_ROW = -1;

/** Reads one component of a save. It must be asked about slots in ascending order. */
class RowCursor {
  readonly fields: SavedComponent['fields'];
  readonly #slots: ArrayLike<number>;
  #next = 0;

  constructor(saved: SavedComponent | undefined) {
    this.fields = saved?.fields ?? {};
    this.#slots = saved?.slots ?? [];
  }

  rowOf(slot: number): number {
    while (this.#slots[this.#next] < slot) this.#next++;
    return this.#slots[this.#next] === slot ? this.#next : NO_ROW;
  }

  /** A value as the JSON form shows it. */
  read(field: string, row: number): unknown {
    const list = this.fields[field];
    return list instanceof Float32Array ? shortened(list[row]) : list?.[row];
  }

  readAll(row: number): object | undefined {
    if (row === NO_ROW) return undefined;
    return Object.fromEntries(Object.keys(this.fields).map((field) => [field, this.read(field, row)]));
  }
}

const slotCursor = ({ slots }: SaveData): RowCursor => new RowCursor({ slots, fields: {}, cosmetic: false });

function lastSlot({ slots, generations }: SaveData): number {
  const last = Math.max(generations.length - 1, slots[slots.length - 1] ?? 0);
  checkIntact(last < MAX_SLOTS, 'its slots');
  return last;
}

function* entityFindings(saves: Pair<SaveData>, tolerance: number, hashedOnly: boolean): Generator<Finding> {
  const components = keysOfBoth(saves[0].components, saves[1].components)
    .filter((name) => !hashedOnly || !saves.some((save) => save.components[name]?.cosmetic))
    .map((name) => {
      const sides = saves.map((save) => new RowCursor(save.components[name]));
      return { name, sides, fields: keysOfBoth(sides[0].fields, sides[1].fields) };
    });
  const living = saves.map(slotCursor);
  const names = saves.map((save) => new RowCursor(save.components[Name.name]));

  const identify = (slot: number, side: number): Pick<Finding, 'entity' | 'entityName' | 'place'> => {
    const entity = makeEntity(slot, saves[side].generations[slot] ?? 0);
    const text = names[side].read('text', names[side].rowOf(slot));
    return typeof text === 'string' && text
      ? { entity, entityName: text, place: `entity ${entity} (${describe(text)})` }
      : { entity, place: `entity ${entity}` };
  };

  const last = Math.max(...saves.map(lastSlot));
  for (let slot = 1; slot <= last; slot++) {
    const isAlive = living.map((cursor) => cursor.rowOf(slot) !== NO_ROW);
    if (!isAlive[0] || !isAlive[1] || saves[0].generations[slot] !== saves[1].generations[slot]) {
      for (const side of [0, 1]) {
        if (!isAlive[side]) continue;
        const held = components.filter(({ sides }) => sides[side].rowOf(slot) !== NO_ROW);
        const list = held.map(({ name }) => name);
        const [first, second] = side === 0 ? [list, undefined] : [undefined, list];
        yield { kind: 'entity', ...identify(slot, side), first, second };
      }
      continue;
    }
    for (const { name, sides, fields } of components) {
      const [a, b] = sides;
      const rowA = a.rowOf(slot);
      const rowB = b.rowOf(slot);
      if (rowA === NO_ROW && rowB === NO_ROW) continue;
      if (rowA === NO_ROW || rowB === NO_ROW) {
        const owner = identify(slot, 0);
        const place = `${name} of ${owner.place}`;
        yield { kind: 'component', ...owner, name, place, first: a.readAll(rowA), second: b.readAll(rowB) };
        continue;
      }
      for (const key of fields) {
        if (areAlike(a.fields[key]?.[rowA], b.fields[key]?.[rowB], tolerance)) continue;
        for (const { path, ...values } of valueDifferences(a.read(key, rowA), b.read(key, rowB), 0, key)) {
          if (path !== key && areAlike(values.first, values.second, tolerance)) continue;
          const owner = identify(slot, 0);
          const place = `${name}.${path} of ${owner.place}`;
          yield { kind: 'field', ...owner, name, field: path, place, ...values };
        }
      }
    }
  }
}

function* emptySlotFindings(saves: Pair<SaveData>): Generator<Finding> {
  const living = saves.map(slotCursor);
  const last = Math.max(...saves.map(lastSlot));
  for (let slot = 1; slot <= last; slot++) {
    const [first, second] = saves.map(({ generations }) => generations[slot] ?? 0);
    if (first === second || living.some((cursor) => cursor.rowOf(slot) !== NO_ROW)) continue;
    yield { kind: 'slot', place: `the number of entities despawned from slot ${slot}`, first, second };
  }
}

/** The differences between two records of plain data by name, such as the resources. */
function* namedFindings(
  kind: Finding['kind'],
  [first, second]: Pair<Record<string, unknown>>,
  tolerance: number,
  standIn?: (name: string) => unknown,
): Generator<Finding> {
  for (const name of keysOfBoth(first, second)) {
    const [a, b] = [first, second].map((side) => (Object.hasOwn(side, name) ? side[name] : standIn?.(name)));
    for (const { path, ...values } of valueDifferences(a, b, tolerance)) {
      const place = `${kind} ${name}${/^[^[]/.test(path) ? '.' : ''}${path}`;
      yield { kind, name, ...(path && { field: path }), place, ...values };
    }
  }
}

function* gameFindings(saves: Pair<SaveData>, keys: readonly (keyof SaveData)[]): Generator<Finding> {
  for (const field of keys) {
    const [first, second] = saves.map((save) => (field === 'random' ? Array.from(save.random) : save[field]));
    const place = field === 'random' ? 'the state of world.random' : `the game's ${field}`;
    if (String(first) !== String(second)) yield { kind: 'game', field, place, first, second };
  }
}

function changesByQuery({ changes }: SaveData): Record<string, unknown> {
  const nameOf = (saved: SavedChanges): string =>
    [...saved.all, ...saved.any.map((name) => `${name}?`), ...saved.none.map((name) => `!${name}`)].join(' ');
  return Object.fromEntries(
    changes.map((saved) => [
      `(${nameOf(saved)})`,
      { entered: Array.from(saved.entered), exited: Array.from(saved.exited) },
    ]),
  );
}

function* findings(saves: Pair<SaveData>, tolerance: number, hashedOnly: boolean): Generator<Finding> {
  const [a, b] = saves;
  yield* gameFindings(saves, hashedOnly ? ['tick'] : ['name', 'version', 'stepRate', 'tick']);
  yield* entityFindings(saves, tolerance, hashedOnly);
  // A resource that a game has not used yet is missing from its save, and has its starting value.
  const startingValue = (name: string): unknown => resourceDefinitions.named(name)[0]?.initial;
  yield* namedFindings('resource', [a.resources, b.resources], tolerance, startingValue);
  yield* namedFindings('event', [a.events, b.events], tolerance, () => []);
  yield* gameFindings(saves, ['random']);
  yield* emptySlotFindings(saves);
  if (hashedOnly) return;
  const noChanges = { entered: [], exited: [] };
  yield* namedFindings('query', [changesByQuery(a), changesByQuery(b)], 0, () => noChanges);
  yield* namedFindings('plugin', [a.plugins, b.plugins], 0);
}

const LONGEST_VALUE = 80;

function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : describe(value);
  const text = JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/**
 * Lists what differs between two saves: entities by slot, then resources, events and the rest. It needs no game, and
 * throws a `SaveError` if either save is damaged.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { diffSaves } from 'bolide/save-json';
 *
 * const game = await createRuntime();
 * const before = game.save();
 * game.step(60);
 * for (const { message } of diffSaves(before, game.save())) console.log(message);
 * ```
 */
export function diffSaves(
  first: Uint8Array | ArrayBuffer,
  second: Uint8Array | ArrayBuffer,
  options: DiffOptions = {},
): SaveDifference[] {
  rejectUnknownOptions('diffSaves', options, ['limit', 'tolerance', 'hashedOnly', 'labels']);
  const { limit = 1000, tolerance = 0, hashedOnly = false, labels = ['the first', 'the second'] } = options;
  if (limit !== Infinity) checkRange('limit', limit, 1, Infinity, 'whole number');
  checkRange('tolerance', tolerance, 0, Infinity);
  const saves = [decodeSave(first), decodeSave(second)] as const;
  return refuseOnError('it is damaged (%); use another copy', () => {
    const differences: SaveDifference[] = [];
    for (const { place, ...found } of findings(saves, tolerance, hashedOnly)) {
      const message = `${place}: ${show(found.first)} in ${labels[0]}, ${show(found.second)} in ${labels[1]}`;
      if (differences.push({ ...found, message }) >= limit) break;
    }
    return differences;
  });
}
