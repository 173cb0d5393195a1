// Keeping a seat through reloads and bad lines, and sharing seats fairly. All over real sockets.

import { setTimeout as sleep } from 'node:timers/promises';
import { createRuntime } from 'bolide';
import { webSocket } from 'bolide/net/websocket';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as netErrors from '../../systems/net/transports/net-error.ts';
import { failure, open, relayTo, until } from './open-server.ts';
import { controllers, createExactGame, createGame, house, Label, Push, pucksOf } from './pucks.ts';

/** The one module of a page that the controllers here must share with it. */
const NET_ERROR = '../../systems/net/transports/net-error.ts';

/** Loads the transport afresh, as a page does, with this `sessionStorage` behind it. */
async function loadPage(storage = new Map()) {
  const sessionStorage = {
    getItem: (key) => storage.get(key),
    setItem: (key, text) => storage.set(key, text),
  };
  const window = Object.assign(new EventTarget(), { sessionStorage });
  vi.resetModules();
  vi.doMock(NET_ERROR, () => netErrors);
  const { webSocket } = await import('bolide/net/websocket');
  vi.doUnmock(NET_ERROR);
  await import('colyseus.js');
  vi.stubGlobal('window', window);
  onTestFinished(() => void vi.unstubAllGlobals());
  return {
    storage,
    webSocket,
    hide: () => window.dispatchEvent(new Event('pagehide')),
    join: (url, wish, kind = 'remote') =>
      start(controllers[kind](webSocket(url, wish))).then(({ controller }) => controller),
  };
}

async function start(controller) {
  const game = await createRuntime({ plugins: [controller] });
  onTestFinished(() => game.destroy());
  game.start();
  await game.controller.joined;
  return game;
}

const seatOf = ({ room, player }) => ({ room, player });

async function watched(options) {
  const calls = [];
  const note = (name) => (seat) => {
    calls.push(`${name} ${seat.player}`);
    house[name]?.(seat);
  };
  const hooks = ['onJoin', 'onLeave', 'onDisconnect', 'onReconnect'].map((name) => [name, note(name)]);
  return {
    calls,
    ...(await open({ createGame: createExactGame, ...Object.fromEntries(hooks), ...options })),
  };
}

describe('a reloaded page', () => {
  test.each([
    ['any room', 'remote', () => ({})],
    ['a new private room', 'rollback', () => ({ private: true })],
    ['its room by the id', 'rollback', (room) => ({ room })],
  ])('that asks for %s with %s returns to its seat, though the room is full', async (_, kind, wishFor) => {
    const { server, calls } = await watched({ maxPlayers: 1 });
    let page = await loadPage();
    let controller = await page.join(server.url, wishFor(), kind);
    const seat = seatOf(controller);
    for (const _ of [1, 2]) {
      page.hide();
      page = await loadPage(page.storage);
      const before = controller;
      controller = await page.join(server.url, wishFor(seat.room), kind);
      expect(seatOf(controller)).toEqual(seat);
      // The page before is still running here, and must not take the seat back.
      await until(() => expect(before.state).toBe('closed'));
    }
    await until(() => expect(calls.length).toBe(5));
    expect(calls).toEqual(['onJoin 0', 'onDisconnect 0', 'onReconnect 0', 'onDisconnect 0', 'onReconnect 0']);
  });

  test('returns after a crash, which leaves no word', async () => {
    const { server } = await open();
    const relay = await relayTo(server);
    const crashed = await loadPage();
    const { room } = await crashed.webSocket(relay.url).connect({ onMessage() {}, onClose() {} });
    relay.cut();
    await sleep(50);
    const page = await loadPage(crashed.storage);
    expect(seatOf(await page.join(relay.url))).toEqual({ room, player: 0 });
  });

  test('takes a new seat if it had left, its room is gone, or it asks for another or not to return', async () => {
    const { server } = await open();
    const first = await loadPage();
    const left = await first.join(server.url, { private: true });
    const closed = await first.join(server.url, { private: true });
    const kept = await first.join(server.url);
    left.close();
    first.hide();
    const storage = new Map(first.storage);
    await server.rooms.get(closed.room).close();

    const page = await loadPage(storage);
    expect([left.room, closed.room, kept.room]).not.toContain(
      (await page.join(server.url, { private: true })).room,
    );
    expect(seatOf(await page.join(server.url, { rememberSeat: false }))).toEqual({
      room: kept.room,
      player: 1,
    });
    expect(kept.state).toBe('connected');
  });

  test('gets its seat only as the same user, with any token of theirs', async () => {
    const { server } = await open({ authenticate: (token) => token.split('-')[0] });
    const first = await loadPage();
    await first.join(server.url, { token: 'red-1' });
    first.hide();
    expect([...first.storage.values()].join()).not.toContain('red-1');
    const [forBlue, forRed] = [new Map(first.storage), new Map(first.storage)];
    expect((await (await loadPage(forBlue)).join(server.url, { token: 'blue-1' })).player).toBe(1);
    expect((await (await loadPage(forRed)).join(server.url, { token: 'red-2' })).player).toBe(0);
  });

  test.each(['{', '7', '[null, {"ticket": 4}]'])(
    'joins as a new player when its storage holds %s',
    async (text) => {
      const { server } = await open();
      expect((await (await loadPage(new Map([['bolide seats', text]]))).join(server.url)).player).toBe(0);
    },
  );
});

