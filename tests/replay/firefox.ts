// Records five minutes of Asteroids in Chromium on Box2D, and requires the same hash of Node and of Firefox.
// With MATCH_FILE set, it takes the match that across-runtimes.e2e.test.ts has recorded and checked in Node.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { findFirefox } from '../../scripts/find-firefox.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { servePage } from '../support/serve-page.ts';
import { FIVE_MINUTES, verify } from './asteroids-match.ts';
import { runFirefox } from './run-firefox.ts';

async function recordInChromium(url) {
  const browser = await launchBrowser();
  try {
    return await (await openPage(browser, url)).page.evaluate('record("box2d")');
  } finally {
    await browser.close();
  }
}

const firefox = findFirefox();
let match: { file: number[]; hash: string };
let report: (result: unknown) => void;
const reported = new Promise((resolve) => {
  report = resolve;
});
const site = await servePage(import.meta.dirname, (request, response, next) => {
  if (request.url === '/replay') response.end(Uint8Array.from(match.file));
  else if (request.url === '/result') report(json(request).finally(() => response.end()));
  else next();
});
try {
  const { MATCH_FILE } = process.env;
  match = MATCH_FILE ? JSON.parse(readFileSync(MATCH_FILE, 'utf8')) : await recordInChromium(site.url);
  console.log(`Chromium  ${match.hash}  ${FIVE_MINUTES} steps in ${match.file.length} bytes`);
  const expected = { tick: FIVE_MINUTES, hash: match.hash };

  if (!MATCH_FILE) {
    const inNode = await verify(match.file);
    console.log(`Node      ${inNode.hash}  ${process.version}`);
    assert.deepEqual(inNode, { ...expected, divergence: undefined });
  }

  const { agent, ...inFirefox } = await runFirefox(firefox, `${site.url}?verify`, reported);
  console.log(`Firefox   ${inFirefox.hash}  ${agent}`);
  assert.match(agent, /Firefox\//);
  assert.deepEqual(inFirefox, expected);
} finally {
  await site.close();
}
