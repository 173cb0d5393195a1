import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Velocity } from 'bolide/components';
import { webSocket } from 'bolide/net/websocket';
import { Client } from 'colyseus.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectToPlayOn, failure, open, relayTo, until } from './open-server.ts';
import { bareClient, createGame, Puck } from './pucks.ts';

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

test('clients fill a room before another is made, and a room ends with its last player', async () => {
  const { server, enter } = await open({ maxPlayers: 2 });
  const clients = [await enter(), await enter(), await enter()];
  expect(clients.map(({ player }) => player)).toEqual([0, 1, 0]);
  await expect(enter({ room: clients[0].room })).rejects.toMatchObject(failure('full'));

  const { game } = server.rooms.get(clients[2].room);
  clients[2].connection.close();
  await until(() => expect([...server.rooms.keys()]).toEqual([clients[0].room]));
  expect(() => game.step()).toThrow('after destroy');
});

test('a private room is reached by its id alone', async () => {
  const { enter } = await open();
  const { room } = await enter({ private: true });
  expect((await enter()).room).not.toBe(room);
  expect(await enter({ room })).toMatchObject({ room, player: 1 });
  for (const wrong of ['gone', 'constructor', '../create/bolide'])
    await expect(enter({ room: wrong })).rejects.toMatchObject(failure('no-room'));
});

test('no more rooms than maxRooms are made, even when asked for at once', async () => {
  const { enter } = await open({ maxRooms: 2 });
  const results = await Promise.allSettled([1, 2, 3, 4].map(() => enter({ private: true })));
  expect(results.flatMap(({ reason }) => reason ?? [])).toMatchObject([
    failure('full', '2'),
    failure('full', '2'),
  ]);
});

test('authenticate names the user, and whoever it refuses gets no room and no detail', async () => {
  const onError = vi.fn();
  const authenticate = async (token) => {
    if (token === 'crash') throw new Error('the database is down');
    return token === 'a&b é' ? 'user-1' : undefined;
  };
  const { server, enter } = await open({ authenticate, onError });
  for (const token of [undefined, 'wrong', 'crash'])
    await expect(enter({ token })).rejects.toMatchObject(failure('refused', 'did not accept'));
  expect([server.rooms.size, onError.mock.calls.length]).toEqual([0, 1]);

  const { room } = await enter({ token: 'a&b é' });
  expect(server.rooms.get(room).seats[0].user).toBe('user-1');
  await expect(enter({ room })).rejects.toMatchObject(failure('refused'));
});

test('a game that fails to start is reported to the server, and uses up no room', async () => {
  const onError = vi.fn();
  const failing = vi.fn(() => createGame()).mockRejectedValueOnce(new Error('no level file'));
  const { enter } = await open({ createGame: failing, maxRooms: 1, onError });
  await expect(enter()).rejects.toMatchObject(failure('ended', 'its log says why'));
  expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('no level file'));
  expect((await enter()).player).toBe(0);
});

test('another version, a flood and an oversized message each end one client, with the reason', async () => {
  const { server, enter } = await open();
  const good = await enter();
  expect((await enter({}, { hello: { version: 7 } })).reason).toMatchObject(failure('version', 'version 7'));
  const [flooder, shouter] = [await enter(), await enter()];
  for (let sent = 0; sent < 3000; sent++) flooder.say();
  shouter.connection.send(new Uint8Array(100_000));
  await until(() => expect([flooder.reason?.code, shouter.reason?.code]).toEqual(['flooding', 'malformed']));
  await expectToPlayOn(server, good);
});

test('a late joiner gets a world of half a megabyte whole', async () => {
  const { server, enter } = await open();
  const { room, messages } = await enter();
  const label = 'x'.repeat(500_000);
  server.rooms.get(room).game.world.spawn(Puck({ owner: 9, label }), Velocity());
  await until(() => expect(JSON.stringify(messages).length).toBeGreaterThan(label.length));
  const late = await enter();
  await until(() => expect(late.messages.length).toBeGreaterThan(3));
  expect(JSON.stringify(late.messages[0]).includes(label)).toBe(true);
});

test('a frame that is not the game’s ends its sender, and not the process', async () => {
  const { server, enter } = await open();
  const good = await enter();
  const strays = [
    (room) => room.send('x'.repeat(200), {}),
    (room) => room.connection.send(Uint8Array.of(13, 0xdb, 255, 255, 255, 255)),
    (room) => room.connection.send(new Uint8Array(0)),
  ];
  for (const stray of strays) {
    const room = await new Client(server.url).joinById(good.room);
    const heard = [];
    room.onMessage('*', (_, message) => heard.push(new TextDecoder().decode(message)));
    stray(room);
    await new Promise((resolve) => room.onLeave(resolve));
    expect(heard).toContainEqual(expect.stringMatching(/^malformed/));
  }
  await expectToPlayOn(server, good);
});

