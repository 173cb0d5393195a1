// `npm run test:cluster`: two server processes that share a Redis. Each test goes on from the one before.

import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { webSocket } from 'bolide/net/websocket';
import { bareClient, Label } from '../net/pucks.ts';
import { startRedis } from './redis-server.ts';

const PATIENCE = { timeout: 60_000 };
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const redis = await startRedis().catch(({ message }) => {
  console.error(message);
  process.exit(1);
});
const children = [];
const clients = [];
after(() => {
  for (const client of clients) client.connection.close();
  for (const child of children) child.kill('SIGKILL');
  redis.stop();
});

async function until(isSo, what) {
  for (const deadline = Date.now() + 30_000; !isSo(); await sleep(10))
    assert.ok(Date.now() < deadline, `Gave up waiting for ${what}.`);
}

async function startServer() {
  const child = fork(join(import.meta.dirname, 'server.ts'), [redis.url], { execArgv: ['--import', 'tsx'] });
  children.push(child);
  const exit = once(child, 'exit');
  const answer = async () => {
    const [message] = await Promise.race([once(child, 'message'), exit]);
    assert.ok(child.connected, 'The server process has ended.');
    return message;
  };
  return {
    url: await answer(),
    holds: async ({ room }) => child.send('rooms') && (await answer()).includes(room),
    end: (signal) => child.kill(signal) && exit,
  };
}

async function enter({ url }, wish = {}, how = {}) {
  const client = await bareClient(webSocket(url, { timeoutSeconds: 20, ...wish }), how);
  clients.push(client);
  await until(() => client.messages.length > 0, 'a welcome');
  return Object.assign(client, { room: client.connection.room, player: client.messages[0].player });
}

/** A new room goes to the process with the fewest, so asking the other for rooms soon makes one here. */
async function newRoomOn(server, other) {
  for (let tries = 0; tries < 10; tries++) {
    const client = await enter(other, { private: true });
    if (await server.holds(client)) return client;
  }
  assert.fail('Ten new rooms all went to the process that was asked for them.');
}

let labels = 0;
/** A command of the first goes through the room's rules, and comes back to all. */
async function expectToPlay(...players) {
  const text = `label ${++labels}.`;
  players[0].say(Label({ text }));
  const hasSeen = ({ messages }) => JSON.stringify(messages).includes(text);
  await until(() => players.every(hasSeen), 'a command to come back');
  for (const { reason } of players) assert.equal(reason, undefined);
}

type Server = Awaited<ReturnType<typeof startServer>>;
let first: Server;
let second: Server;
const onFirst = [];
const onSecond = [];

test('either process seats clients in new rooms on the other', PATIENCE, async () => {
  [first, second] = await Promise.all([startServer(), startServer()]);
  onFirst.push(await newRoomOn(first, second));
  onSecond.push(await newRoomOn(second, first));
  await Promise.all([expectToPlay(...onFirst), expectToPlay(...onSecond)]);
});

test("a room's id leads to it through the other process", PATIENCE, async () => {
  onFirst.push(await enter(second, { room: onFirst[0].room }));
  onSecond.push(await enter(first, { room: onSecond[0].room }));
  assert.deepEqual([onFirst[1].player, onSecond[1].player], [1, 1]);
  await Promise.all([expectToPlay(...onFirst), expectToPlay(...onSecond)]);
});

test('a ticket returns to its seat through the other process', PATIENCE, async () => {
  onFirst[1] = await enter(second, {}, { ticket: onFirst[1].connection.ticket });
  assert.deepEqual([onFirst[1].room, onFirst[1].player], [onFirst[0].room, 1]);
  await expectToPlay(onFirst[1], onFirst[0]);
});

test('a process that is asked to end tells its clients, and the other plays on', PATIENCE, async () => {
  assert.deepEqual(await second.end('SIGTERM'), [0, null]);
  await until(() => onSecond.every(({ reason }) => reason), 'the clients to be told');
  for (const { reason } of onSecond) assert.equal(reason.code, 'ended');
  await assert.rejects(enter(first, { room: onSecond[0].room }), { code: 'no-room' });

  await expectToPlay(...onFirst);
  const newcomers = [await enter(first), await enter(first)];
  assert.ok(await first.holds(newcomers[0]));
  await expectToPlay(...newcomers);
});

test('a process that is killed takes only its own rooms with it', PATIENCE, async () => {
  second = await startServer();
  // The worst case: it dies with the only free seat and the fewest rooms, so Redis sends every newcomer to it.
  const stranded = await enter(first);
  assert.ok(await second.holds(stranded));
  assert.deepEqual(await second.end('SIGKILL'), [null, 'SIGKILL']);
  await until(() => stranded.reason, 'the client to notice');
  assert.equal(stranded.reason.code, 'lost');
  await expectToPlay(...onFirst);

  for (const wish of [{ private: true }, {}]) {
    const newcomer = await enter(first, wish);
    assert.ok(await first.holds(newcomer));
    await expectToPlay(newcomer);
  }
  await assert.rejects(enter(first, {}, { ticket: stranded.connection.ticket }), { code: 'expired' });
  await expectToPlay(...onFirst);
});
