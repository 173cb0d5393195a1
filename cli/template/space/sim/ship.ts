import { Name, polar, type System, TAU, type World } from 'bolide';
import { Body, Circle, Lifetime, Outline, Position, Projectile, Rotation, Velocity } from 'bolide/components';
import { Controls, FIELD, Happened, Ship } from './state.ts';

const TURN = 4; // radians a second
const THRUST = 420; // pixels a second squared
const SHOT_SPEED = 620; // pixels a second
const RELOAD = 0.25; // seconds
const HULL = [
  { x: 18, y: 0 },
  { x: -12, y: 12 },
  { x: -6, y: 0 },
  { x: -12, y: -12 },
];

/** Puts a ship in the middle, pointing up. */
export function spawnShip(world: World): void {
  world.spawn(
    Name({ text: 'ship' }),
    Ship(),
    Position({ x: FIELD.width / 2, y: FIELD.height / 2 }),
    Rotation({ angle: -TAU / 4 }),
    Velocity(),
    Outline({ points: HULL }),
    Body({ linearDamping: 0.9, canSleep: false }),
  );
}

/** Turns, thrusts and fires as the controls say. */
export function fly(world: World): System {
  const ships = world.select({ ship: Ship, position: Position, rotation: Rotation, velocity: Velocity });
  return {
    name: 'fly',
    step({ dt }) {
      const { turn, thrust, fire } = Controls.read(world);
      for (const { entity, ship, position, rotation, velocity } of ships) {
        const push = polar(rotation.angle, thrust.held ? THRUST * dt : 0);
        velocity.x += push.x;
        velocity.y += push.y;
        velocity.angular = turn * TURN;

        ship.reload = Math.max(0, ship.reload - dt);
        if (!fire.held || ship.reload > 0) continue;
        ship.reload = RELOAD;
        world.spawn(
          Position(position),
          Velocity(polar(rotation.angle, SHOT_SPEED)),
          Circle({ radius: 3 }),
          Projectile({ radius: 3, ignore: entity, mask: 1 }),
          Lifetime({ seconds: 0.7 }),
        );
        world.emit(Happened, { what: 'shot', at: position });
      }
    },
  };
}
