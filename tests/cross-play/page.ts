// The bot plays co-op on `rollback`, with no picture. The page reports four times a second, and gets its orders back.

import { createRuntime } from 'bolide';
import { delayed, rollback } from 'bolide/net';
import { webSocket } from 'bolide/net/websocket';
import { botCommand, Match, pilotOf } from '../../examples/asteroids/sim/index.ts';
import { protocol } from '../../examples/co-op/protocol.ts';
import { Badge, Introduce } from '../../examples/co-op/sim/index.ts';
import { endlessRules } from './rules.ts';

const name = /Firefox/.test(navigator.userAgent) ? 'Firefox' : 'Chromium';
const problems = [];
const desyncs = [];
const transport = delayed(webSocket(new URLSearchParams(location.search).get('server')), {
  latency: 100,
  jitter: 20,
});
const game = await createRuntime({
  name: 'co-op',
  plugins: [rollback({ protocol, transport, plugins: endlessRules() })],
  onError: (error) => problems.push(String(error)),
});
const { controller, world } = game;
controller.on('desync', ({ message }) => desyncs.push(message));
controller.on('error', ({ message }) => problems.push(message));
controller.on('connected', () => controller.send(Introduce({ name })));

let lastCommand = '';
game.ticker.add({
  name: 'bot',
  frame() {
    if (controller.state !== 'connected') return;
    const command = botCommand(world, controller.player);
    if (JSON.stringify(command) !== lastCommand) controller.send(command);
    lastCommand = JSON.stringify(command);
  },
});
game.start();

const orders = {
  reload: () => location.reload(),
  // What a game that is not exact would do.
  diverge: () => game.ticker.add({ name: 'diverge', step: () => void world.resource(Match).score++ }),
};
for (let order = ''; order !== 'reload'; await new Promise((resolve) => setTimeout(resolve, 250))) {
  const { state, room, player, rollbacks, confirmed } = controller;
  const pilot = pilotOf(world, player);
  const points = pilot && world.has(pilot, Badge) ? world.get(pilot, Badge).points : undefined;
  const seen = { name, page: performance.timeOrigin, state, room, player, pilot, points, problems, desyncs };
  const body = JSON.stringify({ ...seen, rollbacks: rollbacks.count, tick: confirmed.tick });
  order = await (await fetch('/report', { method: 'POST', body })).text();
  orders[order]?.();
}
