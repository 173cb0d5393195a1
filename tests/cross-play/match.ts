// `npm run test:cross-play`: Chromium and Firefox play one match through a real server for a minute, with a round trip
// of 100 ms and jitter. Neither may need a repair. Firefox reloads halfway, and must get its seat and its points back.

import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRuntime } from 'bolide';
import { serve } from 'bolide/net/server';
import { box2d } from 'bolide/physics/box2d';
import { Leave, Match } from '../../examples/asteroids/sim/index.ts';
import { rooms } from '../../examples/co-op/server/rooms.ts';
import { Badge } from '../../examples/co-op/sim/index.ts';
import { findFirefox } from '../../scripts/find-firefox.ts';
import { runFirefox } from '../replay/run-firefox.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { servePage } from '../support/serve-page.ts';
import { endlessRules } from './rules.ts';

const MINUTE = 3600;
const NAMES = ['Chromium', 'Firefox'];

/** Each browser's latest report, and the order that waits for its next one. */
const reports = {};
const orders = {};
/** Of every page, also one that has since been reloaded. */
const desyncs = new Set();
const problems = new Set();
let joins = 0;

const house = rooms(box2d());
const server = await serve({
  ...house,
  port: 0,
  // So a page that asked for a new seat after its reload could not get one here.
  maxPlayers: 2,
  maxRooms: 1,
  onError: (error) => problems.add(String(error)),
  onJoin: (seat) => house.onJoin(seat) ?? joins++,
  async createGame() {
    const game = await createRuntime({ name: 'co-op', seed: 5, plugins: endlessRules() });
    game.send(Leave());
    return game;
  },
});
const site = await servePage(import.meta.dirname, async (request, response, next) => {
  if (request.url !== '/report') return next();
  const report = await json(request);
  reports[report.name] = report;
  for (const message of report.desyncs) desyncs.add(`${report.name}: ${message}`);
  for (const message of report.problems) problems.add(`${report.name}: ${message}`);
  response.end(orders[report.name]);
  delete orders[report.name];
});

async function until(what, isSo) {
  for (const deadline = Date.now() + 90_000; !isSo(); await sleep(20)) {
    assert.deepEqual([...problems], []);
    assert.ok(Date.now() < deadline, `Gave up waiting for ${what}: ${JSON.stringify(reports)}`);
  }
}
const both = (isSo) => NAMES.every((name) => reports[name] && isSo(reports[name]));

async function play() {
  await until('both to join', () => both(({ points }) => points !== undefined));
  const [{ game }] = server.rooms.values();
  const start = game.tick;
  await until('half a minute with points', () =>
    both(({ tick, points }) => tick > start + MINUTE / 2 && points > 0),
  );

  const before = reports.Firefox;
  const earned = game.world.get(before.pilot, Badge).points;
  assert.ok(earned > 0);
  orders.Firefox = 'reload';
  await until(
    'the reload',
    () => reports.Firefox.page !== before.page && reports.Firefox.points !== undefined,
  );
  const after = reports.Firefox;
  const seatOf = ({ room, player, pilot }) => ({ room, player, pilot });
  assert.deepEqual(seatOf(after), seatOf(before));
  assert.ok(after.points >= earned, `Firefox had ${earned} points, and came back with ${after.points}.`);
  console.log(
    `Firefox reloaded as player ${after.player} with ${earned} points, and came back with ${after.points}.`,
  );

  await until(
    'the whole minute',
    () => both(({ tick }) => tick > start + MINUTE) && reports.Firefox.points > after.points,
  );
  assert.deepEqual([...desyncs], []);
  assert.equal(joins, 2);
  for (const { name, state, tick, rollbacks, points } of Object.values(reports)) {
    assert.equal(state, 'connected');
    assert.ok(rollbacks > 20, `${name} rolled back only ${rollbacks} times.`);
    console.log(
      `${name.padEnd(10)}${tick - start} steps, ${rollbacks} rollbacks, ${points} points, no repair`,
    );
  }
  console.log(`The match reached wave ${game.world.resource(Match).wave}.`);

  // A check that could not see a difference would have passed too.
  for (const name of NAMES) orders[name] = 'diverge';
  await until('a difference to be found', () =>
    both(({ desyncs }) => desyncs.some((text) => text.includes('Match.score'))),
  );
  return true;
}

const browser = await launchBrowser();
try {
  const url = `${site.url}?server=${server.url}`;
  const { errors } = await openPage(browser, url);
  await runFirefox(findFirefox(), url, play());
  assert.deepEqual(errors, []);
} finally {
  await browser.close();
  await Promise.all([site.close(), server.close()]);
}
