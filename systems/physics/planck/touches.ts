import type { Contact, World } from 'planck';
import type { BegunTouch, Touch, TouchPoint } from '../engine/engine.ts';
import { handles } from './handles.ts';

/** The bodies of a contact; undefined if either was made through the native world. */
export function touchOf(contact: Contact): Touch | undefined {
  const a = handles.get(contact.getFixtureA().getBody());
  const b = handles.get(contact.getFixtureB().getBody());
  return a === undefined || b === undefined ? undefined : { a, b, sensor: false };
}

function pointsOf(contact: Contact): TouchPoint[] {
  const touch = touchOf(contact);
  const manifold = touch && contact.getWorldManifold(null);
  if (!touch || !manifold) return [];
  const normal = { x: manifold.normal.x, y: manifold.normal.y };
  return manifold.points
    .slice(0, contact.getManifold().pointCount)
    .map(({ x, y }) => ({ a: touch.a, b: touch.b, point: { x, y }, normal }));
}

/** Describes a contact as it begins, before the solver has acted on it. */
export function begunTouchOf(contact: Contact): BegunTouch | undefined {
  const points = pointsOf(contact);
  if (points.length === 0) return undefined;
  const { a, b, normal } = points[0];
  const middle = { x: 0, y: 0 };
  let speed = 0;
  for (const { point } of points) {
    const first = contact.getFixtureA().getBody().getLinearVelocityFromWorldPoint(point);
    const second = contact.getFixtureB().getBody().getLinearVelocityFromWorldPoint(point);
    speed = Math.max(speed, (first.x - second.x) * normal.x + (first.y - second.y) * normal.y);
    middle.x += point.x / points.length;
    middle.y += point.y / points.length;
  }
  return { a, b, sensor: false, point: middle, normal, speed };
}

/** Every point at which solid shapes touch. */
export function touchPoints(world: World): TouchPoint[] {
  const points: TouchPoint[] = [];
  for (let contact = world.getContactList(); contact; contact = contact.getNext()) {
    if (contact.isTouching()) points.push(...pointsOf(contact));
  }
  return points;
}
