/**
 * Planck has no snapshot call, so this notes every field of every object that a world can reach, and writes them
 * back into the same objects. It cannot see `#private` fields, which is why the adapter's classes use `private`.
 *
 * Contacts and tree nodes are the exception. Planck hands them to pools that all worlds share, so by the time of a
 * rollback they may be another world's. Those are made anew, and whatever pointed to them is redirected.
 */
import type { Contact } from 'planck';
import type { Planck } from './library.ts';

type Fields = Record<string, unknown>;

/** Scratch space, which is written before it is read and may point into other worlds; and what is the user's. */
const UNFOLLOWED = new Set([
  ...['m_solver', 'inputPool', 'stackPool', 'iteratorPool', 'input', 'output'],
  ...['m_userData', 'style', 'appData', '_listeners'],
]);

/** What a contact carries from one step to the next. The rest is the solver's scratch space. */
const contactFieldsOf = ({ Contact }: Planck): string[] =>
  Object.keys(new Contact()).filter((key) => key.startsWith('m_') && key !== 'm_impulse');

/** A pooled object and the objects that it owns, always in the same order. */
function partsOf({ TreeNode }: Planck, pooled: object): object[] {
  if (pooled instanceof TreeNode)
    return [pooled, pooled.aabb, pooled.aabb.lowerBound, pooled.aabb.upperBound];
  const { m_nodeA, m_nodeB } = pooled as Record<string, object>;
  const manifold = (pooled as Contact).getManifold();
  const { localNormal, localPoint, points } = manifold;
  const parts = [pooled, m_nodeA, m_nodeB, manifold, localNormal, localPoint, points];
  for (const point of points) parts.push(point, point.localPoint, point.id);
  return parts;
}

function copyOf({ Contact }: Planck, object: object, contactFields: readonly string[]): object {
  if (Array.isArray(object)) return object.slice();
  if (object instanceof Map || object instanceof Set) return [...object.entries()].flat();
  if (!(object instanceof Contact)) return { ...object };
  const copy: Fields = {};
  for (const key of contactFields) copy[key] = (object as object as Fields)[key];
  return copy;
}

function writeBack(
  { Contact }: Planck,
  target: object,
  copy: object,
  renewed: ReadonlyMap<unknown, object>,
): void {
  const now = (value: unknown): unknown => (typeof value === 'object' && renewed.get(value)) || value;
  if (!Array.isArray(copy)) {
    const fields = target as Fields;
    // The tree lists its nodes in a plain object, and joints gain fields at their first step.
    if (!(target instanceof Contact))
      for (const key of Object.keys(fields)) if (!(key in copy)) delete fields[key];
    for (const key in copy) fields[key] = now((copy as Fields)[key]);
  } else if (Array.isArray(target)) {
    target.length = copy.length;
    for (let index = 0; index < copy.length; index++) target[index] = now(copy[index]);
  } else if (target instanceof Map) {
    target.clear();
    for (let index = 0; index < copy.length; index += 2) target.set(copy[index], copy[index + 1]);
  } else if (target instanceof Set) {
    target.clear();
    for (const value of copy) target.add(value);
  }
}

/** Returns a function that puts all that these objects reach back as it is now, any number of times. */
export function snapshotGraph(planck: Planck, roots: readonly object[]): () => void {
  const { Contact, Shape, TreeNode } = planck;
  const contactFields = contactFieldsOf(planck);
  const found = new Set(roots);
  const copies: object[] = [];
  const pooled: object[][] = [];
  const follow = (value: unknown): void => {
    // A shape never changes once it has a fixture.
    if (typeof value === 'object' && value && !(value instanceof Shape) && !Object.isFrozen(value))
      found.add(value);
  };
  for (const object of found) {
    const copy = copyOf(planck, object, contactFields);
    copies.push(copy);
    if (object instanceof Contact || object instanceof TreeNode) pooled.push(partsOf(planck, object));
    if (Array.isArray(copy)) copy.forEach(follow);
    else {
      for (const key in copy) {
        const value = (copy as Fields)[key];
        if (typeof value === 'object' && !UNFOLLOWED.has(key)) follow(value);
      }
    }
  }
  return restorer(planck, [...found], copies, pooled);
}

function restorer(
  planck: Planck,
  objects: readonly object[],
  copies: readonly object[],
  pooled: readonly object[][],
): () => void {
  const { Contact, TreeNode } = planck;
  return () => {
    const renewed = new Map<unknown, object>();
    for (const parts of pooled) {
      const fresh = partsOf(planck, parts[0] instanceof Contact ? new Contact() : new TreeNode());
      for (let index = 0; index < parts.length; index++) renewed.set(parts[index], fresh[index]);
    }
    for (let index = 0; index < objects.length; index++)
      writeBack(planck, renewed.get(objects[index]) ?? objects[index], copies[index], renewed);
  };
}
