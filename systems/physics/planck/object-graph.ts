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

/** An object's fields, or a list's items, or a map's keys and values in turn. */
interface Copy {
  readonly object: object;
  /** Only an object with fields has them. */
  readonly keys: readonly string[] | undefined;
  readonly values: readonly unknown[];
}

interface Point {
  x: number;
  y: number;
}

type Renewed = ReadonlyMap<unknown, object>;

const now = (value: unknown, renewed: Renewed): unknown =>
  (typeof value === 'object' && value !== null && renewed.get(value)) || value;

function copyOf({ Contact }: Planck, object: object, contactFields: readonly string[]): Copy {
  if (Array.isArray(object)) return { object, keys: undefined, values: object.slice() };
  if (object instanceof Map || object instanceof Set)
    return { object, keys: undefined, values: [...object.entries()].flat() };
  if (object instanceof Contact)
    return {
      object,
      keys: contactFields,
      values: contactFields.map((key) => (object as object as Fields)[key]),
    };
  return { object, keys: Object.keys(object), values: Object.values(object) };
}

/** A write by a computed key is slow, and most fields have not changed, so they are compared first. */
function writeFields(
  target: Fields,
  keys: readonly string[],
  values: readonly unknown[],
  renewed: Renewed,
): void {
  const presentKeys = Object.keys(target);
  const present = Object.values(target);
  let hasOtherKeys = presentKeys.length !== keys.length;
  for (let index = 0; index < keys.length; index++) {
    const value = now(values[index], renewed);
    hasOtherKeys ||= presentKeys[index] !== keys[index];
    if (hasOtherKeys || !Object.is(present[index], value)) target[keys[index]] = value;
  }
  if (!hasOtherKeys) return;
  // The tree lists its nodes in a plain object, and joints gain fields at their first step.
  const kept = new Set(keys);
  for (const key of presentKeys) if (!kept.has(key)) delete target[key];
}

function writeBack({ Contact }: Planck, { object, keys, values }: Copy, renewed: Renewed): void {
  const target = renewed.get(object) ?? object;
  if (keys && target instanceof Contact) {
    for (const [index, key] of keys.entries())
      (target as object as Fields)[key] = now(values[index], renewed);
  } else if (keys) {
    writeFields(target as Fields, keys, values, renewed);
  } else if (Array.isArray(target)) {
    target.length = values.length;
    for (let index = 0; index < values.length; index++) target[index] = now(values[index], renewed);
  } else if (target instanceof Map) {
    target.clear();
    for (let index = 0; index < values.length; index += 2) target.set(values[index], values[index + 1]);
  } else if (target instanceof Set) {
    target.clear();
    for (const value of values) target.add(value);
  }
}

/** What a snapshot keeps. Half of all objects are vectors, which get a quicker form: two `coordinates` each. */
interface Graph {
  readonly copies: Copy[];
  readonly points: Point[];
  readonly coordinates: number[];
  readonly pooled: object[][];
}

/** Returns a function that puts all that these objects reach back as it is now, any number of times. */
export function snapshotGraph(planck: Planck, roots: readonly object[]): () => void {
  const { Contact, Shape, TreeNode, Vec2 } = planck;
  const contactFields = contactFieldsOf(planck);
  const found = new Set(roots);
  const graph: Graph = { copies: [], points: [], coordinates: [], pooled: [] };
  for (const object of found) {
    const copy = copyOf(planck, object, contactFields);
    const { keys, values } = copy;
    graph.copies.push(copy);
    if (object instanceof Contact || object instanceof TreeNode) graph.pooled.push(partsOf(planck, object));
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value !== 'object' || value === null || (keys && UNFOLLOWED.has(keys[index]))) continue;
      // A shape never changes once it has a fixture.
      if (value instanceof Shape || Object.isFrozen(value)) continue;
      if (value instanceof Vec2) {
        graph.points.push(value);
        graph.coordinates.push(value.x, value.y);
      } else found.add(value);
    }
  }
  return restorer(planck, graph);
}

function restorer(planck: Planck, { copies, points, coordinates, pooled }: Graph): () => void {
  const { Contact, TreeNode } = planck;
  return () => {
    const renewed = new Map<unknown, object>();
    for (const parts of pooled) {
      const fresh = partsOf(planck, parts[0] instanceof Contact ? new Contact() : new TreeNode());
      for (let index = 0; index < parts.length; index++) renewed.set(parts[index], fresh[index]);
    }
    for (const copy of copies) writeBack(planck, copy, renewed);
    for (let index = 0; index < points.length; index++) {
      const point = (renewed.get(points[index]) as Point | undefined) ?? points[index];
      point.x = coordinates[2 * index];
      point.y = coordinates[2 * index + 1];
    }
  };
}
