import { verifyReplay } from 'bolide/replay';
import { expect, test } from 'vitest';
import { headlessGame, serveAsteroids } from './asteroids-page.ts';

const open = await serveAsteroids();

/** A game in which the player has scored, and has stopped shooting. */
async function scored() {
  const game = await open();
  await game.press('Enter');
  await game.shoot();
  return game;
}

test('a saved game resumes from the title after a reload, on its own engine', async () => {
  const game = await scored();
  await game.press('Escape', 'KeyE');
  await game.soon(() => game.text('#message')).toBe('Physics by planck');
  const score = await game.score();
  await game.click('Save');
  await game.soon(() => game.text('#message')).toBe('Saved.');
  await game.reload();
  expect(await game.score()).toBe(0);
  await game.click('Resume saved game');
  await game.soon(game.screen).toBe('playing');
  expect(await game.score()).toBeGreaterThanOrEqual(score);
  expect(await game.text('#engine')).toBe('planck');
});

test('no way of leaving loses a score, a match has one line, and a finished game is not saved', async () => {
  const game = await scored();
  const { page } = game;
  const table = async () => {
    await game.click('High scores');
    const scores = await page.locator('#table li > span').allTextContents();
    await game.click('Back');
    return scores.map(Number);
  };
  const resume = async () => {
    await game.click('Resume saved game');
    await game.soon(game.screen).toBe('playing');
  };
  await game.press('Escape');
  await game.click('Save');
  await game.soon(() => game.text('#message')).toBe('Saved.');
  await game.click('Quit to title');
  await game.soon(() => game.text('#message')).toBe('Your score is entered as no. 1.');
  const [early] = await table();
  expect(early).toBeGreaterThan(0);

  await resume();
  await game.holding(['KeyW'], () => game.until(async () => (await game.lives()) === 0));
  await game.press('Escape');
  const final = await game.score();
  await game.click('Save');
  await game.soon(() => game.text('#message')).toContain('not saved');
  await game.click('Quit to title');
  expect([final > early, await table()]).toEqual([true, [final]]);
  await resume();
  expect(await game.lives()).toBeGreaterThan(0);

  // The page of a new match is closed, and draws no further frame.
  await game.press('Escape');
  await game.click('Quit to title');
  await game.click('Play');
  await game.shoot();
  const closed = await game.score();
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await game.reload();
  expect(await table()).toEqual([final, closed]);
});

test('holding R takes back a hit, and no further than the start of the match', async () => {
  const game = await scored();
  await game.holding(['KeyR'], async () => {
    await game.until(async () => (await game.score()) === 0);
    await game.frames(20, 100);
  });
  expect([await game.screen(), await game.score(), await game.lives()]).toEqual(['playing', 0, 3]);
});

test('a replay can be watched, downloaded, verified in Node and opened, and a bad file is refused', async () => {
  const game = await scored();
  const { page } = game;
  await game.press('Escape');
  const score = await game.score();
  const buffer = await game.download();
  await game.click('Watch replay');
  await game.soon(game.screen).toBe('watching');
  await game.click('Pause');
  await game.press('KeyE');
  expect(await game.text('#engine')).toBe('box2d');
  await page.locator('#seek').press('End');
  await game.soon(game.score).toBe(score);
  await page.locator('#seek').press('Home');
  await game.soon(game.score).toBe(0);
  await game.click('Close');
  expect([await game.screen(), await game.score()]).toEqual(['paused', score]);

  expect((await verifyReplay(await headlessGame(), buffer)).divergence).toBeUndefined();

  const openFile = async (bytes) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), game.click('Open replay')]);
    await chooser.setFiles({
      name: 'game.bolide-replay',
      mimeType: 'application/octet-stream',
      buffer: bytes,
    });
  };
  await game.reload('?seed=2&engine=planck');
  await openFile(buffer.subarray(0, 100));
  await game.soon(() => game.text('#message')).toContain('cut short');
  await openFile(buffer);
  await game.soon(game.screen).toBe('watching');
  expect(await game.text('#engine')).toBe('box2d');
  await game.until(async () => (await game.text('#hold')) === 'Again');
  expect([await game.score(), await game.text('#message')]).toEqual([score, '']);
  await game.press('Escape');
  expect([await game.screen(), await game.text('#engine')]).toEqual(['title', 'planck']);
});