test('a second game in a page, and a duplicate of its tab, each take a seat of their own', async () => {
  const { server } = await open();
  const page = await loadPage();
  const players = [await page.join(server.url), await page.join(server.url)];
  players.push(await (await loadPage(new Map(page.storage))).join(server.url));
  expect(players.map(({ player, state }) => [player, state])).toEqual([0, 1, 2].map((n) => [n, 'connected']));
});

describe.each(Object.keys(controllers))('with %s', (kind) => {
  /** `firstReturn` has the options of the second connection alone, so that a slow machine fails no other. */
  async function playThroughRelay(firstReturn = {}) {
    const { server, calls } = await watched({ maxPlayers: 1 });
    const relay = await relayTo(server);
    let attempts = 0;
    const connect = (...rest) => webSocket(relay.url, ++attempts === 2 ? firstReturn : {}).connect(...rest);
    const join = () => start(controllers[kind]({ connect }));
    async function expectSameSeat({ controller }) {
      await until(() => expect(controller.state).not.toBe('reconnecting'));
      expect(controller.state).toBe('connected');
      controller.send(Label({ text: 'back' }));
      await until(() =>
        expect(pucksOf(server.rooms.get(controller.room).game)).toMatchObject([{ label: 'back' }]),
      );
      expect(calls.filter((call) => /Join|Leave/.test(call))).toEqual(['onJoin 0']);
    }
    return { server, relay, join, expectSameSeat };
  }

  /** Calls `act` once, at that chunk of a WebSocket: 0 is the upgrade, and the welcome is among the next four. */
  function atChunk(relay, wanted, act) {
    return new Promise((resolve) => {
      relay.watch = ({ isSocket, index }) => {
        if (!isSocket || index !== wanted) return;
        relay.watch = () => {};
        resolve(act());
      };
    });
  }

  test.each([0, 1, 2, 3])(
    'a line that breaks again at chunk %i of the return keeps the seat',
    async (chunk) => {
      vi.spyOn(console, 'warn').mockImplementation(() => {});
      const { relay, join, expectSameSeat } = await playThroughRelay();
      const game = await join();
      const broken = atChunk(relay, chunk, relay.cut);
      relay.cut();
      await broken;
      await expectSameSeat(game);
    },
  );

  test.each([0, 1, 2, 3])(
    'a return that stalls at chunk %i, and arrives too late, keeps the seat',
    async (chunk) => {
      vi.spyOn(console, 'warn').mockImplementation(() => {});
      const { server, relay, join, expectSameSeat } = await playThroughRelay({ timeoutSeconds: 0.5 });
      const game = await join();
      const stalled = atChunk(relay, chunk, relay.stall);
      relay.cut();
      await stalled;
      await sleep(600);
      // Stepped by hand, the host counts steps as time, and so passes its 5 s for a hello at once.
      const hosted = server.rooms.get(game.controller.room).game;
      hosted.stop();
      hosted.step(6 * 60);
      hosted.start();
      relay.resume();
      await expectSameSeat(game);
    },
  );

  test('a line that breaks between the seat and the first welcome is tried again', async () => {
    const { server } = await watched({ maxPlayers: 1 });
    const relay = await relayTo(server);
    const transport = webSocket(relay.url);
    const connect = async (receiver, ticket) => {
      const connection = await transport.connect(receiver, ticket);
      if (!ticket) relay.cut();
      return connection;
    };
    const { controller } = await start(controllers[kind]({ connect }));
    expect([controller.player, server.rooms.size]).toEqual([0, 1]);
  });
});

