import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright';
import { build, type PreviewServer, preview } from 'vite';
import { findChromium, SOFTWARE_WEBGL } from '../../scripts/find-chromium.ts';
import examples from '../../vite.config.ts';
import { WATCH_FOR_PICTURE } from './first-picture.ts';

/** What one page cost until its first picture. */
export interface Start {
  readonly gzipped: number;
  readonly milliseconds: number;
}

const SUBJECTS = ['bolide', 'pixi'] as const;

async function serve(subject: string, outDir: string): Promise<PreviewServer> {
  const config = {
    configFile: false,
    root: join(import.meta.dirname, subject),
    logLevel: 'error',
    resolve: examples.resolve,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  } as const;
  await build(config);
  return preview(config);
}

async function visit(browser: Browser, server: PreviewServer): Promise<Start> {
  const page = await browser.newPage();
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
  await page.addInitScript(WATCH_FOR_PICTURE);
  await page.goto(server.resolvedUrls?.local[0] ?? '', { waitUntil: 'commit' });
  const milliseconds = await (
    await page.waitForFunction('globalThis.firstPicture', null, { polling: 100 })
  ).jsonValue();
  await page.close();
  const scripts = fetched.filter((path) => path.endsWith('.js'));
  const sizes = scripts.map((path) => gzipSync(readFileSync(join(server.config.build.outDir, path))).length);
  return { gzipped: sizes.reduce((sum, size) => sum + size, 0), milliseconds: Number(milliseconds) };
}

/** Builds one polygon in Bolide and in plain Pixi with stock Vite, and opens them in turn, each time with an empty cache. */
export async function measureStart(runs: number): Promise<Record<(typeof SUBJECTS)[number], Start>> {
  const folder = mkdtempSync(join(tmpdir(), 'bolide-start-'));
  const servers = await Promise.all(SUBJECTS.map((subject) => serve(subject, join(folder, subject))));
  const browser = await chromium.launch({ executablePath: await findChromium(), args: [...SOFTWARE_WEBGL] });
  try {
    const visits: Start[][] = [[], []];
    // The first round also starts the browser's GPU process, and is left out.
    for (let run = 0; run <= runs; run++)
      for (const at of run % 2 ? [0, 1] : [1, 0]) visits[at].push(await visit(browser, servers[at]));
    const [bolide, pixi] = visits.map(
      (all) => all.slice(1).sort((a, b) => a.milliseconds - b.milliseconds)[runs >> 1],
    );
    return { bolide, pixi };
  } finally {
    await Promise.all([browser.close(), ...servers.map((server) => server.close())]);
    rmSync(folder, { recursive: true, force: true });
  }
}
