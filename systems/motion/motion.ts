import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { type Plugin, Priority, TAU, type World } from '../../src/index.ts';

type Slots = Readonly<Int32Array>;

function move(world: World, slots: Slots, dt: number): void {
  const { x, y } = world.columns(Position);
  const { x: speedX, y: speedY } = world.readColumns(Velocity);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    x[slot] += speedX[slot] * dt;
    y[slot] += speedY[slot] * dt;
  }
}

function turn(world: World, slots: Slots, dt: number): void {
  const { angle } = world.columns(Rotation);
  const { angular } = world.readColumns(Velocity);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    let next = angle[slot] + angular[slot] * dt;
    // An angle left to grow would run out of precision, and in the end stop turning. This is `wrapAngle` written
    // out: V8 does not inline so rare a call, and the numbers that it passes become garbage.
    if (Math.abs(next) > Math.PI) next -= TAU * Math.round(next / TAU);
    angle[slot] = next;
  }
}

/** Moves and turns whatever has a `Velocity` and no `Body`. It runs at `Priority.LOW`, after the game's systems. */
export function motion(): Plugin<'motion', void> {
  return {
    name: 'motion',
    setup({ world, addSystem }) {
      const moving = world.query({ all: [Velocity, Position], none: [Body] });
      const turning = world.query({ all: [Velocity, Rotation], none: [Body] });
      addSystem({
        name: 'motion',
        priority: Priority.LOW,
        step({ dt }) {
          if (moving.size > 0) move(world, moving.slots, dt);
          if (turning.size > 0) turn(world, turning.slots, dt);
        },
      });
    },
  };
}
