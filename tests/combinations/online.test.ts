import { createHost, defineProtocol, delayed, inProcess, rollback } from 'bolide/net';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FEATURES } from './features/index.ts';
import { EditCommand, Player } from './player.ts';
import { scripts } from './script.ts';

/** `ROLLBACK_SEEDS=50` plays more. */
const SEEDS = Number(process.env.ROLLBACK_SEEDS ?? 4);
const protocol = defineProtocol({ name: 'combinations', commands: [EditCommand] });

test('every feature stays the same on a host and on rollback clients that join in mid-match', async () => {
  const players = await Promise.all([0, 1, 2].map(() => Player.create(FEATURES)));
  const [server, ...clients] = players.map(({ game }) => game);
  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const player of players) await player.reset('box2d', false);
    const host = await createHost({ game: server, protocol });
    const joined = [];
    const desyncs = [];
    const run = (count: number): void => {
      for (let step = 0; step < count; step++) for (const game of [...joined, server]) game.step();
    };
    async function join(game): Promise<void> {
      const transport = delayed(inProcess(host), { latency: 4, jitter: 2, seed, inStepsOf: server });
      const controller = await game.addPlugin(rollback({ protocol, transport, plugins: [] }));
      controller.on('desync', ({ message }) => desyncs.push(message));
      joined.push(game);
    }

    const [{ actions }] = fc.sample(scripts(FEATURES), { seed, numRuns: 1, unbiased: true });
    await join(clients[0]);
    run(20);
    for (const [index, action] of actions.entries()) {
      if (index === actions.length >> 1) await join(clients[1]);
      if (action.do === 'step') run(Math.min(action.count, 8));
      if (action.do !== 'edit') continue;
      const when = action.when === 'late' ? 'late' : 'early';
      joined[index % joined.length].send(
        EditCommand({ edit: action.name, args: JSON.stringify(action.args), when }),
      );
    }
    run(40);
    const last = server.hash();
    await server.removePlugin('host');
    server.step(10);
    players[0].throwErrors();
    expect(desyncs, `seed ${seed}`).toEqual([]);
    for (const game of joined) {
      expect(game.hash(), `seed ${seed}`).toBe(last);
      await game.removePlugin('controller');
    }
  }
  for (const { game } of players) await game.destroy();
});
