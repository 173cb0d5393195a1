import assert from 'node:assert/strict';
import { characters } from 'bolide/characters';
import { Body, Box, Capsule, Character, Position, Velocity } from 'bolide/components';
import fc from 'fast-check';
import { allWith, choice, edit, type Feature, pick, place, seldom, vector } from '../feature.ts';

/** Characters. Edits of bodies also reshape them, change their type, and give them joints and parents. */
export const walkers: Feature = {
  plugins: () => [characters()],
  expectedErrors: /has a Character, but (its Body is not kinematic|it does not have one convex shape)/,
  edits: {
    character: edit(
      {
        at: place,
        speed: vector(200),
        isRound: fc.boolean(),
        topDown: seldom,
        stepHeight: fc.constantFrom(0, 8),
      },
      ({ world }, { at, speed, isRound, topDown, stepHeight }) =>
        world.spawn(
          Position(at),
          Velocity(speed),
          isRound ? Capsule({ radius: 8, length: 12 }) : Box({ width: 14, height: 24 }),
          Body({ type: 'kinematic' }),
          Character({ topDown, stepHeight }),
        ),
      { weight: 4 },
    ),
    steer: edit(
      { who: choice, speed: vector(400), dropping: seldom },
      ({ world }, { who, speed, dropping }) => {
        const walker = pick(world, who, Character, Velocity);
        if (world.isAlive(walker)) world.set(walker, Velocity(speed), Character({ dropping }));
      },
      { weight: 2 },
    ),
  },
  check({ world }) {
    for (const walker of allWith(world, Character)) {
      const { grounded, normalX, normalY } = world.get(walker, Character);
      const length = Math.hypot(normalX, normalY);
      assert.ok(Math.abs(length - Number(grounded)) < 1e-5, 'A ground normal does not go with grounded.');
    }
  },
};
