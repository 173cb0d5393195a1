import { join } from 'node:path';
import { createRuntime } from 'bolide';
import { Velocity } from 'bolide/components';
import { remote } from 'bolide/net';
import { serve } from 'bolide/net/server';
import { webSocket } from 'bolide/net/websocket';
import { box2d } from 'bolide/physics/box2d';
import { preview } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { Match, Pilot, pilotOf, Rock, Ship, shipOf } from '../../examples/asteroids/sim/index.ts';
import { protocol } from '../../examples/co-op/protocol.ts';
import { rooms } from '../../examples/co-op/server/rooms.ts';
import { Badge, Introduce } from '../../examples/co-op/sim/index.ts';
import { startRelay } from '../net/relay.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { repository, ScratchFolder } from '../support/scratch-folder.ts';
import { withChecks } from '../support/site.ts';
import { buildPage } from './build-page.ts';
import { fieldOf } from './probe.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const soon = (read) => expect.poll(read, { timeout: 30_000 });

const server = await serve({ ...rooms(box2d()), port: 0 });
const output = new ScratchFolder();
const probe = JSON.stringify(join(import.meta.dirname, 'probe.ts'));
const [browser, modules] = await Promise.all([
  launchBrowser(),
  buildPage('co-op', {
    define: { 'import.meta.env.VITE_CO_OP_PORT': `"${server.port}"` },
    plugins: [
      withChecks,
      {
        name: 'probe',
        transform: (code, id) =>
          id.endsWith('co-op/main.ts')
            ? `import { probes } from ${probe}; window.probes = probes; ${code}`
            : null,
      },
    ],
    build: { outDir: output.path },
  }),
]);
const site = await preview({
  configFile: false,
  build: { outDir: output.path },
  preview: { host: '127.0.0.1', port: 0 },
});
const home = `${site.resolvedUrls.local[0]}co-op/`;
afterAll(async () => {
  await Promise.all([browser.close(), site.close(), server.close()]);
  output.remove();
});

