import { createRuntime } from 'bolide';
import { Position } from 'bolide/components';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { expect, test } from 'vitest';
import { defineBenchmark } from './benchmark.ts';

const create = () => createRuntime();
const build = (definition) =>
  defineBenchmark(definition).subjects.get('bolide')({ count: 1, seed: 1, width: 800, height: 600 });

test('each engine is a subject, and a target that names none holds for all', () => {
  const targets = [{ count: 1000, measure: 'main', atMost: 4 }];
  const { scene } = defineBenchmark({ create, engines: [box2d(), planck(), box2d({ threads: 2 })], targets });
  expect(scene.targets.map(({ subject }) => subject)).toEqual(['box2d', 'planck', 'box2d-2']);
});

test('each frame runs one step, and a headless game in which nothing moves shows no work', async () => {
  const game = await createRuntime();
  const [mover] = [game.world.spawn(Position()), game.world.spawn(Position())];
  const [still, moving] = [await build({ create: () => game }), await build({ create: () => game })];
  for (let frame = 0; frame < 100; frame++) still.frame();
  expect(game.tick).toBe(100);
  expect(still.check().value).toBe(0);
  game.world.set(mover, Position({ x: 1 }));
  expect(moving.check().value).toBe(1);
});

test.each([
  [{}, 'no create function'],
  [{ create, counts: [1.5] }, 'counts[0] is 1.5, and should be a whole number'],
  [{ create, engines: [planck] }, 'engines[0] is a function'],
  [{ create, targets: [{ count: 1000, measure: 'main', atMost: 1, peer: 'pixi' }] }, 'names "pixi"'],
  [{ create, targets: [{ count: 5, measure: 'fps', atMost: 1 }] }, 'measure is "fps"'],
  [{ create() {} }, 'returned no game'],
  [{ create: ({ engine }) => engine }, 'lists none'],
])('a mistaken benchmark is refused: %#', async (definition, message) => {
  await expect(async () => build(definition)).rejects.toThrow(message);
});
