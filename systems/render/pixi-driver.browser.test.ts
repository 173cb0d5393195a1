import { Ticker } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { createRuntime } from '../../src/index.ts';
import { pixiDriver } from './index.ts';

test('its own ticker steps the game until it is stopped', async () => {
  const game = await createRuntime({ driver: pixiDriver() });
  game.start();
  await vi.waitUntil(() => game.tick > 2, 30_000);
  game.stop();
  const { tick } = game;
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  expect(game.tick).toBe(tick);
});

test('a shared ticker gives its own timestamps, outlives a system that throws, and is left as found', async () => {
  const ticker = new Ticker();
  const errors = [];
  const game = await createRuntime({ driver: pixiDriver(ticker), onError: (error) => errors.push(error) });
  game.ticker.add({ name: 'faulty', step: () => JSON.parse('{') });
  game.start();
  for (const time of [1000, 1050, 1100]) ticker.update(time);
  expect([game.tick, errors.length]).toEqual([6, 6]);
  await game.destroy();
  expect([ticker.count, ticker.started]).toEqual([0, false]);
});

test('the game can be destroyed after the ticker it shared', async () => {
  const ticker = new Ticker();
  const game = await createRuntime({ driver: pixiDriver(ticker) });
  game.start();
  ticker.destroy();
  await game.destroy();
  expect(game.isRunning).toBe(false);
});
