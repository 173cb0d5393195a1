import { copyPlain, isRecord } from '../world/plain-data.ts';

// A key that a saved resource lacks is either new to the game, and takes its starting value, or was deleted in
// play, and must stay so. To tell them apart, a save lists the deleted ones.

/** Keys to follow from a resource inwards. */
export type KeyPath = string[];

/** Visits each key of `initial`, at any depth of objects, that `value` lacks. */
function forEachMissing(
  value: unknown,
  initial: unknown,
  visit: (path: KeyPath, fill: () => void) => void,
  path: KeyPath = [],
): void {
  if (!isRecord(value) || !isRecord(initial)) return;
  for (const [key, start] of Object.entries(initial)) {
    if (Object.hasOwn(value, key)) forEachMissing(value[key], start, visit, [...path, key]);
    else visit([...path, key], () => Reflect.set(value, key, copyPlain(start, key)));
  }
}

export function deletedKeys(value: object, initial: object): KeyPath[] {
  const paths: KeyPath[] = [];
  forEachMissing(value, initial, (path) => paths.push(path));
  return paths;
}

/** Returns the keys that it added. They go last, so that a loop over the saved ones keeps its order. */
export function addNewKeys(value: object, initial: object, deleted: readonly KeyPath[]): KeyPath[] {
  const stayOut = new Set(deleted.map((path) => JSON.stringify(path)));
  const added: KeyPath[] = [];
  forEachMissing(value, initial, (path, fill) => {
    if (stayOut.has(JSON.stringify(path))) return;
    fill();
    added.push(path);
  });
  return added;
}
