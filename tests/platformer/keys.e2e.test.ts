import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

test('the platformer is played with the keyboard', async () => {
  const [site, browser] = await Promise.all([serveSite('platformer'), launchBrowser()]);
  onTestFinished(async () => {
    await browser.close();
    await site.close();
  });
  const { page, errors } = await openPage(browser, `${site.url}platformer/`, {
    viewport: { width: 960, height: 580 },
  });
  await page.getByText('Coins left: 6').waitFor();
  await page.keyboard.down('ArrowRight');
  await page.getByText('Coins left: 4').waitFor();
  await page.keyboard.up('ArrowRight');
  expect(errors).toEqual([]);
}, 60_000);
