import { createRuntime } from 'bolide';
import { Position } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { replay } from 'bolide/replay';
import { expect, test } from 'vitest';
import { defineBenchmark } from './benchmark.ts';
import { measure } from './measure.ts';
import { summarise } from './rows.ts';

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

const JOB = { count: 1, seed: 1, width: 800, height: 600, warmUp: 0, frames: 3 };

test('a row whose game plays a replay of another engine fails, and says why', async () => {
  const engines = [box2d(), planck()];
  const gameOn = (engine) =>
    createRuntime({ plugins: [physics({ engine, engines }), replay({ record: true })] });
  const recorded = await gameOn(engines[0]);
  recorded.step(10);
  const file = await recorded.replay.export();
  const { subjects } = defineBenchmark({
    engines,
    async create({ engine }) {
      const game = await gameOn(engine);
      await game.replay.play(file);
      return game;
    },
  });
  expect((await measure(subjects.get('box2d'), JOB)).facts.engine).toBe('box2d');
  await expect(measure(subjects.get('planck'), JOB)).rejects.toThrow(
    /for planck, and the game runs on box2d.*--replay/,
  );
});

test.each([
  [[7, 10], undefined, [true, true]],
  [[0, 10], undefined, [false, true]],
  [[300, 1000, 1000], undefined, [false, true, true]],
  [[7, 10], 0.1, [false, false]],
])(
  'with %j entities moved and a tolerance of %s, the default checks give %j',
  async (counts, tolerance, passed) => {
    async function create({ count }) {
      const game = await createRuntime();
      game.ticker.addOnce({
        name: 'fill',
        step: ({ world }) => Array.from({ length: count }, () => world.spawn(Position())),
      });
      return game;
    }
    const subject = defineBenchmark({ create, tolerance }).subjects.get('bolide');
    const all = [];
    for (const count of counts) all.push({ runs: [await measure(subject, { ...JOB, count })] });
    expect(summarise(all, tolerance).map(({ check }) => check.passed)).toEqual(passed);
  },
);

test.each([
  [{ create, targets: [{ count: 5, measure: 'p95', atMost: 1 }] }, "write measure: 'main', statistic: 'p95'"],
  [{ create, targets: [{ count: 5, measure: 'memory', statistic: 'p95', atMost: 1 }] }, 'has a statistic'],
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
