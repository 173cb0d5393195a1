import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright';
import { findChromium, SOFTWARE_WEBGL } from '../../scripts/find-chromium.ts';

/** A page, and everything that has gone wrong in it so far. */
export interface WatchedPage {
  readonly page: Page;
  /** Uncaught exceptions and console errors, failed requests among them. */
  readonly errors: string[];
}

/** Starts headless Chromium with software WebGL. The caller closes it. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: await findChromium(), args: [...SOFTWARE_WEBGL] });
}

/** Opens `url` in a fresh context, collecting errors from the first request on. */
export async function openPage(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<WatchedPage> {
  const page = await browser.newPage(options);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => {
    const source = message.location().url;
    // The browser asks for an icon on its own.
    if (message.type() === 'error' && !source.endsWith('/favicon.ico')) {
      errors.push(`${message.text()} (${source})`);
    }
  });
  await page.goto(url);
  return { page, errors };
}