test('one room serves both controllers, and spectators though it is full, until its players have left', async () => {
  const { server, calls } = await watched({ maxPlayers: 2, maxSpectators: 1 });
  const players = [
    await start(controllers.rollback(webSocket(server.url))),
    await start(controllers.remote(webSocket(server.url))),
  ];
  const { room } = players[0].controller;
  const watch = (wish) => start(controllers.rollback(webSocket(server.url, wish), { spectate: true }));
  const spectator = await watch({ room });
  await expect(watch({ room })).rejects.toMatchObject(failure('full', 'spectators'));
  await expect(watch({})).rejects.toMatchObject(failure('no-room', 'needs the id'));

  const { game } = server.rooms.get(room);
  for (const { controller } of players) controller.send(Push({ x: 1 }));
  await until(() => expect(pucksOf(game).filter(({ x }) => x > 10)).toHaveLength(2));
  for (const { controller } of players) controller.send(Push());
  await until(() => {
    for (const client of [...players, spectator]) expect(pucksOf(client)).toEqual(pucksOf(game));
  });
  expect(calls).toEqual(['onJoin 0', 'onJoin 1']);

  const told = new Promise((resolve) => spectator.controller.on('error', resolve));
  for (const { controller } of players) controller.close();
  expect(await told).toMatchObject(failure('ended'));
  await until(() => expect(server.rooms.size).toBe(0));
});

test('players who come while a game is being made share its room', async () => {
  const slowly = vi.fn(() => sleep(1500).then(() => createGame()));
  const { enter } = await open({ createGame: slowly });
  const rooms = (await Promise.all([0, 0, 0, 0, 0, 0].map(() => enter()))).map(({ room }) => room);
  expect([...new Set(rooms)].map((id) => rooms.filter((room) => room === id).length).sort()).toEqual([2, 4]);
  expect(slowly).toHaveBeenCalledTimes(2);
});

describe('one client', () => {
  /** Asks as a proxy on this machine would for a client at that address. Gives the refusal, if any. */
  const askAs = (post) => async (address, action) => {
    const init = { body: '{}', headers: { 'x-forwarded-for': address } };
    return (await (await post(`/matchmake/${action}/bolide`, init)).json()).error;
  };
  const times = (count, task) => Promise.all(Array.from({ length: count }, (_, index) => task(index)));

  test('opens at most half of the rooms, whatever it says its address is', async () => {
    const { post, enter } = await open({ maxRooms: 6 });
    const ask = askAs(post);
    const refusals = await times(6, (index) => ask(`198.51.100.${index}, 203.0.113.7`, 'create'));
    expect(refusals.filter(Boolean)).toEqual(
      Array(3).fill(expect.stringMatching(/^full: One client may open 3/)),
    );
    expect(await ask('203.0.113.8', 'create')).toBeUndefined();
    expect((await enter()).player).toBe(0);
  });

  test('takes at most 32 seats', async () => {
    const { post } = await open({ maxPlayers: 100 });
    const refusals = await times(40, (index) => askAs(post)(`2001:db8:0:1::${index}`, 'joinOrCreate'));
    expect(refusals.filter(Boolean)).toEqual(
      Array(8).fill(expect.stringMatching(/^full: One client may have 32/)),
    );
  });

  test('on loopback is limited on request, apart from other users, and gets back what it leaves', async () => {
    const { enter } = await open({ perClient: { seats: 2 }, authenticate: (token) => token });
    const [first] = [await enter({ token: 'red' }), await enter({ token: 'red' })];
    for (const wish of [{}, { room: first.room }, { private: true }])
      await expect(enter({ token: 'red', ...wish })).rejects.toMatchObject(failure('full', '2 seats'));
    expect((await enter({ token: 'blue' })).player).toBe(2);
    first.connection.close();
    await until(async () => expect((await enter({ token: 'red' })).player).toBe(0));
  });
});
