// A line that stalls for 20 s, in real time and with every timeout at its default.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRuntime } from 'bolide';
import { serve } from 'bolide/net/server';
import { webSocket } from 'bolide/net/websocket';
import { controllers, createExactGame, house, Label, pucksOf } from '../net/pucks.ts';
import { startRelay } from '../net/relay.ts';

test('clients of both kinds return to their seats after a stall of 20 s', {
  timeout: 60_000,
}, async (context) => {
  const server = await serve({ ...house, createGame: createExactGame, port: 0 });
  const relay = await startRelay(server.port);
  const games = [];
  context.after(async () => {
    await Promise.all(games.map((game) => game.destroy()));
    await server.close();
    relay.close();
  });
  const transport = webSocket(relay.url);
  for (const controller of Object.values(controllers)) {
    const game = await createRuntime({ plugins: [controller(transport)] });
    games.push(game);
    game.start();
    await game.controller.joined;
  }
  const states = () => new Set(games.map(({ controller }) => controller.state));

  relay.stall();
  await sleep(20_000);
  assert.deepEqual(states(), new Set(['reconnecting']));
  relay.resume();
  while (states().has('reconnecting')) await sleep(10);
  assert.deepEqual(states(), new Set(['connected']));

  for (const [player, { controller }] of games.entries()) controller.send(Label({ text: `${player}` }));
  const [{ game }] = server.rooms.values();
  while (pucksOf(game).some(({ label }) => label === '')) await sleep(10);
  assert.deepEqual(
    pucksOf(game).map(({ owner, label }) => [owner, label]),
    games.map((_, player) => [player, `${player}`]),
  );
});
