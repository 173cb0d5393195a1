import { expect, test } from 'vitest';
import { createRuntime } from '../../src/index.ts';
import { planck } from '../../systems/physics/planck/index.ts';
import { createErrorLog, throwUnreadErrors } from './error-log.ts';
import { start } from './physics-scene.ts';

test('only the errors that came after the last look are unread', () => {
  const { errors, add } = createErrorLog<string>();
  add('first');
  expect(errors).toEqual(['first']);
  add('second');
  expect(throwUnreadErrors).toThrow(/errors:\nsecond$/);
  expect(throwUnreadErrors).not.toThrow();
});

test.fails('a test fails on a system error that its scene collected', async () => {
  const { game, ball } = await start(planck());
  game.ticker.add({ name: 'broken', step: () => ball(Number.NaN, 0) });
  game.step();
});

test('a system error that a driver logs is unread', async () => {
  let frame = (_: number): void => undefined;
  const game = await createRuntime();
  game.ticker.add({ name: 'broken on purpose', frame: () => JSON.parse('{') });
  game.start({
    start(onFrame) {
      frame = onFrame;
      return () => undefined;
    },
  });
  frame(0);
  await game.destroy();
  expect(throwUnreadErrors).toThrow(/broken on purpose/);
});
