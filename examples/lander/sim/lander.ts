import { type Entity, Name, polar, type System, TAU, type Vector, type World } from 'bolide';
import { Body, Compound, Outline, Position, PrismaticJoint, Rotation, Velocity } from 'bolide/components';
import type { PhysicsApi } from 'bolide/physics';
import { Controls, Lander, Leg, Mission } from './state.ts';
import { GROUND } from './terrain.ts';

/** How far the feet are below the hull's centre. */
export const STANCE = 40;

const THRUST = 105; // kg·px/s², for a lander of about 1 kg
const TURN = 1.7; // radians a second
const AGILITY = 9; // how fast the turn follows the controls, per second
const HULL = [
  { x: -9, y: -27 },
  { x: 9, y: -27 },
  { x: 19, y: -14 },
  { x: 22, y: 17 },
  { x: -22, y: 17 },
  { x: -19, y: -14 },
];

/** A strut and a foot, which slide into the hull against a spring. */
function spawnLeg(world: World, hull: Entity, side: number): void {
  const { x, y } = world.get(hull, Position);
  const leg = world.spawn(
    Name({ text: side < 0 ? 'left leg' : 'right leg' }),
    Leg({ side }),
    Position({ x: x + side * 24, y: y + 24 }),
    Velocity(world.get(hull, Velocity)),
    Compound({
      parts: [
        { shape: 'box', width: 4, height: 30, angle: side * -0.46 },
        { shape: 'box', width: 14, height: 4, x: side * 7, y: 14 },
      ],
    }),
    Body({ density: 2, friction: 0.4, mask: GROUND }),
  );
  // A spring is sized for the lighter body, so under the hull this one is slower and less damped than it reads.
  const spring = { frequency: 1.3, dampingRatio: 0.6 };
  world.spawn(PrismaticJoint({ a: hull, b: leg, axis: { x: side, y: 2 }, lower: -10, upper: 0, ...spring }));
}

/** Puts a lander in flight, upright and with a full tank. */
export function spawnLander(world: World, at: Vector, drift: Vector): void {
  const shape = Outline({ points: HULL });
  const hull = world.spawn(
    Name({ text: 'lander' }),
    Lander(),
    Position(at),
    Rotation(),
    Velocity(drift),
    shape,
    Body({ mask: GROUND }),
  );
  for (const side of [-1, 1]) spawnLeg(world, hull, side);
}

/** Turns and burns as the controls say, for as long as there is fuel. */
export function fly(world: World, physics: PhysicsApi): System {
  const landers = world.select({ lander: Lander, rotation: Rotation, velocity: Velocity });
  return {
    name: 'fly',
    step({ dt }) {
      const { turn, thrust } = Controls.read(world);
      const isFlying = world.resource(Mission).phase === 'flying';
      for (const { entity, lander, rotation, velocity } of landers) {
        lander.burning = isFlying && thrust.held && lander.fuel > 0;
        if (lander.burning) {
          lander.fuel = Math.max(0, lander.fuel - dt);
          physics.applyForce(entity, polar(rotation.angle - TAU / 4, THRUST));
        }
        if (isFlying) velocity.angular += (turn * TURN - velocity.angular) * AGILITY * dt;
      }
    },
  };
}
