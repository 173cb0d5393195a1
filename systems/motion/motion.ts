import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Plugin, type Query, rangesOf, TAU } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';

type Velocities = ComponentStore<typeof Velocity.fields>;

function move(
  query: Query,
  position: ComponentStore<typeof Position.fields>,
  velocity: Velocities,
  dt: number,
): void {
  const { x, y } = position.columns;
  const { x: speedX, y: speedY } = velocity.columns;
  const ranges = rangesOf(query);
  let isAnyStill = false;
  for (let range = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range], end = ranges[range + 1]; slot < end; slot++) {
      if (speedX[slot] === 0 && speedY[slot] === 0) {
        isAnyStill = true;
        // Adding 0 to -0 gives 0, which the hash tells apart.
        if (Object.is(x[slot], -0) || Object.is(y[slot], -0)) position.markChanged(slot);
      }
      x[slot] += speedX[slot] * dt;
      y[slot] += speedY[slot] * dt;
    }
  }
  if (!isAnyStill) {
    position.markAllChanged(query);
    return;
  }
  for (let range = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range], end = ranges[range + 1]; slot < end; slot++) {
      if (speedX[slot] !== 0 || speedY[slot] !== 0) position.markChanged(slot);
    }
  }
}

function turn(
  query: Query,
  rotation: ComponentStore<typeof Rotation.fields>,
  velocity: Velocities,
  dt: number,
): void {
  const { angle } = rotation.columns;
  const { angular } = velocity.columns;
  const ranges = rangesOf(query);
  for (let range = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range], end = ranges[range + 1]; slot < end; slot++) {
      const before = angle[slot];
      let next = before + angular[slot] * dt;
      // An angle left to grow would run out of precision, and in the end stop turning. This is `wrapAngle` written
      // out: V8 does not inline so rare a call, and the numbers that it passes become garbage.
      if (Math.abs(next) > Math.PI) next -= TAU * Math.round(next / TAU);
      if (Object.is(next, before)) continue;
      angle[slot] = next;
      rotation.markChanged(slot);
    }
  }
}

/**
 * Moves and turns whatever has a `Velocity` and no `Body`. It runs after the game's systems.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Velocity } from 'bolide/components';
 * import { motion } from 'bolide/motion';
 *
 * const game = await createRuntime({ plugins: [motion()] });
 * game.world.spawn(Position(), Velocity({ x: 60 })); // 60 pixels a second
 * game.start();
 * ```
 */
export function motion(): Plugin<'motion', void> {
  return {
    name: 'motion',
    setup({ world, addSystem }) {
      const moving = world.query({ all: [Velocity, Position], none: [Body] });
      const turning = world.query({ all: [Velocity, Rotation], none: [Body] });
      const position = storeOf(world, Position);
      const rotation = storeOf(world, Rotation);
      const velocity = storeOf(world, Velocity);
      addSystem({
        ...builtIn('motion'),
        step({ dt }) {
          if (moving.size > 0) move(moving, position, velocity, dt);
          if (turning.size > 0) turn(turning, rotation, velocity, dt);
        },
      });
    },
  };
}
