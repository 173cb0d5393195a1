import { copyPlain, describe, isRecord } from '../world/plain-data.ts';
import type { Resource, Resources } from '../world/resource.ts';
import { bestFit } from './best-fit.ts';
import { addNewKeys, type KeyPath } from './resource-keys.ts';
import type { SaveData } from './save-data.ts';
import { checkIntact, refuse, refuseUnknown } from './save-error.ts';
import type { Snapshot } from './snapshot.ts';

// A resource has no declared types, only a starting value, and a game may store another type under a key. So a
// difference of type is only a warning, and only where an edit or a new version of the game can explain it.

const QUOTED_NUMBER = /^\s*[-+]?\.?\d[\d\s.,']*(e[-+]?\d+)?\s*$/i;
const QUOTED_BOOLEAN = /^\s*(true|false)\s*$/i;

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : `a ${typeof value}`;
}

/** Visits each value, at any depth, that has another type than its starting value. Null suits every type. */
function forEachRetyped(
  value: unknown,
  initial: unknown,
  place: string,
  visit: (place: string, value: unknown, initial: unknown) => void,
): void {
  if (value === null || value === undefined || initial === null || initial === undefined) return;
  if (typeOf(value) !== typeOf(initial)) visit(place, value, initial);
  else if (isRecord(value) && isRecord(initial)) {
    for (const [key, start] of Object.entries(initial)) {
      if (Object.hasOwn(value, key)) forEachRetyped(value[key], start, `${place}.${key}`, visit);
    }
  } else if (Array.isArray(value) && Array.isArray(initial)) {
    const isUniform = initial.every((item) => typeOf(item) === typeOf(initial[0]));
    for (let index = 0; index < value.length; index++) {
      forEachRetyped(value[index], initial[isUniform ? 0 : index], `${place}[${index}]`, visit);
    }
  }
}

function checkTypes(
  save: SaveData,
  { name, initial }: Resource<object>,
  value: object,
  warnings: string[],
): void {
  let isWarned = false;
  forEachRetyped(value, initial, name, (place, saved, start) => {
    const quoted = typeof start === 'number' ? QUOTED_NUMBER : typeof start === 'boolean' && QUOTED_BOOLEAN;
    if (save.fromJson && quoted && typeof saved === 'string' && quoted.test(saved)) {
      refuse(`${place} is ${describe(saved)} but must be ${typeOf(start)}; write it without quotes`);
    }
    if (isWarned) return;
    isWarned = true;
    warnings.push(
      `${place} is ${typeOf(saved)} in the save, but starts as ${typeOf(start)} in this game. ` +
        `If that is a mistake, ${save.fromJson ? 'correct the JSON' : 'convert it in migrate'}.`,
    );
  });
}

/** An object that gains a key and also has one that the game does not know has probably had it renamed. */
function checkRenames(
  { name, initial }: Resource<object>,
  value: object,
  added: KeyPath[],
  warnings: string[],
): void {
  for (const path of added) {
    const [saved, start] = [value, initial].map((root) =>
      path.slice(0, -1).reduce<object>((at, key) => Reflect.get(at, key), root),
    );
    const unknown = Object.keys(saved).filter((key) => !Object.hasOwn(start, key));
    if (unknown.length === 0) continue;
    const places = unknown.slice(0, 5).map((key) => [name, ...path.with(-1, key)].join('.'));
    warnings.push(
      `The save lacks ${[name, ...path].join('.')}, which takes its starting value, and has ${places.join(', ')}, ` +
        'which this game does not define. If a key was renamed, raise the version and rename it in migrate.',
    );
  }
}

/** Checks a save's resources against their definitions, and gives them the keys that the game has gained. */
export function readResources(
  save: SaveData,
  resources: Resources,
  isOlder: boolean,
  warnings: string[],
): Snapshot['resources'] {
  const values = new Map<Resource<object>, object>();
  for (const [name, saved] of Object.entries(save.resources)) {
    checkIntact(isRecord(saved), `resource ${describe(name)}`);
    const resource =
      bestFit({ keys: Object.keys(saved) }, resources.named(name), ({ initial }) => ({
        keys: Object.keys(initial),
      })) ?? refuseUnknown('resource', name);
    const value = copyPlain(saved, `Resource ${name}`);
    if (save.fromJson || isOlder) checkTypes(save, resource, value, warnings);
    const deleted = Object.hasOwn(save.deleted, name) ? save.deleted[name] : [];
    checkRenames(resource, value, addNewKeys(value, resource.initial, deleted), warnings);
    values.set(resource, value);
  }
  return values;
}
