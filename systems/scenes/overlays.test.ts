import { expect, test, vi } from 'vitest';
import { Position, TimerFired, TweenEnded } from '../../components/index.ts';
import { createRuntime, Priority } from '../../src/index.ts';
import { after, every, timers } from '../timers/index.ts';
import { tween, tweens } from '../tweens/index.ts';
import { defineScene, leaveScene, overlayScene, scenes } from './index.ts';

/** A level whose timers and tween are due at the end of step 5, and a shop that is open for 20 steps. */
async function play(openAt, { holds = true, byCommand = false, reloads = false } = {}) {
  const heard = [];
  const listener = (name) => ({
    name,
    step({ world, tick }) {
      for (const event of [...world.events(TimerFired), ...world.events(TweenEnded)]) {
        heard.push({ by: name, name: event.name, tick });
      }
    },
  });
  const Level = defineScene({
    name: 'level',
    setup: ({ addSystem }) => addSystem(listener('level')),
    enter({ world }) {
      after(world, 0.5, 'once');
      every(world, 0.5, 'beat');
      tween(world, world.spawn(Position()), Position, { x: 1 }, { seconds: 0.5, name: 'slide' });
    },
  });
  const Shop = defineScene({
    name: 'shop',
    holds,
    setup: ({ addSystem }) => addSystem(listener('shop')),
    enter: ({ world }) => void after(world, 1, 'sale'),
  });
  const game = await createRuntime({ stepRate: 10, plugins: [scenes([Level, Shop]), timers(), tweens()] });
  game.ticker.add({
    name: 'door',
    priority: Priority.UTILITY,
    step({ world, tick }) {
      if (tick === openAt && !byCommand) overlayScene(world, Shop);
      if (tick === openAt + 20) leaveScene(world);
    },
  });
  await game.scenes.enter(Level);
  while (game.tick < openAt + 24) {
    if (game.tick === openAt && byCommand) await game.scenes.overlay(Shop);
    game.step();
    if (reloads) game.load(game.save());
  }
  return (by) => heard.filter((each) => each.by === by).map(({ name, tick }) => `${name}@${tick}`);
}

test.each([
  [2, {}],
  [2, { reloads: true }],
  [5, {}],
  [5, { byCommand: true }],
])(
  'a level hears its timers and tweens once, after an overlay that opens at step %i (%o)',
  async (at, options) => {
    const heardBy = await play(at, options);
    expect(heardBy('level')).toEqual(['once', 'beat', 'slide'].map((name) => `${name}@${at + 22}`));
    expect(heardBy('shop')).toEqual([`sale@${at + 11}`]);
  },
);

test('an overlay that does not pause the level delays nothing', async () => {
  const heardBy = await play(5, { holds: false });
  expect(heardBy('level').slice(0, 4)).toEqual(['once@6', 'beat@6', 'slide@6', 'beat@11']);
});

test("the rejection of a scene's async system reaches onError", async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const system = { name: 'late', step: () => Promise.reject(new Error('no map')) };
  const Level = defineScene({ name: 'level', setup: ({ addSystem }) => addSystem(system) });
  const onError = vi.fn();
  const game = await createRuntime({ plugins: [scenes([Level])], onError });
  await game.scenes.enter(Level);
  game.step(2);
  await vi.waitFor(() => expect(onError.mock.calls[0][0].message).toContain('no map'));
});
