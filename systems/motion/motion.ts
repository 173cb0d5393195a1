import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { type Plugin, Priority, type World, wrapAngle } from '../../src/index.ts';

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
    const next = angle[slot] + angular[slot] * dt;
    angle[slot] = next;
    // An angle left to grow would run out of precision, and in the end stop turning. This is a second write
    // because V8 runs the loop four times slower when one write chooses between `next` and a call's result.
    if (Math.abs(next) > Math.PI) angle[slot] = wrapAngle(next);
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
