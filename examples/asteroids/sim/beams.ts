import { polar, type System, type Vector, type World } from 'bolide';
import { Position, Rotation } from 'bolide/components';
import { add } from 'bolide/geometry';
import type { PhysicsApi } from 'bolide/physics';
import { Steer } from './commands.ts';
import { Beamed } from './events.ts';
import { reward, strike } from './hits.ts';
import { cleave, isJagged } from './jagged-rocks.ts';
import { GUNS } from './shots.ts';
import { Beam, Ship } from './state.ts';

/** Where a beam starts and ends, in pixels ahead of the ship's centre. */
export const BEAM_RANGE = { from: 18, to: 460 };
/** A beam that ends inside a rock still cuts right through it, if that takes no more than this many pixels. */
const FOLLOW_THROUGH = 120;
const RELOAD_SECONDS = 0.35;

/** A beam passes through everything: it slices jagged rocks, and strikes the rest as a shot does. */
function fireBeam(world: World, physics: PhysicsApi, player: number, ship: Vector, angle: number): void {
  const ahead = (pixels: number): Vector => add(ship, polar(angle, pixels));
  const [from, to] = [ahead(BEAM_RANGE.from), ahead(BEAM_RANGE.to)];
  world.emit(Beamed, { from, to });
  for (const { entity, point, normal } of physics.raycastAll(from, to, { mask: GUNS.ship.mask })) {
    const points = isJagged(world, entity)
      ? cleave(world, entity, point, ship, ahead(BEAM_RANGE.to + FOLLOW_THROUGH))
      : strike(world, entity, point, normal);
    reward(world, player, point, points);
  }
}

/** A ship with a `Beam` fires that in place of its gun, until the charges are spent. */
export const fireBeams = (physics: PhysicsApi): System => ({
  name: 'fire beams',
  step({ world }) {
    const ships = world.select({ ship: Ship, beam: Beam, position: Position, rotation: Rotation });
    for (const { entity, ship, beam, position, rotation } of ships) {
      const trigger = Steer.read(world, ship.player).fire;
      if (!(trigger.held || trigger.pressed) || ship.reload > (trigger.pressed ? RELOAD_SECONDS / 2 : 0))
        continue;
      fireBeam(world, physics, ship.player, position, rotation.angle);
      ship.reload = RELOAD_SECONDS;
      if (--beam.charges === 0) world.remove(entity, Beam);
    }
  },
});
