import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { PageApi } from '../../page/in-browser.ts';
import { CANVAS } from '../job.ts';
import { describeRenderer } from '../renderer.ts';
import { ENTRY } from './bundle.ts';
import type { Host } from './host.ts';
import { loadPlaywright, loadVite } from './optional-peer.ts';

declare const bench: PageApi;

/** Isolation sharpens `performance.now()` from 100 to 5 microseconds, and allows Box2D's SIMD build. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** The GPU if there is one, and an exact view of the heap. */
const FLAGS = [
  '--enable-gpu',
  '--enable-unsafe-swiftshader',
  '--enable-precise-memory-info',
  '--js-flags=--expose-gc',
];

const PAGE = `<!doctype html><meta charset="utf-8"><title>Bolide benchmark</title><link rel="icon" href="data:,">
<body style="margin: 0; background: #000"><script type="module" src="./${ENTRY}"></script>`;

/** Serves the bundle in `root` on the loopback address, and runs it in a fresh page for each request. */
export async function browserHost(root: string, executablePath: string): Promise<Host> {
  const [{ preview }, { chromium }] = await Promise.all([loadVite(), loadPlaywright()]);
  const launch = (): Promise<Browser> => chromium.launch({ executablePath, args: FLAGS });
  const server = await preview({
    configFile: false,
    root,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: root },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATED },
  });
  // Two pages may be asked for at once, and must not each launch a browser.
  let launched: Promise<Browser> | undefined;
  const close = async (): Promise<void> => {
    await (await launched?.catch(() => undefined))?.close();
    await server.close();
  };
  try {
    launched = launch();
    const first = await launched;
    const graphics = await onFreshPage(first, (page) => page.evaluate(describeRenderer));
    return {
      environment: { host: `Chromium ${first.version()}`, ...graphics },
      close,
      async ask(folder, request, signal, takeTurn) {
        writeFileSync(join(root, folder, 'bench.html'), PAGE);
        launched ??= launch();
        const used = launched;
        const browser = await used;
        try {
          return await onFreshPage(browser, (page) =>
            unlessInterrupted(page, signal, async () => {
              if (takeTurn) await page.exposeFunction('takeBenchTurn', takeTurn);
              await page.goto(`${server.resolvedUrls?.local[0]}${folder}/bench.html`, { timeout: 0 });
              return page.evaluate((sent) => bench.handleRequest(sent), request);
            }),
          );
        } catch (error) {
          // What hung or crashed may be the GPU process, which all pages share.
          if (launched === used) launched = undefined;
          await browser.close();
          throw error;
        }
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** After a failure the page is left open, since a hung one may never close: close the browser. */
async function onFreshPage<Value>(browser: Browser, use: (page: Page) => Promise<Value>): Promise<Value> {
  const page = await browser.newPage({ viewport: CANVAS });
  const value = await use(page);
  await page.close();
  return value;
}

function unlessInterrupted<Value>(
  page: Page,
  signal: AbortSignal,
  work: () => Promise<Value>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    page.on('pageerror', reject);
    page.on('crash', () => reject(new Error('Its page crashed, perhaps for lack of memory.')));
    work().then(resolve, reject);
  });
}