/** Opens the page for one test, and gives a name. Software WebGL pays by the pixel, so it draws few. */
async function enter(url, name) {
  const { page, errors } = await openPage(browser, url, {
    viewport: { width: 600, height: 400 },
    deviceScaleFactor: 0.25,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  onTestFinished(() => page.close());
  await page.evaluate(() => {
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function (data) {
      window.socket = this;
      send.call(this, data);
    };
  });
  await page.getByLabel('Your name').fill(name);
  await page.keyboard.press('Enter');
  const reach = (screen) => soon(() => page.getAttribute('body', 'data-screen')).toBe(screen);
  return {
    page,
    errors,
    read: (what) => page.evaluate((what) => window.probes[what](window.game), what),
    reach,
    start: () => page.click('#start').then(() => reach('playing')),
    names: async () => (await page.locator('#crew bdi').allTextContents()).sort(),
    room: () => server.rooms.get(new URL(page.url()).searchParams.get('room')),
  };
}

function changeAll({ world }, component, change) {
  for (const entity of world.query(component)) world.set(entity, change);
}

test('two remote pages play one match, agree on it, and begin another when it is over', async () => {
  const first = await enter(`${home}?controller=remote`, 'Red');
  await first.start();
  const { game } = first.room();
  const match = game.world.resource(Match);
  // However slow the pages are, nobody is wrecked.
  const stopShielding = game.intercept((commands) => {
    changeAll(game, Ship, Ship({ shield: 3 }));
    return commands;
  });
  await first.page.keyboard.down('Space');
  await first.page.keyboard.down('ArrowLeft');
  await soon(() => match.score).toBeGreaterThan(0);
  await first.page.keyboard.up('Space');

  await first.page.getByRole('button', { name: 'Copy link' }).click();
  await soon(() => first.page.textContent('#message')).toMatch('Copied');
  const link = await first.page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(await first.page.getAttribute('#link', 'href'));
  const second = await enter(`${link}&controller=remote`, MARKUP);
  await second.reach('playing');
  await second.page.keyboard.down('Space');
  await second.page.keyboard.down('ArrowRight');
  await soon(() => second.page.locator('#crew [aria-current=true] span').textContent()).not.toBe('0');
  await second.page.keyboard.up('Space');

  // With the rocks at rest, all three worlds come to the same state, though one page came late.
  game.ticker.add({
    name: 'hold rocks',
    step: () => changeAll(game, Rock, Velocity({ x: 0, y: 0, angular: 0 })),
  });
  const near = (value) => expect.closeTo(value, 0);
  for (const player of [first, second]) {
    await expect
      .poll(
        async () => {
          const seen = await player.read('field');
          const { score, rocks } = fieldOf(game);
          expect(seen).toEqual({
            score,
            rocks: rocks.map((rock) => ({ ...rock, x: near(rock.x), y: near(rock.y) })),
          });
          const shares = await player.page.locator('#crew span').allTextContents();
          expect([
            Number(shares[0]) + Number(shares[1]),
            Number(await player.page.textContent('#score')),
          ]).toEqual([score, score]);
          return rocks.length;
        },
        { timeout: 30_000 },
      )
      .toBeGreaterThan(0);
    expect(await player.names()).toEqual([MARKUP, 'Red']);
    expect(await player.read('tags')).toEqual([MARKUP, 'Red']);
    expect(await player.page.locator('img').count()).toBe(0);
  }

  stopShielding();
  changeAll(game, Pilot, Pilot({ lives: 0 }));
  await second.reach('over');
  await second.page.getByRole('button', { name: 'New game' }).click();
  await soon(() => first.page.locator('#crew span').allTextContents()).toEqual(['0', '0']);
  await Promise.all([first.reach('playing'), second.reach('playing')]);

  await second.page.evaluate(() => window.game.controller.close());
  await soon(first.names).toEqual(['Red']);
  expect([...first.errors, ...second.errors]).toEqual([]);
});

test('a match on rollback waits for its crew, tells of a partner who drops, and survives a reload', async () => {
  const { page, errors, reach, room, names, read, start } = await enter(`${home}?delay=100`, 'Red');
  const warnings = [];
  page.on('console', (message) => message.text().includes('differ') && warnings.push(message.text()));
  await reach('waiting');
  const host = room();
  const { world } = host.game;
  await soon(() => host.game.tick).toBeGreaterThan(120);
  expect(world.query(Rock).size).toBe(0);

  const relay = await startRelay(server.port);
  onTestFinished(relay.close);
  const transport = webSocket(relay.url, { room: host.room });
  const partner = await createRuntime({ plugins: [remote({ protocol, transport })] });
  onTestFinished(() => partner.destroy());
  partner.controller.send(Introduce({ name: 'Blue' }));
  partner.start();
  await soon(names).toEqual(['Blue', 'Red']);
  await start();

  relay.cut();
  relay.stall();
  await soon(() => page.textContent('#message')).toMatch('Blue is cut off');
  expect(await page.textContent('#crew .away')).toMatch(/Blue.*away/);
  const points = () => world.get(pilotOf(world, 0), Badge).points;
  for (const key of ['Space', 'ArrowLeft']) await page.keyboard.down(key);
  await soon(points).toBeGreaterThan(0);
  for (const key of ['Space', 'ArrowLeft']) await page.keyboard.up(key);
  relay.resume();
  await soon(() => page.textContent('#message')).toMatch('Blue is back');
  expect(await read('rollbacks')).toBeGreaterThan(0);

  const [pilot, earned] = [pilotOf(world, 0), points()];
  await page.reload();
  await reach('playing');
  await soon(() => page.textContent('#crew [aria-current=true] span').then(Number)).toBeGreaterThanOrEqual(
    earned,
  );
  expect([await names(), pilotOf(world, 0), host.seats.length]).toEqual([['Blue', 'Red'], pilot, 2]);
  expect([...errors, ...warnings]).toEqual([]);
});

test('with 150 ms of delay a remote ship answers on the next frame, and is the same ship after a cut', async () => {
  const { page, errors, read, start, room } = await enter(`${home}?delay=150&controller=remote`, 'Far');
  await start();
  const { game } = room();
  for (const rock of game.world.query(Rock)) game.world.despawn(rock);
  Object.assign(game.world.resource(Match), { phase: 'breather', countdown: 1e6 });
  await soon(() => read('tags')).toEqual(['Far']);
  const ship = await read('ship');
  expect(ship).toBe(shipOf(game.world, 0));

  await page.evaluate(() => {
    const angle = () => window.probes.angle(window.game);
    window.turned = new Promise((resolve) => {
      addEventListener('keydown', () => {
        const [before, { tick }] = [angle(), window.game];
        // On a quick screen, not every frame has a step.
        const frame = () => window.game.tick > tick && resolve(angle() - before);
        window.game.ticker.add({ name: 'watch the ship', frame });
      });
    });
  });
  await page.keyboard.down('ArrowRight');
  expect(await page.evaluate(() => window.turned)).toBeGreaterThan(0.05);
  await page.keyboard.up('ArrowRight');

  await page.evaluate(() => {
    const status = document.getElementById('connection');
    window.states = [];
    new MutationObserver(() => window.states.push(status.textContent)).observe(status, { childList: true });
    window.socket.close();
  });
  await soon(() => page.evaluate(() => window.states.join())).toMatch(/Reconnecting, try 1….*Connected/);
  expect(await read('ship')).toBe(ship);
  await page.keyboard.down('ArrowLeft');
  await soon(() => game.world.get(ship, Velocity).angular).toBeLessThan(0);
  expect(errors).toEqual([]);
});

test('a room that is full can be tried again, and one that is gone offers a new one', async () => {
  const crew = [];
  for (let count = 0; count < 4; count++) {
    const transport = webSocket(server.url, { room: crew[0]?.controller.room, private: true });
    crew.push(await createRuntime({ plugins: [remote({ protocol, transport })] }));
    await crew[count].controller.joined;
  }
  const { room } = crew[0].controller;
  const { page, reach, names } = await enter(`${home}?room=${room}`, '');
  await soon(() => page.textContent('#trouble')).toMatch('The room is full');

  await crew.pop().destroy();
  await soon(() => server.rooms.get(room).seats.length).toBe(3);
  await page.getByRole('button', { name: 'Try again' }).click();
  await soon(names).toEqual(['Pilot 4']);

  await server.rooms.get(room).close();
  await Promise.all(crew.map((game) => game.destroy()));
  await soon(() => server.rooms.has(room)).toBe(false);
  await page.reload();
  await soon(() => page.textContent('#trouble')).toMatch('That room is gone');
  await page.getByRole('button', { name: 'Start a new room' }).click();
  await reach('waiting');
  await soon(names).toEqual(['Pilot 1']);
});

test('the single-player build holds no net code', async () => {
  const isNet = (path) => /systems\/net\/|colyseus|co-op/.test(path.replace(repository, ''));
  const alone = await buildPage('asteroids', { build: { write: false } });
  expect(modules.filter(isNet)).toContainEqual(expect.stringMatching('net/client/remote.ts'));
  expect(alone).toContainEqual(expect.stringMatching('asteroids/view/hud.ts'));
  expect(alone.filter(isNet)).toEqual([]);
});
