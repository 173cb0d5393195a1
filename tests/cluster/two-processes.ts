// Two server processes that share a Redis. Each test goes on from the one before.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRuntime } from 'bolide';
import { webSocket } from 'bolide/net/websocket';
import { controllers, Label, Push, pucksOf } from '../net/pucks.ts';
import { enter, expectToPlay, newRoomOn, PATIENCE, startServer, until } from './processes.ts';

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

test('a slow game gets one room, whichever process each player asks', PATIENCE, async () => {
  await first.end('SIGTERM');
  // Longer than Colyseus waits for another process to make a room.
  const settings = { maxPlayers: 4, startMs: 2500 };
  [first, second] = await Promise.all([startServer(settings), startServer(settings)]);
  const players = await Promise.all([first, second, first, second].map((server) => enter(server)));
  assert.equal(new Set(players.map(({ room }) => room)).size, 1);
  await expectToPlay(...players);
});

test('both controllers share a room, whichever process each asks', PATIENCE, async (context) => {
  const games = [];
  context.after(() => Promise.all(games.map((game) => game.destroy())));
  const desyncs = [];
  for (const [kind, { url }] of [
    ['rollback', first],
    ['remote', first],
    ['rollback', second],
    ['remote', second],
  ]) {
    const game = await createRuntime({
      plugins: [controllers[kind](webSocket(url, { room: games[0]?.controller.room, private: true }))],
    });
    games.push(game);
    game.controller.on('desync', ({ message }) => desyncs.push(message));
    game.start();
    await game.controller.joined;
    game.controller.send(Push({ x: 1 }));
  }
  await until(() => pucksOf(games[1]).filter(({ x }) => x > 100).length === 4, 'every puck to move');
  for (const { controller } of games) {
    controller.send(Push());
    controller.send(Label({ text: 'stopped' }));
  }
  const agree = () => new Set(games.map((game) => JSON.stringify(pucksOf(game)))).size === 1;
  await until(() => pucksOf(games[1]).every(({ label }) => label === 'stopped') && agree(), 'all to agree');
  assert.deepEqual(desyncs, []);
});
