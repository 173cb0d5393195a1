import { createRuntime, Name } from 'bolide';
import { Body, Box, Circle, DistanceJoint, Position, Velocity } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { ReplayError, replay } from 'bolide/replay';
import { wrap } from 'bolide/wrap';
import { expect, test } from 'vitest';
import { defineBenchmark } from '../benchmark.ts';
import { parseResults, stringifyResults } from '../parse-results.ts';
import { benchmarkReplay } from './benchmark-replay.ts';

const BRIEFLY = { runs: 1, warmUp: 5 };

const gameOn = (engine, more = []) =>
  createRuntime({ name: 'toys', plugins: [physics({ engine, gravity: { x: 0, y: 500 } }), ...more] });

const scene = (more = {}) =>
  defineBenchmark({ engines: [box2d(), planck()], create: ({ engine }) => gameOn(engine), ...more });

async function record(fill, steps, plugins = []) {
  const game = await gameOn(box2d(), [...plugins, replay({ record: true })]);
  await fill(game.world, game);
  game.step(steps);
  const file = await game.replay.export();
  await game.destroy();
  return file;
}

async function compared(file, benchmark = scene(), options = {}) {
  const results = await benchmarkReplay(benchmark, file, { ...BRIEFLY, ...options });
  // What it gives must also survive as a file.
  const [table] = parseResults(Buffer.from(stringifyResults(results))).tables;
  return { ...table, second: table.behaviour?.engines[1] };
}

function pendulum(world, x = 0) {
  const post = world.spawn(Position({ x }), Body({ type: 'static' }));
  const bob = world.spawn(Name({ text: 'bob' }), Position({ x: x + 100 }), Circle({ radius: 5 }), Body());
  world.spawn(DistanceJoint({ a: post, b: bob }));
}

function drift(world) {
  for (let i = 0; i < 5; i++) {
    const velocity = Velocity({ x: 200 + 40 * i });
    world.spawn(Position({ y: 20 + 50 * i }), velocity, Circle({ radius: 5 }), Body({ gravityScale: 0 }));
  }
}

function pile(world) {
  world.spawn(Position({ y: 200 }), Box({ width: 240, height: 40 }), Body({ type: 'static' }));
  for (const x of [-100, 100])
    world.spawn(Position({ x }), Box({ width: 40, height: 2000 }), Body({ type: 'static' }));
  for (let i = 0; i < 25; i++) {
    const position = Position({ x: world.random.between(-60, 60), y: 160 - 25 * i });
    world.spawn(position, Circle({ radius: 11 }), Body({ restitution: 0.7 }));
  }
}

test('a pendulum, whose swing Planck loses, is reported as differing', async () => {
  const { second, behaviour, rows } = await compared(await record((world) => pendulum(world), 600));
  expect(second).toMatchObject({ subject: 'planck', verdict: 'different', repeatsRecording: false });
  expect(second.summary).toMatch(
    /more than a nudge explains.*entity 2 \("bob"\).*never parts box2d from itself/,
  );
  const { distances, parting } = second.separation;
  expect(distances[behaviour.ticks.findLastIndex((tick) => tick < parting.tick)]).toBeLessThan(5);
  expect(Math.max(...distances)).toBeGreaterThan(50);
  expect(behaviour.engines[0].repeatsRecording).toBe(true);
  expect(behaviour.nudged.map(({ separation }) => separation.mean > 0)).toEqual([true, true, true, true]);
  expect(rows.map(({ facts, check }) => [facts.engine, check.value])).toEqual([
    ['box2d', 600],
    ['planck', 600],
  ]);
});

test('a free drift is reported as alike, also across the edge of a wrapping world', async () => {
  const field = () => [wrap({ width: 300, height: 300 })];
  const benchmark = scene({ create: ({ engine }) => gameOn(engine, field()) });
  const { second } = await compared(await record(drift, 600, field()), benchmark);
  expect(second.verdict).toBe('alike');
  expect(Math.max(...second.separation.distances)).toBeLessThan(0.5);
  expect(second.paths.entities[0].first.length).toBeGreaterThan(1);
});

