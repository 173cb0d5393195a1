import { createRuntime } from 'bolide';
import { createHost, inProcess, remote } from 'bolide/net';
import { planck } from 'bolide/physics/planck';
import { expect, onTestFinished, test } from 'vitest';
import { Match, Restart } from '../../asteroids/sim/index.ts';
import { protocol } from '../protocol.ts';
import { Badge, Introduce } from '../sim/index.ts';
import { rooms } from './rooms.ts';

/** A room with one player, and a function that sends their command and lets it arrive. */
async function openRoom() {
  const options = rooms(planck());
  const game = await options.createGame('room');
  const host = await createHost({ ...options, game });
  const client = await createRuntime({ plugins: [remote({ protocol, transport: inProcess(host) })] });
  onTestFinished(() => client.destroy().then(() => game.destroy()));
  const run = () => {
    for (let step = 0; step < 20; step++) for (const each of [client, game]) each.step();
  };
  await expect.poll(() => run() ?? client.controller.state).toBe('connected');
  const send = (command) => {
    client.controller.send(command);
    run();
  };
  return { world: game.world, send };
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
