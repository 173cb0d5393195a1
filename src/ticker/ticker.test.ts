import { afterEach, expect, test, vi } from 'vitest';
import { createRuntime, Priority, SystemError } from '../index.ts';

afterEach(() => vi.restoreAllMocks());

async function logged(options) {
  const game = await createRuntime(options);
  const log = [];
  const system = (name, priority, work) => ({
    name,
    priority,
    step() {
      log.push(name);
      work?.();
    },
  });
  return { game, ticker: game.ticker, log, system };
}

const fail = () => {
  throw new Error('out of fuel');
};

test('higher priorities run first, and ties in the order of adding', async () => {
  const { game, ticker, log, system } = await logged();
  for (const [name, priority] of [
    ['c'],
    ['e', Priority.UTILITY],
    ['a', Priority.INTERACTION],
    ['d', 0],
    ['b', Priority.HIGH],
  ]) {
    ticker.add(system(name, priority));
  }
  game.step();
  expect(log.join('')).toBe('abcde');
  expect(Priority).toEqual({ INTERACTION: 50, HIGH: 25, NORMAL: 0, LOW: -25, UTILITY: -50 });
});

test('a system keeps its this', async () => {
  const { game, ticker } = await logged();
  class Counter {
    name = 'counter';
    count = 0;
    step() {
      this.count++;
    }
  }
  const counter = new Counter();
  ticker.add(counter);
  game.step(3);
  expect(counter.count).toBe(3);
  expect(() => ticker.add(counter)).toThrow('on the ticker already');
});

test('systems can run once, be switched off and be removed', async () => {
  const { game, ticker, log, system } = await logged();
  ticker.addOnce(system('once'));
  ticker.add(system('a'));
  const remove = ticker.add(system('b'));
  game.step();
  ticker.enable('a', false);
  game.step();
  ticker.enable('a');
  remove();
  game.step();
  expect([ticker.remove('a'), ticker.remove('a')]).toEqual([true, false]);
  game.step();
  expect(log).toEqual(['once', 'a', 'b', 'b', 'a']);
  expect(() => ticker.enable('z')).toThrow('"z" is not on the ticker');
});

test('adding and removing in mid-step loses and doubles nothing', async () => {
  const { game, ticker, log, system } = await logged();
  const swap = () => {
    ticker.remove('first');
    ticker.remove('doomed');
    ticker.add(system('early', 5));
    ticker.add(system('late', -5));
  };
  for (const each of [system('first', 2, swap), system('steady', 1), system('doomed', 0)]) ticker.add(each);
  game.step(2);
  expect(log).toEqual(['first', 'steady', 'early', 'steady', 'late']);
});

test('a throwing system is named to the handler, and the step and the game go on', async () => {
  const errors = [];
  const { game, ticker, log, system } = await logged({ onError: (error) => errors.push(error) });
  ticker.addOnce(system('engine', 1, fail));
  ticker.add(system('after'));
  game.step(2);
  expect(errors).toEqual([expect.any(SystemError)]);
  expect(errors[0]).toMatchObject({
    system: 'engine',
    tick: 0,
    message: 'System "engine" failed at tick 0: out of fuel',
  });
  expect([log, game.tick]).toEqual([['engine', 'after', 'after'], 2]);
});

test('with no handler a step by hand throws, and the game can resume', async () => {
  const { game, ticker, system } = await logged();
  ticker.addOnce(system('engine', 0, fail));
  expect(() => game.step(5)).toThrow('"engine"');
  game.step(2);
  expect(game.tick).toBe(3);
});

test('with no handler a driver is never thrown at, and a repeated error is logged once', async () => {
  const logError = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { game, ticker, system } = await logged();
  ticker.add(system('engine', 0, fail));
  game.start({
    start(onFrame) {
      for (const time of [0, 50, 100]) onFrame(time);
      return () => {};
    },
  });
  expect([game.tick, logError.mock.calls.length]).toEqual([6, 1]);
});

test('each system has its own time', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const { game, ticker } = await logged();
  ticker.add({ name: 'a', step: () => (now += 3), frame: () => (now += 5) });
  ticker.add({ name: 'b', step: () => (now += 1) });
  game.step();
  game.frame(0);
  expect(ticker.systems).toMatchObject([
    { name: 'a', stepMs: 3, frameMs: 5 },
    { name: 'b', stepMs: 1, frameMs: 0 },
  ]);
});

test('bad systems and settings are refused', async () => {
  const { game, ticker } = await logged();
  expect(() => ticker.add({ name: 'idle', update() {} })).toThrow('give it a step or a frame method');
  expect(() => ticker.add({ step() {} })).toThrow('The name of a system is undefined');
  expect(() => Object.assign(ticker, { speed: Number.NaN })).toThrow('ticker.speed is NaN');
  expect(() => game.step(1.5)).toThrow('whole number');
  expect(() => game.frame()).toThrow('pass a time');
  ticker.add({ name: 'nested', step: () => game.step() });
  expect(() => game.step()).toThrow('during a step');
});
