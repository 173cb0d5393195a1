// Measures entities from their components, with none of the code that cuts them.

import { type Entity, rotate, type Vector, type World } from 'bolide';
import { Body, Position, partsOf, Rotation, SHAPES, Velocity } from 'bolide/components';
import { add, cross, dot, lerp, type Shape, shapeOutline, subtract } from 'bolide/geometry';

/** The line round each of some parts, clockwise and in the world. Curves get so many sides that they count as exact. */
function inWorld(world: World, entity: Entity, part: Shape): Vector[] {
  const angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
  const position = world.get(entity, Position);
  const points = shapeOutline(part, () => 240).points.map((point) => add(position, rotate(point, angle)));
  return momentsOf(points).area < 0 ? points.reverse() : points;
}

/** The line round the shape that an entity is drawn as, in the world. */
export const outlineOf = (world: World, entity: Entity): Vector[] =>
  inWorld(world, entity, partsOf(world, entity)[0]);

/** The integrals of 1, of the position and of its square over a polygon. */
export function momentsOf(points: readonly Vector[]) {
  const sums = { area: 0, first: { x: 0, y: 0 }, second: 0 };
  for (const [index, a] of points.entries()) {
    const b = points[(index + 1) % points.length];
    const area = cross(a, b) / 2;
    sums.area += area;
    sums.first = add(sums.first, add(a, b), area / 3);
    sums.second += (area * (dot(a, a) + dot(a, b) + dot(b, b))) / 6;
  }
  return sums;
}

export const areaOf = (world: World, entities: readonly Entity[]): number =>
  entities.reduce((sum, entity) => sum + momentsOf(outlineOf(world, entity)).area, 0);

/** The part of any polygon that lies in a convex one. It may have edges that overlap, but its moments are right. */
export function clipToConvex(subject: readonly Vector[], convex: readonly Vector[]): Vector[] {
  let kept = [...subject];
  for (const [index, from] of convex.entries()) {
    const edge = subtract(convex[(index + 1) % convex.length], from);
    const depth = (point: Vector): number => cross(edge, subtract(point, from));
    kept = kept.flatMap((a, at, all) => {
      const b = all[(at + 1) % all.length];
      const crossing = depth(a) >= 0 !== depth(b) >= 0 ? [lerp(a, b, depth(a) / (depth(a) - depth(b)))] : [];
      return depth(a) >= 0 ? [a, ...crossing] : crossing;
    });
  }
  return kept;
}

/** The mass of some dynamic bodies, their momentum, and their angular momentum about a point. */
export function momentumOf(world: World, entities: readonly Entity[], about: Vector) {
  const total = { mass: 0, linear: { x: 0, y: 0 }, angular: 0 };
  for (const entity of entities) {
    let [mass, first, second] = [0, { x: 0, y: 0 }, 0];
    for (const part of SHAPES.flatMap((shape) => partsOf(world, entity, shape))) {
      const { density } = { ...world.get(entity, Body), ...part };
      const moments = momentsOf(inWorld(world, entity, part).map((point) => subtract(point, about)));
      mass += density * moments.area;
      first = add(first, moments.first, density);
      second += density * moments.second;
    }
    const velocity = world.get(entity, Velocity);
    total.mass += mass;
    total.linear = add(total.linear, velocity, mass);
    total.angular += cross(first, velocity) + (second - dot(first, first) / mass) * velocity.angular;
  }
  return total;
}
