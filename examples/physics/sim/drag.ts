import type { System, Vector, World } from 'bolide';
import { Body, DistanceJoint, Position, Sleeping } from 'bolide/components';
import type { PhysicsApi } from 'bolide/physics';
import { Grab, Hand, Pull, Release } from './state.ts';

/** A spring damps only along its length, so a held body would circle the hand. */
const STEADIED = Body({ linearDamping: 6, angularDamping: 4 });

function grab(world: World, physics: PhysicsApi, { x, y }: Vector): void {
  const point = { x, y };
  const holds = physics.overlapPoint(point).find((entity) => world.get(entity, Body).type === 'dynamic');
  if (holds === undefined) return;
  const { linearDamping, angularDamping } = world.get(holds, Body);
  const hand = world.spawn(
    Position(point),
    Body({ type: 'kinematic' }),
    Hand({ holds, linearDamping, angularDamping }),
  );
  world.spawn(
    DistanceJoint({ a: hand, b: holds, anchorB: point, length: 1, frequency: 4, dampingRatio: 0.7 }),
  );
  world.set(holds, STEADIED);
}

/** The spring goes with the hand. */
function release(world: World): void {
  for (const { entity, hand } of world.select({ hand: Hand })) {
    const { holds, ...damping } = hand;
    if (world.isAlive(holds)) world.set(holds, Body(damping));
    world.despawn(entity);
  }
}

/** Drags a body on a spring, whose other end is a shapeless body at the pointer. */
export const drag = (physics: PhysicsApi): System => ({
  name: 'drag',
  step({ world }) {
    for (const point of world.commands(Grab)) {
      release(world);
      grab(world, physics, point);
    }
    for (const { x, y } of world.commands(Pull)) {
      for (const { hand, position } of world.select({ hand: Hand, position: Position })) {
        position.x = x;
        position.y = y;
        world.remove(hand.holds, Sleeping);
      }
    }
    if (world.commands(Release).length > 0) release(world);
  },
});
