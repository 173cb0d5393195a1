import { type Entity, polar, type System, type World } from 'bolide';
import { Circle, Position, Projectile, Rotation, Velocity } from 'bolide/components';
import { Layer, Shot } from './state.ts';

const SPEED = 560;
const RADIUS = 2.5;
/** How far ahead of the ship's centre a shot appears. */
const MUZZLE = 16;

/** Fires from the nose of a ship. */
export function spawnShot(world: World, ship: Entity): Entity {
  const { angle } = world.get(ship, Rotation);
  const from = world.get(ship, Position);
  const drift = world.get(ship, Velocity);
  const nose = polar(angle, MUZZLE);
  const kick = polar(angle, SPEED);
  return world.spawn(
    Shot(),
    Position({ x: from.x + nose.x, y: from.y + nose.y }),
    Velocity({ x: drift.x + kick.x, y: drift.y + kick.y }),
    Circle({ radius: RADIUS }),
    Projectile({ radius: RADIUS, mask: Layer.ROCK }),
  );
}

export const expireShots: System = {
  name: 'expire shots',
  step({ world, dt }) {
    const { secondsLeft } = world.columns(Shot);
    for (const slot of world.query(Shot).slots) {
      secondsLeft[slot] -= dt;
      if (secondsLeft[slot] <= 0) world.despawn(world.entityAt(slot));
    }
  },
};
