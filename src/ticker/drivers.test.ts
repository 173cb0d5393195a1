import { expect, test, vi } from 'vitest';
import { animationFrameDriver, createRuntime, timerDriver } from '../index.ts';

test('in Node a started game runs on a timer until it is stopped', async () => {
  const game = await createRuntime();
  await new Promise((resolve) => {
    game.ticker.add({ name: 'stop', frame: () => game.tick >= 3 && resolve(game.stop()) });
    game.start();
    game.start();
  });
  const { tick } = game;
  await new Promise((resolve) => setTimeout(resolve, 60));
  expect([game.tick, game.isRunning]).toEqual([tick, false]);
});

test('a running game changes drivers, and keeps its own if the new one cannot start', async () => {
  const game = await createRuntime({ driver: timerDriver(30) });
  const stop = vi.fn();
  game.start({ start: () => stop });
  expect(() => game.start(animationFrameDriver())).toThrow('use timerDriver()');
  expect(stop).not.toHaveBeenCalled();
  game.start(timerDriver());
  expect([stop.mock.calls.length, game.isRunning]).toEqual([1, true]);
  await game.destroy();
  expect(game.isRunning).toBe(false);
});
