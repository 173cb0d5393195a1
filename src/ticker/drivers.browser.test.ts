import { expect, test, vi } from 'vitest';
import { createRuntime } from '../index.ts';

const nextFrame = () => new Promise(requestAnimationFrame);

test('in a browser a started game runs on animation frames until it is destroyed', async () => {
  const game = await createRuntime();
  const frame = vi.fn();
  game.ticker.add({ name: 'count', frame });
  game.start();
  for (let count = 0; count < 5; count++) await nextFrame();
  expect(frame).toHaveBeenCalledTimes(5);
  await game.destroy();
  const request = vi.spyOn(window, 'requestAnimationFrame');
  await nextFrame();
  await nextFrame();
  expect(request).toHaveBeenCalledTimes(2);
});
