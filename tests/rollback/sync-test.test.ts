import { createRuntime } from 'bolide';
import { syncTest } from 'bolide/net';
import { box2d } from 'bolide/physics/box2d';
import { expect, onTestFinished, test, vi } from 'vitest';
import { botCommand, Fired, simulation } from '../../examples/asteroids/sim/index.ts';
import { Enter, Fly, pluginOf, Tally, towing } from './match.ts';

async function start(...plugins) {
  const errors = [];
  const game = await createRuntime({ plugins, onError: (error) => errors.push(error) });
  onTestFinished(() => game.destroy());
  return { game, errors };
}

test('Asteroids passes, and plays and sounds as it does without the test', async () => {
  const results = [];
  for (const more of [[], [syncTest()]]) {
    const { game, errors } = await start(...simulation({ engine: box2d() }), ...more);
    const shots = [];
    game.intercept((commands) => [...commands, botCommand(game.world)]);
    game.ticker.add({ name: 'listen', frame: ({ world }) => void shots.push(...world.events(Fired)) });
    for (let frame = 0; frame <= 240; frame++) game.frame((frame * 1000) / 60);
    results.push({ errors, shots, tick: game.tick, hash: game.hash() });
  }
  expect(results[0].shots.length).toBeGreaterThan(0);
  expect(results[1]).toEqual({ ...results[0], errors: [] });
});

test.each([
  [
    'a counter',
    (kept, { world }) => {
      world.resource(Tally).shots = ++kept.count;
    },
  ],
  [
    'a cooldown',
    (kept, { world, tick }) => {
      if (tick - kept.count < 10) return;
      kept.count = tick;
      world.resource(Tally).shots++;
    },
  ],
  [
    'Math.random',
    (_, { world }) => {
      world.resource(Tally).shots = Math.random();
    },
  ],
])('a system with %s is named once, with the field, and the game goes on', async (_, step) => {
  const kept = { count: 0 };
  const leaky = pluginOf('leaky', { name: 'keep count', step: (context) => step(kept, context) });
  const { game, errors } = await start(syncTest(), ...towing(undefined, 4), leaky);
  game.send(Enter());
  game.send(Fly({ y: 1 }));
  game.step(30);
  expect(errors).toMatchObject([{ system: 'keep count', message: expect.stringContaining('Tally.shots') }]);
  expect(game.tick).toBe(30);
});

test('a change outside a step gets one warning, and a load gets none', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { game, errors } = await start(...towing(undefined, 4), syncTest());
  const save = game.save();
  game.step(5);
  game.load(save);
  game.step(5);
  expect(warn).not.toHaveBeenCalled();
  for (let step = 0; step < 3; step++) {
    game.world.resource(Tally).shots++;
    game.step();
  }
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('changed outside a step'));
  expect([errors, game.world.resource(Tally).shots]).toEqual([[], 3]);
});

test('what a system throws is reported once for each step', async () => {
  const fail = () => {
    throw new Error('broken');
  };
  const { game, errors } = await start(syncTest(), pluginOf('broken', { name: 'broken', step: fail }));
  game.step(4);
  expect(errors.map(({ tick }) => tick)).toEqual([0, 1, 2, 3]);
});
