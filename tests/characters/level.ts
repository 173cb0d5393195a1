import { createRuntime, type Plugin } from 'bolide';
import { characters } from 'bolide/characters';
import { Body, Box, Capsule, Character, Outline, Position, Velocity } from 'bolide/components';
import { type Engine, physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { onTestFinished } from 'vitest';

export const STATIC = Body({ type: 'static' });
export const KINEMATIC = Body({ type: 'kinematic' });

/** Rows for `describe.each`. Both are 20 wide and 36 high. */
export const FIGURES = [
  ['capsule', Capsule({ radius: 10, length: 16 })],
  ['box', Box({ width: 20, height: 36 })],
] as const;

/** A game with characters, and short ways to fill and run it. */
export async function level(figure = FIGURES[0][1], engine: Engine = planck(), plugins: Plugin[] = []) {
  const game = await createRuntime({
    seed: 1,
    plugins: [physics({ engine, gravity: { x: 0, y: 1200 } }), characters(), ...plugins],
  });
  onTestFinished(() => game.destroy());
  const { world } = game;

  /** By its top left corner. */
  const block = (x, y, width, height, ...more) =>
    world.spawn(
      Position({ x: x + width / 2, y: y + height / 2 }),
      Box({ width, height }),
      ...(more.length ? more : [STATIC]),
    );

  /** By its feet. */
  function hero(x = 0, y = 0, settings = {}) {
    const entity = world.spawn(
      Position({ x, y: y - 18 }),
      Velocity(),
      figure,
      KINEMATIC,
      Character(settings),
    );
    const read = () => {
      const [position, velocity] = [world.get(entity, Position), world.get(entity, Velocity)];
      return {
        x: position.x,
        feet: position.y + 18,
        vx: velocity.x,
        vy: velocity.y,
        ...world.get(entity, Character),
      };
    };
    /** Writes a velocity before each step. Returns the state after each. */
    const run = (steps, velocity = {}) =>
      Array.from({ length: steps }, () => {
        world.set(entity, Velocity(velocity));
        game.step();
        return read();
      });
    return { entity, read, run };
  }

  return {
    game,
    world,
    block,
    hero,
    /** Its top is at y = 0. */
    floor: () => block(-2000, 0, 4000, 40),
    solid: (...xys) => world.spawn(Position(), Outline({ points: path(...xys) }), STATIC),
  };
}

export const path = (...xys) => xys.flatMap((x, at) => (at % 2 ? [] : [{ x, y: xys[at + 1] }]));
