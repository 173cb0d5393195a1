import { createRuntime } from 'bolide';
import {
  Body,
  Box,
  Chain,
  Circle,
  DistanceJoint,
  Outline,
  Position,
  PrismaticJoint,
  RevoluteJoint,
  Velocity,
  WeldJoint,
  WheelJoint,
} from 'bolide/components';
import { physics } from 'bolide/physics';

export const NOTCHED = [
  [-20, -20],
  [0, 0],
  [20, -20],
  [20, 20],
  [-20, 20],
].map(([x, y]) => ({ x, y }));

/** A game with terrain whose top is at y = 500. */
export async function createGame(engine) {
  const game = await createRuntime({ plugins: [physics({ engine, gravity: { x: 0, y: 500 } })] });
  const points = [-5000, 0, 400, 5000].map((x) => ({ x, y: 0 }));
  const ground = game.world.spawn(Position({ x: 0, y: 500 }), Chain({ points }), Body({ type: 'static' }));
  return { game, ground };
}

/** Seven bodies held by six joints, of all five kinds. */
export function spawnMachines(world, ground) {
  const body = (x, y, ...more) => world.spawn(Position({ x, y }), Body({ friction: 0.8 }), ...more);
  const bob = body(100, 200, Circle({ radius: 10 }), Velocity({ x: 100 }));
  const paddle = body(300, 200, Box({ width: 80, height: 10 }));
  const weight = body(350, 200, Outline({ points: NOTCHED }));
  const lift = body(500, 300, Box({ width: 60, height: 10 }));
  const chassis = body(700, 460, Box({ width: 90, height: 16 }));
  const wheels = [670, 730].map((x) => body(x, 484, Circle({ radius: 15 })));
  const joints = [
    DistanceJoint({ a: ground, b: bob, anchorA: { x: 100, y: 100 } }),
    RevoluteJoint({ a: ground, b: paddle, motorSpeed: 1, maxMotorTorque: 1e6 }),
    WeldJoint({ a: paddle, b: weight }),
    PrismaticJoint({ a: ground, b: lift, axis: { x: 0, y: 1 }, lower: 0, upper: 50 }),
    ...wheels.map((b) => WheelJoint({ a: chassis, b, motorSpeed: 2, maxMotorTorque: 1e5 })),
  ].map((joint) => world.spawn(joint));
  return {
    bob,
    paddle,
    weight,
    lift,
    chassis,
    bodies: [bob, paddle, weight, lift, chassis, ...wheels],
    joints,
  };
}

/** An engine that also hands each world it makes to `seen`. */
export function watched(engine, seen) {
  return {
    name: engine.name,
    async createWorld(definition) {
      const world = await engine.createWorld(definition);
      seen(world);
      return world;
    },
  };
}
