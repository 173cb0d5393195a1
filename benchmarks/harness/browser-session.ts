import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { build, type InlineConfig, preview } from 'vite';
import { findChromium } from '../../scripts/find-chromium.ts';
import type { Job } from '../page/main.ts';
import type { Run } from './subject.ts';

/** Chromium, pointed at a production build of the benchmark page. */
export interface BrowserSession {
  /** The browser's version and its WebGL renderer. */
  environment: string;
  /** Runs a job on a fresh page. */
  run(job: Job): Promise<Run>;
}

/** Isolation sharpens `performance.now()` from 100 to 5 microseconds. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Builds and serves the page, lends a session to `use`, then closes and removes everything. */
export async function withBrowserSession(use: (session: BrowserSession) => Promise<void>): Promise<void> {
  const outDir = await mkdtemp(join(tmpdir(), 'bolide-bench-'));
  const config: InlineConfig = {
    configFile: join(import.meta.dirname, '../../vite.config.ts'),
    root: join(import.meta.dirname, '../page'),
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATED },
  };
  const cleanUps: (() => Promise<void>)[] = [() => rm(outDir, { recursive: true })];
  try {
    await build(config);
    const server = await preview(config);
    cleanUps.unshift(() => server.close());
    const url = server.resolvedUrls?.local[0];
    if (!url) throw new Error('The benchmark page could not be served on 127.0.0.1.');
    const browser = await chromium.launch({
      executablePath: await findChromium(),
      args: ['--enable-gpu', '--enable-unsafe-swiftshader'],
    });
    cleanUps.unshift(() => browser.close());
    await use({ environment: await describe(browser), run: (job) => runOnFreshPage(browser, url, job) });
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

async function runOnFreshPage(browser: Browser, url: string, job: Job): Promise<Run> {
  const page = await browser.newPage({ viewport: { width: job.width, height: job.height } });
  try {
    await page.goto(url);
    return await page.evaluate((sent) => window.runJob(sent), job);
  } finally {
    await page.close();
  }
}

async function describe(browser: Browser): Promise<string> {
  const page = await browser.newPage();
  const renderer = await page.evaluate((): string => {
    const gl = document.createElement('canvas').getContext('webgl2');
    const info = gl?.getExtension('WEBGL_debug_renderer_info');
    return gl && info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : 'no WebGL 2';
  });
  await page.close();
  const software = /swiftshader|llvmpipe|software/i.test(renderer) ? ' (software rendering)' : '';
  return `Chromium ${browser.version()}, ${renderer}${software}`;
}
