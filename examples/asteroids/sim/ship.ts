import { type Entity, polar, type System, type World } from 'bolide';
import { Body, Outline, Position, Rotation, Velocity } from 'bolide/components';
import { spawnShot } from './shots.ts';
import { Controls, FIELD, Layer, Ship, Steer } from './state.ts';

const HULL = [
  { x: 18, y: 0 },
  { x: -12, y: 12 },
  { x: -6, y: 0 },
  { x: -12, y: -12 },
];
const TURN_RATE = 4.2;
const ACCELERATION = 380;
const RELOAD_SECONDS = 0.18;

export function spawnShip(world: World): Entity {
  return world.spawn(
    Ship(),
    Position({ x: FIELD.width / 2, y: FIELD.height / 2 }),
    Rotation({ angle: -Math.PI / 2 }),
    Velocity(),
    Outline({ points: HULL }),
    Body({ linearDamping: 0.7, restitution: 1, layer: Layer.SHIP, mask: Layer.ROCK }),
  );
}

/** Turns, thrusts and fires as the pilot asks. */
export const flyShip: System = {
  name: 'fly ship',
  step({ world, dt }) {
    const controls = world.resource(Controls);
    for (const { turn, thrust, fire } of world.commands(Steer))
      Object.assign(controls, { turn, thrust, fire });

    for (const ship of world.query(Ship)) {
      const { angle } = world.get(ship, Rotation);
      const { x, y } = world.get(ship, Velocity);
      const push = polar(angle, controls.thrust ? ACCELERATION * dt : 0);
      world.set(ship, Velocity({ x: x + push.x, y: y + push.y, angular: controls.turn * TURN_RATE }));

      const { reload, shield } = world.get(ship, Ship);
      const fires = controls.fire && reload === 0;
      if (fires) spawnShot(world, ship);
      world.set(
        ship,
        Ship({ reload: fires ? RELOAD_SECONDS : Math.max(0, reload - dt), shield: Math.max(0, shield - dt) }),
      );
    }
  },
};
