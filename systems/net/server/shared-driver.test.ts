import { expect, test } from 'vitest';
import { createRuntime } from '../../../src/index.ts';
import { sharedDriver } from './shared-driver.ts';

test('games share one source of frames, which runs only while one of them does', async () => {
  const running = new Set();
  const frame = (time) => [...running].map((onFrame) => onFrame(time));
  const driver = sharedDriver({
    start: (onFrame) => running.add(onFrame) && (() => running.delete(onFrame)),
  });
  const [first, second] = [await createRuntime(), await createRuntime()];
  first.start(driver);
  second.start(driver);
  expect(running.size).toBe(1);

  frame(0);
  frame(50);
  first.stop();
  frame(100);
  expect([first.tick, second.tick]).toEqual([3, 6]);

  await second.destroy();
  expect(running.size).toBe(0);
  first.start(driver);
  expect(running.size).toBe(1);
});
