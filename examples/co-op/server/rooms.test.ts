import { createRuntime } from 'bolide';
import { createHost, inProcess, remote } from 'bolide/net';
import { planck } from 'bolide/physics/planck';
import { expect, onTestFinished, test } from 'vitest';
import { Match, Restart, Rock, Ship, shipOf } from '../../asteroids/sim/index.ts';
import { protocol } from '../protocol.ts';
import { Badge, Introduce, Start } from '../sim/index.ts';
import { rooms } from './rooms.ts';

/** A room with one player, and a function that sends their command and lets it arrive. */
async function openRoom() {
  const options = rooms(planck());
  const game = await options.createGame('room');
  const host = await createHost({ ...options, game });
  const transport = inProcess(host);
  const client = await createRuntime({ plugins: [remote({ protocol, transport })] });
  onTestFinished(() => client.destroy().then(() => game.destroy()));
  const run = () => {
    for (let step = 0; step < 20; step++) for (const each of [client, game]) each.step();
  };
  await expect.poll(() => run() ?? client.controller.state).toBe('connected');
  const send = (command) => {
    client.controller.send(command);
    run();
  };
  return { game, world: game.world, send, cut: transport.cut };
}

test.each([
  ['  Zoë \n\t B\0 ', 'Zoë B'],
  ['\u202eevil', 'evil'],
  ['🚀'.repeat(100), '🚀'.repeat(32)],
  [' ', 'Pilot 1'],
])('the name %j is kept as %j, for good', async (name, kept) => {
  const { world, send } = await openRoom();
  send(Introduce({ name }));
  send(Introduce({ name: 'Another' }));
  expect(Array.from(world.query(Badge), (pilot) => world.get(pilot, Badge).name)).toEqual([kept]);
});

test('a player can restart a match only when it is over', async () => {
  const { world, send } = await openRoom();
  const match = Object.assign(world.resource(Match), { score: 70 });
  send(Restart());
  expect(match.score).toBe(70);
  match.phase = 'over';
  send(Restart());
  expect(match.score).toBe(0);
});

test('no rock comes until a pilot starts the match, and a pilot who is cut off keeps their ship', async () => {
  const { game, world, send, cut } = await openRoom();
  game.step(300);
  expect(world.query(Rock).size).toBe(0);
  send(Start());
  game.step(60);
  expect(world.query(Rock).size).toBeGreaterThan(0);

  const ship = shipOf(world, 0);
  cut();
  game.step(25 * 60);
  expect(world.get(ship, Ship).shield).toBeGreaterThan(2);
});
