// A real server for one test, with the game of pucks.

import { serve } from 'bolide/net/server';
import { webSocket } from 'bolide/net/websocket';
import { expect, onTestFinished, vi } from 'vitest';
import { bareClient, createGame, house, Label, pucksOf } from './pucks.ts';
import { startRelay } from './relay.ts';

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
export const failure = (code, words = '') => ({ code, message: expect.stringContaining(words) });

export async function open(options = {}) {
  const server = await serve({ ...house, port: 0, createGame: () => createGame(), ...options });
  onTestFinished(server.close);
  const enter = async (wish = {}, how = {}, url = server.url) => {
    const client = await bareClient(webSocket(url, wish), how);
    await until(() => expect(client.messages[0] ?? client.reason).toBeDefined());
    return Object.assign(client, { room: client.connection.room, player: client.messages[0]?.player });
  };
  const post = (path, init) => fetch(`http://127.0.0.1:${server.port}${path}`, { method: 'POST', ...init });
  return { server, enter, post };
}

export async function relayTo({ port }) {
  const relay = await startRelay(port);
  onTestFinished(relay.close);
  return relay;
}

export async function expectToPlayOn(server, client) {
  client.say(Label({ text: 'still here' }));
  await until(() =>
    expect(pucksOf(server.rooms.get(client.room).game)).toMatchObject([{ label: 'still here' }]),
  );
  expect(client.reason).toBeUndefined();
}
