// How a ship flies. It depends on nothing but that ship and its helm, so a client can predict its own.

import { type Entity, polar, type System, type World } from 'bolide';
import { Rotation, Velocity } from 'bolide/components';
import { Steer } from './commands.ts';
import { Ship } from './state.ts';

/** Radians a second. */
export const TURN_RATE = 4.4;
/** Pixels a second squared. */
const THRUST = 460;
/** The share of its speed that a ship loses in a second. With the thrust, it sets the top speed. */
const DRAG = 0.9;

/** The part of `Steer` that moves a ship. */
interface Helm {
  readonly turn: number;
  readonly thrust: boolean;
}

/** Sets the velocity of one ship for one step. Physics, or `motion()`, then moves it. */
function flyShip(world: World, ship: Entity, { turn, thrust }: Helm, dt: number): void {
  const { x, y } = world.get(ship, Velocity);
  const push = polar(world.get(ship, Rotation).angle, thrust ? THRUST : 0);
  world.set(
    ship,
    Velocity({ x: x + (push.x - x * DRAG) * dt, y: y + (push.y - y * DRAG) * dt, angular: turn * TURN_RATE }),
  );
}

/** Flies each ship as its pilot asks. */
export const flyShips: System = {
  name: 'fly ships',
  step({ world, dt }) {
    for (const ship of world.query(Ship)) {
      const { turn, thrust } = Steer.read(world, world.get(ship, Ship).player);
      flyShip(world, ship, { turn, thrust: thrust.held }, dt);
    }
  },
};
