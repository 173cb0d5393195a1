import type { ColliderDesc } from '@dimforge/rapier2d-deterministic-compat';
import type { Vector } from '../../../src/index.ts';
import { ORIGIN } from './frames.ts';
import type { Rapier } from './load.ts';

/** The tangent of the least turn at a corner. Rapier drops a polygon's corners that turn by under about 1.5°. */
const LEAST_TURN = 0.03;

/** Points as Rapier takes them. */
export const flatten = (points: readonly Vector[]): Float32Array =>
  new Float32Array(points.flatMap(({ x, y }) => [x, y]));

/** Whether a line through three points turns by less than the angle with this tangent. */
export function isStraight(from: Vector, at: Vector, to: Vector, tangent: number): boolean {
  const [inX, inY, outX, outY] = [at.x - from.x, at.y - from.y, to.x - at.x, to.y - at.y];
  return Math.abs(inX * outY - inY * outX) <= tangent * (inX * outX + inY * outY);
}

/** A polygon as triangles round its middle, which keep every corner. */
function describeFan(rapier: Rapier, corners: readonly Vector[], density: number): ColliderDesc {
  const hub = { x: 0, y: 0 };
  for (const { x, y } of corners) {
    hub.x += x / corners.length;
    hub.y += y / corners.length;
  }
  let [mass, momentX, momentY, inertia] = [0, 0, 0, 0];
  const triangles = corners.map((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const [ax, ay, bx, by] = [from.x - hub.x, from.y - hub.y, to.x - hub.x, to.y - hub.y];
    const part = (density * (ax * by - ay * bx)) / 2;
    mass += part;
    momentX += (part * (ax + bx)) / 3;
    momentY += (part * (ay + by)) / 3;
    inertia += (part * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by)) / 6;
    return new rapier.Triangle(hub, from, to);
  });
  const fan = new rapier.ColliderDesc(
    new rapier.Compound(
      triangles,
      corners.map(() => ORIGIN),
      corners.map(() => 0),
    ),
  );
  if (mass === 0) return fan.setDensity(0);
  const [x, y] = [momentX / mass, momentY / mass];
  return fan.setMassProperties(mass, { x: hub.x + x, y: hub.y + y }, inertia - mass * (x * x + y * y));
}

/** A convex polygon with its mass. Rapier collides its cuboids much faster than its polygons. */
export function describePolygon(rapier: Rapier, corners: readonly Vector[], density: number): ColliderDesc {
  const after = (index: number): Vector => corners[(index + 1) % corners.length];
  if (corners.some((from, index) => isStraight(from, after(index), after(index + 1), LEAST_TURN)))
    return describeFan(rapier, corners, density);
  const isBox =
    corners.length === 4 && corners.every(({ x, y }, index) => x === after(index).x || y === after(index).y);
  if (!isBox)
    return new rapier.ColliderDesc(new rapier.ConvexPolygon(flatten(corners), true)).setDensity(density);
  const [from, , to] = corners;
  return rapier.ColliderDesc.cuboid(Math.abs(to.x - from.x) / 2, Math.abs(to.y - from.y) / 2)
    .setTranslation((from.x + to.x) / 2, (from.y + to.y) / 2)
    .setDensity(density);
}
