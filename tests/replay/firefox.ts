// Records matches in Chromium, and requires the same hashes of Node and of Firefox: five minutes of Asteroids on Box2D,
// and a scene with every joint on each exact engine. With MATCH_FILE set, it takes the match of Asteroids that
// across-runtimes.e2e.test.ts has recorded and checked in Node.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { findFirefox } from '../../scripts/find-firefox.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { servePage } from '../support/serve-page.ts';
import { FIVE_MINUTES, verify } from './asteroids-match.ts';
import { EXACT_ENGINES, MACHINE_STEPS, verifyMachines } from './machines-match.ts';
import { runFirefox } from './run-firefox.ts';

const { MATCH_FILE } = process.env;
const matches: Record<string, { file: number[]; hash: string }> = {};

async function recordInChromium(url) {
  const browser = await launchBrowser();
  try {
    const { page } = await openPage(browser, url);
    matches.Asteroids = MATCH_FILE
      ? JSON.parse(readFileSync(MATCH_FILE, 'utf8'))
      : await page.evaluate('record("box2d")');
    for (const name of EXACT_ENGINES) matches[name] = await page.evaluate(`recordMachines("${name}")`);
  } finally {
    await browser.close();
  }
}

function check(runtime, name, verdict) {
  console.log(`${name.padEnd(14)}${runtime.padEnd(10)}${verdict?.hash}, as Chromium's ${matches[name].hash}`);
  const expected = { tick: name === 'Asteroids' ? FIVE_MINUTES : MACHINE_STEPS, hash: matches[name].hash };
  const sound = { divergence: undefined, differences: [] };
  assert.deepEqual({ ...sound, ...verdict }, { ...expected, ...sound });
}

const firefox = findFirefox();
let report: (result: unknown) => void;
const reported = new Promise((resolve) => {
  report = resolve;
});
const site = await servePage(import.meta.dirname, (request, response, next) => {
  if (request.url === '/matches') response.end(JSON.stringify(matches));
  else if (request.url === '/result') report(json(request).finally(() => response.end()));
  else next();
});
try {
  await recordInChromium(site.url);
  if (!MATCH_FILE) check('Node', 'Asteroids', await verify(matches.Asteroids));
  for (const name of EXACT_ENGINES) check('Node', name, await verifyMachines(matches[name].file));

  const { agent, verdicts } = await runFirefox(firefox, `${site.url}?verify`, reported);
  assert.match(agent, /Firefox\//);
  assert.equal(verdicts.error, undefined);
  for (const name of Object.keys(matches)) check('Firefox', name, verdicts[name]);
} finally {
  await site.close();
}