test.each(['cut', 'freeze'])('after a %s of its connection, a client returns to its seat', async (mishap) => {
  const { server, enter } = await open({ maxPlayers: 1 });
  const relay = await relayTo(server);
  let client = await enter({}, {}, relay.url);
  for (const _ of [1, 2]) {
    relay[mishap]();
    if (mishap === 'cut') await until(() => expect(client.reason?.code).toBe('lost'));
    client = await enter({}, { ticket: client.connection.ticket }, relay.url);
    expect(client.player).toBe(0);
  }
  await expectToPlayOn(server, client);
});

test('a client takes a silent server for lost', async () => {
  const { server, enter } = await open();
  const relay = await relayTo(server);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const client = await enter({}, {}, relay.url);
  relay.stall();
  vi.advanceTimersByTime(6000);
  expect(client.reason).toMatchObject(failure('lost', 'silent'));
  vi.useRealTimers();
  relay.cut();
});

test('a seat that is not taken back in time is freed, and its room with it', async () => {
  const { server, enter } = await open({ limits: { reconnectSeconds: 0.05 } });
  const relay = await relayTo(server);
  const { ticket } = (await enter({}, {}, relay.url)).connection;
  relay.cut();
  await until(() => expect(server.rooms.size).toBe(0));
  await expect(enter({}, { ticket })).rejects.toMatchObject(failure('expired'));
});

test('closing a room’s host ends that room alone', async () => {
  const { server, enter } = await open();
  const [ended, other] = [await enter({ private: true }), await enter()];
  await server.rooms.get(ended.room).close('Red wins.');
  await until(() => expect([ended.reason?.message, server.rooms.size]).toEqual(['Red wins.', 1]));
  await expectToPlayOn(server, other);
});

test('matchmaking takes small JSON from known pages, and other requests go to onRequest', async () => {
  const onRequest = (request, response) => response.end(request.url);
  const { server, post } = await open({
    origins: ['https://game.example/', 'capacitor://localhost'],
    onRequest,
  });
  const ask = async (init) => (await post('/matchmake/create/bolide', { body: '{}', ...init })).status;
  expect(await ask({ headers: { origin: 'https://other.example' } })).toBe(403);
  expect(await ask({ headers: { origin: 'capacitor://other' } })).toBe(403);
  expect(await ask({ headers: { origin: 'null' } })).toBe(403);
  expect(await ask({ body: JSON.stringify({ token: 'x'.repeat(9000) }) })).toBe(413);
  expect(await ask({ body: '{' })).toBe(400);
  expect(await ask({ method: 'PUT' })).toBe(404);
  expect(server.rooms.size).toBe(0);
  for (const origin of ['https://game.example', 'http://localhost:5173']) await ask({ headers: { origin } });
  await until(() => expect(server.rooms.size).toBe(2));
  expect(await (await post('/saves')).text()).toBe('/saves');
});

test('a request for a seat may keep the path of the process’s public address', async () => {
  const { post } = await open({ publicAddress: 'game.example/2/' });
  const ask = async (path) => (await post(`${path}/matchmake/create/bolide`, { body: '{}' })).status;
  expect([await ask(''), await ask('/2'), await ask('/3')]).toEqual([200, 200, 404]);
});

test('a server that cannot start says why, and leaves the way clear for the next', async () => {
  const closed = createServer((socket) => socket.destroy());
  const port = await listening(closed);
  await expect(open({ port })).rejects.toThrow(`Cannot listen on 127.0.0.1:${port} (EADDRINUSE)`);
  await expect(open({ origins: ['game.example'] })).rejects.toThrow('such as https://example.com');
  await expect(open({ redis: 'localhost' })).rejects.toThrow('not an address');
  await expect(open({ createGame: undefined })).rejects.toThrow('needs createGame');
  const { server, enter } = await open();
  await expect(open()).rejects.toThrow('one server in a process');

  await server.close();
  await expect(enter({}, {}, `ws://127.0.0.1:${port}`)).rejects.toMatchObject(
    failure('unreachable', 'No game server'),
  );
});

test('a client gives up on a server that never answers', async () => {
  const port = await listening(createServer((socket) => onTestFinished(() => void socket.destroy())));
  const joining = bareClient(webSocket(`ws://127.0.0.1:${port}`, { timeoutSeconds: 0.05 }));
  await expect(joining).rejects.toMatchObject(failure('unreachable', 'no seat in 0.05 s'));
});

test('a server listens on loopback, leaves the process’s handlers alone, and lets it end once closed', async () => {
  const script = join(import.meta.dirname, 'serve-and-close.ts');
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    address: '127.0.0.1',
    addedListeners: [],
    reason: 'The server is shutting down.',
  });
});
