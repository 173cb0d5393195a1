// What the checks of several processes share: a Redis, servers, and clients, all ended after the last test.

import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { webSocket } from 'bolide/net/websocket';
import { bareClient, Label } from '../net/pucks.ts';
import { startRedis } from './redis-server.ts';

export const PATIENCE = { timeout: 60_000 };
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

export const redis = await startRedis().catch(({ message }) => {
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

export async function until(isSo, what) {
  for (const deadline = Date.now() + 30_000; !(await isSo()); await sleep(10))
    assert.ok(Date.now() < deadline, `Gave up waiting for ${what}.`);
}

export async function startServer(settings = {}) {
  const child = fork(
    join(import.meta.dirname, 'server.ts'),
    [JSON.stringify({ redis: redis.url, ...settings })],
    { execArgv: ['--import', 'tsx'] },
  );
  children.push(child);
  const exit = once(child, 'exit');
  const answer = async () => {
    const [message] = await Promise.race([once(child, 'message'), exit]);
    assert.ok(child.connected, 'The server process has ended.');
    return message;
  };
  return {
    url: await answer(),
    holds: async ({ room }) => child.send('report') && (await answer()).rooms.includes(room),
    /** What `onError` has got since this was last called. */
    takeErrors: async () => child.send('errors') && (await answer()).errors,
    end: (signal) => child.kill(signal) && exit,
  };
}

export async function enter({ url }, wish = {}, how = {}) {
  const client = await bareClient(webSocket(url, { timeoutSeconds: 20, ...wish }), how);
  clients.push(client);
  await until(() => client.messages.length > 0, 'a welcome');
  return Object.assign(client, { room: client.connection.room, player: client.messages[0].player });
}

/** A new room goes to the process with the fewest, so asking the other for rooms soon makes one here. */
export async function newRoomOn(server, other) {
  for (let tries = 0; tries < 10; tries++) {
    const client = await enter(other, { private: true });
    if (await server.holds(client)) return client;
  }
  assert.fail('Ten new rooms all went to the process that was asked for them.');
}

let labels = 0;
/** A command of the first goes through the room's rules, and comes back to all. */
export async function expectToPlay(...players) {
  const text = `label ${++labels}.`;
  players[0].say(Label({ text }));
  const hasSeen = ({ messages }) => JSON.stringify(messages).includes(text);
  await until(() => players.every(hasSeen), 'a command to come back');
  for (const { reason } of players) assert.equal(reason, undefined);
}
