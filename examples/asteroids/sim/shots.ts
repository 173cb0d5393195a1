import { type Entity, polar, type World } from 'bolide';
import { Box, Lifetime, Position, Projectile, Rotation, Velocity } from 'bolide/components';
import { add } from 'bolide/geometry';
import { Fired } from './events.ts';
import { Layer, Saucer, Ship, Shot } from './state.ts';

/** A saucer's shots are slow enough to dodge. `speed` is on top of the shooter's own. */
export const GUNS = {
  ship: { speed: 620, seconds: 0.75, mask: Layer.ROCK | Layer.SAUCER },
  saucer: { speed: 250, seconds: 2, mask: Layer.ROCK | Layer.SHIP },
};
/** How far from the shooter's centre a shot appears. */
const MUZZLE = 16;

/** Fires a shot from a ship or a saucer. */
export function fire(world: World, shooter: Entity, angle: number): Entity {
  const hostile = world.has(shooter, Saucer);
  const { speed, seconds, mask } = hostile ? GUNS.saucer : GUNS.ship;
  const at = add(world.get(shooter, Position), polar(angle, MUZZLE));
  world.emit(Fired, { at, angle, hostile });
  return world.spawn(
    Shot(hostile ? { hostile } : { player: world.get(shooter, Ship).player }),
    Position(at),
    Rotation({ angle }),
    Velocity(add(world.get(shooter, Velocity), polar(angle, speed))),
    Box({ width: hostile ? 6 : 13, height: hostile ? 6 : 3 }),
    Projectile({ radius: 3, mask }),
    Lifetime({ seconds }),
  );
}
