import { Velocity } from '../../../components/index.ts';
import { add, subtract } from '../../../src/geometry/index.ts';
import { distance, type Vector } from '../../../src/index.ts';
import { centerOfMass, type Mass, totalOf } from './mass.ts';
import type { Solid } from './solid.ts';

/**
 * The velocity of each piece of a solid: that of the same point of the whole, plus up to `speed` away from the
 * middle. It is undefined for a solid that does not move. `keepsMass` says that the pieces make up the whole.
 */
export function velocitiesOf(
  solid: Solid,
  pieces: readonly (Mass & { origin: Vector })[],
  speed: number,
  keepsMass: boolean,
): Vector[] | undefined {
  const { world, entity, body } = solid;
  const hasVelocity = world.has(entity, Velocity);
  if (body?.type === 'static' || (!hasVelocity && speed === 0)) return undefined;
  const whole = hasVelocity ? world.get(entity, Velocity) : { x: 0, y: 0, angular: 0 };
  const spin = body?.fixedRotation ? 0 : whole.angular;
  // A dynamic body turns about its centre of mass, and anything else about its Position.
  const isDynamic = body?.type === 'dynamic';
  const middle = totalOf(pieces).center;
  const pivot = !isDynamic ? { x: 0, y: 0 } : keepsMass ? middle : centerOfMass(solid);
  // A push in proportion to the distance from the centre of mass changes neither kind of momentum.
  const farthest = pieces.reduce((far, { center }) => Math.max(far, distance(center, middle)), 0);
  const spread = pieces.length > 1 && farthest > 0 ? speed / farthest : 0;
  return pieces.map(({ center, origin }) => {
    const arm = solid.turned(subtract(isDynamic ? center : origin, pivot));
    const carried = { x: whole.x - spin * arm.y, y: whole.y + spin * arm.x };
    return add(carried, solid.turned(subtract(center, middle)), spread);
  });
}
