import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Body, Box, Circle, Polygon, Position, Rotation, Velocity } from '../../components/index.ts';
import { ENGINE_PAIRS, physicsGame } from '../support/physics-game.ts';

const options = { seed: 5, numRuns: 20 };

// Bodies are dropped close together above a floor, so that most moments fall in mid-collision.
const moves = fc.array(
  fc.record({
    kind: fc.constantFrom('spawn', 'spawn', 'spawn', 'throw', 'place', 'resize', 'despawn', 'step', 'step'),
    x: fc.integer({ min: -60, max: 60 }),
    pick: fc.nat(29),
  }),
  { minLength: 4, maxLength: 25, size: 'max' },
);

const shapes = [Circle({ radius: 15 }), Box({ width: 30, height: 20 }), Polygon({ sides: 5, radius: 18 })];

function play(game, list) {
  const { world } = game;
  for (const { kind, x, pick } of list) {
    const bodies = [...world.query(Velocity)];
    const body = bodies[pick % bodies.length];
    if (kind === 'step') game.step(pick);
    else if (kind === 'spawn' || !body) {
      world.spawn(Position({ x, y: -20 - pick }), Rotation(), Velocity(), shapes[pick % 3], Body());
    } else if (kind === 'throw') world.set(body, Velocity({ x: x * 3, angular: 2 }));
    else if (kind === 'place') world.set(body, Position({ x, y: -30 }));
    else if (kind === 'despawn') world.despawn(body);
    else if (world.has(body, Circle)) world.set(body, Circle({ radius: 5 + pick }));
  }
}

/** Returns a game with a floor, and a function that starts it over. */
async function yard(engine) {
  const game = await physicsGame(engine, [], 500);
  game.world.spawn(Position({ y: 10 }), Box({ width: 600, height: 20 }), Body({ type: 'static' }));
  const empty = game.save();
  return [game, () => game.load(empty)];
}

const poses = ({ world }) =>
  Array.from(world.query(Velocity), (body) => [
    body,
    ...[Position, Rotation, Velocity].map((each) => world.get(body, each)),
  ]);

function finish(game, future) {
  play(game, future);
  game.step(20);
  return game.hash();
}

describe.each(ENGINE_PAIRS)('on %s', (_, engine, otherEngine) => {
  test('a save opens on both engines as it was, and every load of it has one future', async () => {
    const [[game, reset], [twin], [other]] = await Promise.all([engine, engine, otherEngine].map(yard));
    const property = fc.property(moves, moves, (past, future) => {
      reset();
      play(game, past);
      const then = [game.hash(), poses(game)];
      const bytes = game.save();
      const ends = [game, twin, other].map((loader) => {
        loader.load(bytes);
        expect([loader.hash(), poses(loader)]).toEqual(then);
        return finish(loader, future);
      });
      expect(ends[1]).toBe(ends[0]);
    });
    fc.assert(property, options);
  }, 60_000);

  test('a rollback then a re-run keeps the hash', async () => {
    const [game, reset] = await yard(engine);
    const property = fc.property(moves, moves, moves, (past, future, detour) => {
      reset();
      play(game, past);
      const then = [game.hash(), poses(game)];
      const checkpoint = game.checkpoint();
      const end = finish(game, future);
      for (const wander of [[], detour]) {
        play(game, wander);
        game.rollback(checkpoint);
        expect([game.hash(), poses(game)]).toEqual(then);
        expect(finish(game, future)).toBe(end);
      }
    });
    fc.assert(property, options);
  }, 60_000);
});
