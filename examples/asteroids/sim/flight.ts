// How a ship flies. It depends on nothing but that ship and its helm, so a client can predict its own.

import { polar, type System } from 'bolide';
import { Rotation, Velocity } from 'bolide/components';
import { Steer } from './commands.ts';
import { Ship } from './state.ts';

/** Radians a second. */
export const TURN_RATE = 4.4;
/** Pixels a second squared. */
const THRUST = 460;
/** The share of its speed that a ship loses in a second. With the thrust, it sets the top speed. */
const DRAG = 0.9;

/** Sets the velocity of each ship as its pilot asks. Physics, or `motion()`, then moves it. */
export const flyShips: System = {
  name: 'fly ships',
  step({ world, dt }) {
    const ships = world.select({ ship: Ship, rotation: Rotation, velocity: Velocity });
    for (const { ship, rotation, velocity } of ships) {
      const { turn, thrust } = Steer.read(world, ship.player);
      const push = polar(rotation.angle, thrust.held ? THRUST : 0);
      velocity.x += (push.x - velocity.x * DRAG) * dt;
      velocity.y += (push.y - velocity.y * DRAG) * dt;
      velocity.angular = turn * TURN_RATE;
    }
  },
};