test('the paths around a parting are not cut by the edge of a wrapping world', async () => {
  const field = () => [wrap({ width: 1000, height: 1000 })];
  async function create({ engine }) {
    const game = await gameOn(engine, field());
    function step({ world, tick }) {
      if (tick !== 20 || engine.name !== 'planck') return;
      for (const { velocity } of world.select({ velocity: Velocity })) velocity.y = 60;
    }
    game.ticker.add({ name: 'gust', step });
    return game;
  }
  const crossing = (world) =>
    world.spawn(Position({ x: 950, y: 500 }), Velocity({ x: 100 }), Circle(), Body({ gravityScale: 0 }));
  const { second } = await compared(await record(crossing, 60, field()), scene({ create }));
  const [line, ...more] = second.paths.entities[0].first;
  expect([line[0], line.at(-2), more]).toEqual([951.7, 1050, []]);
});

test('a pile differs no more than a nudge explains, and does not hide a pendulum beside it', async () => {
  expect((await compared(await record(pile, 400))).second.verdict).toBe('chaotic');
  const { second } = await compared(await record((world) => [pile(world), pendulum(world, 500)], 400));
  expect(second).toMatchObject({ verdict: 'different', summary: expect.stringContaining('("bob") strays') });
});

test("the recording's swaps are left out, and the game's own measures are given", async () => {
  const file = await record(async (world, game) => {
    drift(world);
    game.step(10);
    await game.physics.swap(planck());
  }, 10);
  const measures = (game) => ({ onPlanck: Number(game.physics.engine.name === 'planck') });
  const { behaviour } = await compared(file, scene({ measures }), { engines: ['planck', 'box2d'] });
  expect(behaviour.engines.map((engine) => engine.measures)).toEqual([
    { entities: 5, onPlanck: 1 },
    { entities: 5, onPlanck: 0 },
  ]);
});

test('an entity that lives on only one engine parts them, and a wider distance may not', async () => {
  async function create({ engine }) {
    const game = await gameOn(engine);
    const step = ({ world, tick }) => tick === 10 && engine.name === 'planck' && world.spawn(Position());
    game.ticker.add({ name: 'haunt', step });
    return game;
  }
  const { second } = await compared(await record(drift, 60), scene({ create }));
  expect(second).toMatchObject({
    verdict: 'different',
    separation: { parting: { tick: 26, missing: true } },
  });
  const wide = await compared(await record((world) => pendulum(world), 200), scene(), { distance: 500 });
  expect(wide.second.verdict).toBe('alike');
});

test('a row whose game ignores its engine fails alone', async () => {
  const { rows, failures } = await compared(
    await record(drift, 10),
    scene({ create: () => gameOn(planck()) }),
  );
  expect(rows.map(({ subject }) => subject)).toEqual(['planck']);
  expect(failures).toEqual([{ subject: 'box2d', message: expect.stringContaining('runs on planck') }]);
});

test("a damaged file, a foreign one and another game's replay are refused", async () => {
  const file = await record(drift, 10);
  const otherGame = scene({ create: () => createRuntime({ name: 'chess' }) });
  for (const [benchmark, bytes, reason] of [
    [scene(), file.slice(0, -5), /cut short/],
    [scene(), file.with(40, file[40] ^ 1), /damaged/],
    [scene(), Buffer.from('a shopping list, and nothing more'), /not a Bolide replay/],
    [otherGame, file, /from the game "toys"/],
  ]) {
    const error = await benchmarkReplay(benchmark, bytes).catch((thrown) => thrown);
    expect([error instanceof ReplayError, error.message]).toEqual([true, expect.stringMatching(reason)]);
  }
  await expect(benchmarkReplay(scene(), await record(drift, 0))).rejects.toThrow('too few to time');
});
