// Opens every example in Chromium, Firefox and WebKit, and requires no error and nearly the same picture. It also tries
// saves, sound and a lost context in each. Name examples as arguments to open only those. It needs a display.
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { findFirefox } from '../../scripts/find-firefox.ts';
import { runFirefox } from '../replay/run-firefox.ts';
import { launchBrowser } from '../support/browser.ts';
import { repository } from '../support/scratch-folder.ts';
import { serveSite } from '../support/site.ts';
import { pictureDistance, pngOf } from './picture-distance.ts';
import { runWebKit } from './run-webkit.ts';

/** Out of 255. docs/limits.md states both limits. */
const MOST_DISTANCE = 3;
/** As a share of the distance to a blank picture, so that a sparse picture cannot pass by being missing. */
const MOST_SHARE = 1 / 3;

const folder = join(repository, 'examples');
const all = readdirSync(folder).filter(
  (name) => name !== 'benchmark' && existsSync(join(folder, name, 'index.html')),
);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;

let onReport: (report: unknown) => void;
const tour = {
  name: 'tour',
  buildStart() {
    this.emitFile({ type: 'chunk', id: join(import.meta.dirname, 'tour.ts'), fileName: 'tour.js' });
    this.emitFile({
      type: 'asset',
      fileName: 'tour.html',
      source: '<!doctype html><script type="module" src="tour.js"></script>',
    });
  },
  transformIndexHtml: () => [
    { tag: 'script', children: readFileSync(join(import.meta.dirname, 'probe.js'), 'utf8') },
  ],
  configurePreviewServer(server) {
    server.middlewares.use('/report', (request, response) =>
      onReport(json(request).finally(() => response.end())),
    );
  },
};

const BROWSERS = {
  async Chromium(url, outcome) {
    const browser = await launchBrowser();
    try {
      await (await browser.newPage()).goto(url, { waitUntil: 'commit' });
      const late = new Promise((_, reject) =>
        setTimeout(reject, 600_000, new Error('Chromium gave no result.')).unref(),
      );
      return await Promise.race([outcome, late]);
    } finally {
      await browser.close();
    }
  },
  Firefox: (url, outcome) => runFirefox(findFirefox(), url, outcome, { hasWindow: true, seconds: 600 }),
  WebKit: runWebKit,
};

const failures: string[] = [];
let kept: string | undefined;

function compare(browser, name, expected, actual) {
  const { distance, ink } = pictureDistance(expected, actual);
  if (distance <= Math.min(MOST_DISTANCE, ink * MOST_SHARE) && ink > 0) return distance;
  kept ??= mkdtempSync(join(tmpdir(), 'bolide-pictures-'));
  writeFileSync(join(kept, `${name}-Chromium.png`), pngOf(expected));
  writeFileSync(join(kept, `${name}-${browser}.png`), pngOf(actual));
  failures.push(
    `${browser}, ${name}: it is ${distance.toFixed(2)} from Chromium's picture, and a blank one ${ink.toFixed(2)}. See ${kept}.`,
  );
  return distance;
}

const site = await serveSite('', [tour]);
try {
  let reference: Record<string, { picture?: string }> | undefined;
  for (const [browser, run] of Object.entries(BROWSERS)) {
    const outcome = new Promise((resolve) => {
      onReport = resolve;
    });
    const { agent, examples, features } = await run(`${site.url}tour.html?examples=${names}`, outcome);
    reference ??= examples;
    const distances = {};
    for (const [name, { errors, picture }] of Object.entries(examples)) {
      failures.push(...errors.map((error) => `${browser}, ${name}: ${error}`));
      if (picture && reference[name].picture)
        distances[name] = compare(browser, name, reference[name].picture, picture);
    }
    for (const [name, errors] of Object.entries(features))
      failures.push(...errors.map((error) => `${browser}, ${name}: ${error}`));
    const furthest = Object.entries(distances)
      .sort((a, b) => b[1] - a[1])
      .slice(0, 3);
    console.log(
      `${browser}: ${Object.keys(distances).length} examples drew, and ${Object.keys(features).length} features were tried. ${agent}`,
    );
    if (examples !== reference)
      console.log(
        `  Furthest from Chromium: ${furthest.map(([name, each]) => `${name} ${each.toFixed(2)}`).join(', ')}`,
      );
  }
} finally {
  await site.close();
}
console.log(failures.length > 0 ? `Failed:\n  ${failures.join('\n  ')}` : 'Passed.');
process.exitCode = failures.length > 0 ? 1 : 0;
