import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lifetime, LocalTimerFired, Timer, TimerFired } from '../../components/index.ts';
import { createRuntime, Local, Priority } from '../../src/index.ts';
import { after, every, fired, timers } from './index.ts';

async function timedGame(stepRate = 60) {
  const game = await createRuntime({ stepRate, plugins: [timers()] });
  const log: string[] = [];
  game.ticker.add({
    name: 'log',
    step: ({ world, tick }) => log.push(...world.events(TimerFired).map(({ name }) => `${name}@${tick}`)),
  });
  return { game, world: game.world, log };
}

test('a lifetime lasts exactly its steps, at any step rate', async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 1000 }),
    fc.integer({ min: 1, max: 500 }),
    async (rate, steps) => {
      const { game, world } = await timedGame(rate);
      const entity = world.spawn(Lifetime({ seconds: steps * (1 / rate) }));
      game.step(steps - 1);
      expect(world.isAlive(entity)).toBe(true);
      game.step();
      expect(world.isAlive(entity)).toBe(false);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a timer fires once and goes, and a repeating one never drifts', async () => {
  const { game, world, log } = await timedGame();
  after(world, 0.1 + 0.2, 'once');
  every(world, 0.1, 'beat');
  game.step(6000);
  expect(fired(world, 'beat')).toBe(true);
  expect(log.filter((line) => line.startsWith('once'))).toEqual(['once@18']);
  expect(log.filter((line) => line.startsWith('beat'))).toEqual(
    Array.from({ length: 999 }, (_, i) => `beat@${6 * i + 6}`),
  );
  expect(world.size).toBe(1);
});

test.each([Priority.INTERACTION, Priority.UTILITY])(
  'timers added and removed mid-step at priority %i lose and double nothing',
  async (priority) => {
    const { game, world, log } = await timedGame();
    const doomed = every(world, 1 / 60, 'doomed');
    every(world, 2 / 60, 'steady');
    game.ticker.add({
      name: 'meddle',
      priority,
      step({ tick }) {
        if (tick === 2) world.despawn(doomed);
        if (tick === 2) after(world, 3 / 60, 'new');
      },
    });
    game.step(7);
    expect(log).toEqual(['doomed@1', 'doomed@2', 'steady@2', 'steady@4', 'new@5', 'steady@6']);
  },
);

test('a paused timer waits, and a spent one leaves its entity', async () => {
  const { game, world, log } = await timedGame();
  const bomb = world.spawn(Timer({ name: 'fuse', seconds: 0.05, paused: true }));
  game.step(10);
  world.set(bomb, Timer({ paused: false }));
  game.step(10);
  expect([log, world.isAlive(bomb), world.has(bomb, Timer)]).toEqual([['fuse@13'], true, false]);
});

test('timers carry on from a save, and again from a rollback', async () => {
  const [first, second] = [await timedGame(), await timedGame()];
  every(first.world, 0.25, 'beat');
  first.game.step(15);
  second.game.load(first.game.save());
  const point = first.game.checkpoint();
  first.game.step(20);
  first.game.rollback(point);
  first.game.rerun(20);
  second.game.step(20);
  expect(second.log).toEqual(['beat@15', 'beat@30']);
  expect(first.log).toEqual([...second.log, ...second.log]);
  expect(first.game.hash()).toBe(second.game.hash());
});

test('local timers stay out of the hash, and do not count re-run steps', async () => {
  const [{ game, world }, bare] = [await timedGame(), await timedGame()];
  const entity = world.spawn(Local(), Timer({ name: 'blink', seconds: 0.05 }), Lifetime({ seconds: 0.05 }));
  game.rerun(10);
  game.step(3);
  bare.game.step(13);
  expect(world.events(LocalTimerFired)).toEqual([{ entity, name: 'blink' }]);
  expect([world.size, game.hash()]).toEqual([0, bare.game.hash()]);
});

test('a time that makes no sense is refused', async () => {
  const { world } = await timedGame();
  expect(() => after(world, -1, 'x')).toThrow('Timer.seconds is -1');
  expect(() => every(world, 0, 'x')).toThrow('must be above 0');
  expect(world.size).toBe(0);
});

test('a repeating timer keeps any period, also one that is shorter than a step', async () => {
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 900 }), async (perMinute) => {
    const { game, world, log } = await timedGame(10);
    every(world, 60 / perMinute, 'beat');
    game.step(601);
    const due = Array.from({ length: perMinute }, (_, beat) => Math.ceil((600 * (beat + 1)) / perMinute));
    expect(log).toEqual(due.map((tick) => `beat@${tick}`));
  });
  await fc.assert(property, { seed: 1, numRuns: 25, examples: [[128], [2500]] });
});

test('a timer with a tiny period fires at most 256 times in a step', async () => {
  const { game, world, log } = await timedGame();
  every(world, 1e-12, 'blur');
  game.step(3);
  expect(log).toHaveLength(2 * 256);
});

test('asking about many names in a step reads each event once', async () => {
  const game = await createRuntime();
  const names = Array.from({ length: 100 }, (_, index) => `fuse ${index}`);
  let reads = 0;
  for (const name of names) {
    const get = () => {
      reads++;
      return name;
    };
    game.world.emit(TimerFired, Object.defineProperty({}, 'name', { get }));
  }
  let heard = [];
  game.ticker.add({
    name: 'ask',
    step({ world }) {
      heard = [...names, 'dud'].filter((name) => fired(world, name));
    },
  });
  game.step();
  expect([heard, reads]).toEqual([names, 100]);
});
