import { afterAll, inject, onTestFinished } from 'vitest';
import { launchBrowser, openPage } from '../../tests/support/browser.ts';

export const site = inject('site');

const browser = await launchBrowser();
afterAll(() => browser.close());

/** Opens a page of the site, or a whole address, in a window that shares nothing with any other. */
export async function open(path, options = {}) {
  const watched = await openPage(browser, new URL(path, site.url).href, {
    viewport: { width: 1280, height: 720 },
    ...options,
  });
  onTestFinished(() => watched.page.close());
  return watched;
}

/** Types at the start of the open file, and presses Ctrl+Enter. */
export async function prepend(page, code) {
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText(code);
  await page.keyboard.press('ControlOrMeta+Enter');
}
