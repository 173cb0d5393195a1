import { expect, test } from 'vitest';
import { serveAsteroids } from './asteroids-page.ts';

const open = await serveAsteroids();

test.each([
  ['?engine=<b>x', 'no engine "<b>x"; use ?engine=box2d or ?engine=planck'],
  ['?seed=soon', 'The seed "soon" is no whole number'],
])('%s is refused, as text, with the way out', async (query, message) => {
  const game = await open(query, { screen: 'loading' });
  await game.soon(() => game.text('#notice')).toContain(message);
  await game.page.getByRole('link', { name: 'Try again' }).click();
  await game.soon(game.screen).toBe('title');
});

test('a damaged table of high scores keeps its sound lines', async () => {
  const game = await open();
  const lines = [
    null,
    7,
    { name: 'Low', score: 5, ended: 1 },
    { name: {}, score: 9 },
    { name: 'Top', score: 80, ended: 2 },
  ];
  for (const [stored, shown] of [
    ['[{"name', ''],
    ['{}', ''],
    [JSON.stringify(lines), 'Top80Low5'],
  ]) {
    await game.page.evaluate((text) => localStorage.setItem('asteroids: high scores', text), stored);
    await game.click('High scores');
    expect([await game.screen(), await game.text('#table')]).toEqual(['scores', shown]);
    await game.press('Escape');
  }
});

test('mute is remembered, and the inspector is fetched only when I is pressed', async () => {
  const game = await open();
  await game.press('KeyM');
  await game.reload();
  expect(await game.page.getAttribute('#mute', 'aria-pressed')).toBe('true');

  const fetched = game.page.waitForRequest(/panel.*\.js$/);
  await game.press('KeyI');
  await fetched;
  await game.soon(() => game.page.getByText('Systems', { exact: true }).isVisible()).toBe(true);
});

test.each([
  ['no-preference', false],
  ['reduce', true],
])('with prefers-reduced-motion: %s, an empty sky stands still: %s', async (reducedMotion, isStill) => {
  const game = await open('?seed=1', { reducedMotion, deviceScaleFactor: 1 });
  await game.press('Enter');
  const sky = () =>
    game.page.screenshot({ clip: { x: 0, y: 0, width: 200, height: 400 }, style: '.hud { display: none }' });
  const before = await sky();
  await game.frames(6, 100);
  expect((await sky()).equals(before)).toBe(isStill);
});
