import { bareTouch } from '../engine/bare-touch.ts';
import type { BegunTouch, BodyHandle, TouchPoint } from '../engine/engine.ts';
import type { Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { take } from './values.ts';
import type { b2ContactData, b2ShapeId } from './vendor/box2d.js';

/** Box2D's speculative distance. A manifold can hold a second point that is further off than this. */
const REACH = 0.02;

/** A point of a manifold. `velocity` is along the normal, from before the solver acted. */
interface ManifoldPoint {
  readonly x: number;
  readonly y: number;
  readonly separation: number;
  readonly velocity: number;
}

/** Where two shapes touch: a normal, and one or two points. */
export interface Manifold {
  readonly normal: TouchPoint['normal'];
  readonly points: readonly ManifoldPoint[];
}

function nearPoints({ points }: Manifold): readonly ManifoldPoint[] {
  if (points.length < 2) return points;
  const reach = Math.max(REACH, Math.min(points[0].separation, points[1].separation));
  return points.filter(({ separation }) => separation <= reach);
}

/** The begun touch that a manifold describes. */
export function begunTouch(a: BodyHandle, b: BodyHandle, manifold: Manifold | undefined): BegunTouch {
  if (!manifold?.points.length) return bareTouch(a, b, false);
  const points = nearPoints(manifold);
  const first = points[0];
  const last = points[points.length - 1];
  const point = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
  const speed = Math.max(0, -first.velocity, -last.velocity);
  return { a, b, sensor: false, point, normal: manifold.normal, speed };
}

function copyManifold({ manifold }: b2ContactData): Manifold {
  const points = Array.from({ length: manifold.pointCount }, (_, index) =>
    take(manifold.GetPoint(index), ({ point: { x, y }, separation, normalVelocity }) => ({
      x,
      y,
      separation,
      velocity: normalVelocity,
    })),
  );
  const { x, y } = manifold.normal;
  return { normal: { x, y }, points };
}

/** The manifold of two touching shapes, through the bindings. */
export function manifoldOf(b2: Box2D, a: b2ShapeId, b: b2ShapeId): Manifold | undefined {
  // The ground may touch thousands of shapes; ask the other.
  const [ofA, ofB] = [b2.b2Shape_GetContactCapacity(a), b2.b2Shape_GetContactCapacity(b)];
  let found: Manifold | undefined;
  for (const contact of b2.b2Shape_GetContactData(ofA < ofB ? a : b, Math.min(ofA, ofB)) as b2ContactData[]) {
    if (contact.shapeIdA.index1 === a.index1 && contact.shapeIdB.index1 === b.index1)
      found = copyManifold(contact);
    contact.delete();
  }
  return found;
}

/** Every point at which solid shapes touch. */
export function touchPoints(b2: Box2D, ids: Ids): TouchPoint[] {
  const found: TouchPoint[] = [];
  for (const body of ids.handles()) {
    const id = ids.body(body);
    const capacity = b2.b2Body_GetContactCapacity(id);
    if (capacity === 0) continue;
    for (const contact of b2.b2Body_GetContactData(id, capacity) as b2ContactData[]) {
      const [a, b] = [contact.shapeIdA, contact.shapeIdB].map((shape) =>
        ids.bodyOfShape(shape.index1, shape.generation),
      );
      // Both bodies list the contact; take it from the first.
      if (a === body && b !== undefined) {
        const manifold = copyManifold(contact);
        for (const { x, y } of nearPoints(manifold))
          found.push({ a, b, point: { x, y }, normal: manifold.normal });
      }
      contact.delete();
    }
  }
  return found;
}
