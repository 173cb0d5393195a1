import { expect, test } from 'vitest';
import { createRandom, createRuntime, defineResource } from '../index.ts';

async function watched() {
  const game = await createRuntime();
  /** For each frame, the time it shows, in steps. */
  const shown = [];
  game.ticker.add({ name: 'view', frame: ({ alpha }) => shown.push(game.tick - 1 + alpha) });
  return { game, ticker: game.ticker, shown };
}

function play(game, hertz, seconds, { from = 0, jitter = 0 } = {}) {
  const random = createRandom(1);
  for (let frame = 0; frame <= hertz * seconds; frame++)
    game.frame(from + (frame * 1000) / hertz + random.between(-jitter, jitter));
}

test('the same game at 30, 60 and 144 Hz has the same state at the same tick', async () => {
  const Walk = defineResource('Walk', { x: 0 });
  const results = [];
  for (const hertz of [30, 60, 144]) {
    const { game, ticker } = await watched();
    ticker.add({
      name: 'walk',
      step: ({ world, dt }) => (world.resource(Walk).x += world.random.next() * dt),
    });
    play(game, hertz, 10);
    results.push([game.tick, game.hash()]);
    expect(ticker.fps).toBeCloseTo(hertz, 3);
  }
  expect(results).toEqual(Array(3).fill([600, results[0][1]]));
});

test('at 144 Hz each frame shows an equal advance of time', async () => {
  const { game, shown } = await watched();
  play(game, 144, 2);
  for (let frame = 4; frame < shown.length; frame++)
    expect(shown[frame] - shown[frame - 1]).toBeCloseTo(60 / 144, 4);
});

test('after steps by hand a frame shows the latest one', async () => {
  const { game, shown } = await watched();
  game.step(60);
  game.frame(0);
  expect(shown).toEqual([60]);
});

test('after a minute away the catch-up is bounded, and then the speed is normal', async () => {
  const { game } = await watched();
  game.frame(0);
  game.frame(60_000);
  expect(game.tick).toBe(6);
  play(game, 60, 1, { from: 60_000 });
  expect(game.tick).toBe(66);
});

test('a paused game still draws, and stays paused across a gap', async () => {
  const { game, ticker, shown } = await watched();
  ticker.paused = true;
  for (const time of [0, 16, 60_000]) game.frame(time);
  expect([game.tick, shown.length, ticker.paused]).toEqual([0, 3, true]);
});

test('a system that pauses the game ends the steps of its frame', async () => {
  const { game, ticker } = await watched();
  ticker.addOnce({ name: 'pause', step: () => (ticker.paused = true) });
  game.frame(0);
  game.frame(100);
  ticker.paused = false;
  game.frame(101);
  expect(game.tick).toBe(1);
});

test('speed scales the number of steps, and zero and back loses none', async () => {
  const { game, ticker, shown } = await watched();
  for (const [second, speed] of [0.5, 0, 10, 1].entries()) {
    ticker.speed = speed;
    play(game, 144, 1, { from: second * 1000 });
  }
  expect(game.tick).toBe(30 + 600 + 60);
  expect(shown.every(Number.isFinite)).toBe(true);
});

test('a timestamp that goes back runs no step', async () => {
  const { game } = await watched();
  for (const time of [1000, 0, 50]) game.frame(time);
  expect(game.tick).toBe(3);
});

test.each([
  [60, 60],
  [60.05, 60],
  [59.94, 60],
  [144, 144],
])('a %d Hz display under a cap of %d skips no frame', async (hertz, cap) => {
  const { game, ticker, shown } = await watched();
  ticker.maxFps = cap;
  play(game, hertz, 100, { jitter: 0.5 });
  expect(shown.length).toBe(Math.floor(hertz * 100) + 1);
});

test.each([
  [60, 30],
  [144, 60],
  [165, 60],
  [75, 60],
])('a %d Hz display under a cap of %d draws at the cap and steps in full', async (hertz, cap) => {
  const { game, ticker, shown } = await watched();
  ticker.maxFps = cap;
  play(game, hertz, 10);
  expect(Math.abs(shown.length / 10 - cap)).toBeLessThan(1);
  expect(game.tick).toBeGreaterThanOrEqual(598);
});
