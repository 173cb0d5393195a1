import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from 'playwright';
import { findChromium, SOFTWARE_WEBGL } from '../../scripts/find-chromium.ts';
import { createErrorLog } from './error-log.ts';

/** A page, and everything that has gone wrong in it so far. */
export interface WatchedPage {
  readonly page: Page;
  /** Uncaught exceptions, warnings from `checks()`, and console errors, failed requests among them. One that is not read fails the test. */
  readonly errors: string[];
}

/** With no GPU, a page is put together several times faster in plain software than through an emulated one. */
const SOFTWARE_PAGE = ['--disable-gpu-compositing', '--disable-gpu-rasterization'];

const DISABLED_FEATURES = [
  // Each window of a whole Chromium would load these pages of its own, and start a spare process.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess',
  // The flag replaces Playwright's, so it repeats those that keep the browser off the network and steady.
  'AimEnabled,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,LensOverlay',
  'HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding,DestroyProfileOnBrowserClose',
  'AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,ThirdPartyStoragePartitioning',
];

/** Starts headless Chromium with software WebGL. The caller closes it. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: await findChromium(),
    args: [...SOFTWARE_WEBGL, ...SOFTWARE_PAGE, `--disable-features=${DISABLED_FEATURES.join(',')}`],
  });
}

/** Opens `url` in a fresh context, or in the one given, collecting errors from the first request on. */
export async function openPage(
  browser: Browser | BrowserContext,
  url: string,
  options: BrowserContextOptions = {},
): Promise<WatchedPage> {
  const page = await browser.newPage(options);
  const { errors, add } = createErrorLog<string>();
  page.on('pageerror', (error) => add(error.stack ?? error.message));
  page.on('console', (message) => {
    const source = message.location().url;
    const isError = message.type() === 'error' || message.text().startsWith('Bolide checks:');
    // The browser asks for an icon on its own.
    if (isError && !source.endsWith('/favicon.ico')) {
      add(`${message.text()} (${source})`);
    }
  });
  await page.goto(url);
  return { page, errors };
}
