import { createRandom, createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { verifyReplay } from 'bolide/replay';
import { wrap } from 'bolide/wrap';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Fly, Shout, stall, startMatch, Tally, towing } from './match.ts';

/** `ROLLBACK_SEEDS=50` plays more. */
const SEEDS = Number(process.env.ROLLBACK_SEEDS ?? 1);
const ENGINES = [box2d(), planck({ exact: true }), rapier()];
const cases = ENGINES.flatMap((engine, at) =>
  Array.from({ length: SEEDS }, (_, seed) => [engine.name, seed * ENGINES.length + at + 1, engine]),
);

// Reconnection waits on timers.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

test.each(cases)(
  'on %s, seed %i: after random delays, stalls, joins and drops, every client is on the host’s hash',
  async (_, seed, engine) => {
    const random = createRandom(seed);
    const below = (count: number): number => Math.floor(random.next() * count);
    let file: Uint8Array | undefined;
    const rules = () => [...towing(engine, 6), wrap({ x: -150, y: -200, width: 700, height: 320 })];
    const match = await startMatch({ rules, maxSpectators: 2, onReplay: (bytes) => (file = bytes) });
    const { server, host, clients, run } = match;
    const everyone = [];

    async function connect(spectate = false): Promise<void> {
      const line = { latency: below(16), jitter: below(5), seed: below(1000) };
      const guessing = {
        inputDelay: below(3),
        ...(!spectate && { maxPrediction: [4, 20, 20, 40][below(4)] }),
      };
      const client = await match.connect({ ...line, ...guessing, spectate });
      client.clockRate = 0.98 + random.next() * 0.04;
      everyone.push(client);
    }

    function play(): void {
      for (const { game } of clients) {
        if (below(8) === 0)
          game.controller.send(Fly({ x: below(3) - 1, y: random.next() * 1.5 - 0.5, fire: below(2) === 0 }));
        if (below(100) === 0) game.controller.send(Shout({ word: `word ${below(100)}` }));
      }
    }

    await connect();
    await connect();
    let resume: (() => void) | undefined;
    const mishaps = {
      join: () => host.seats.length < 3 && connect(),
      watch: () => host.spectators < 1 && connect(true),
      stall: (client) => (resume = stall(client)),
      hide: (client) => (client.isHidden = true),
      cut: (client) => client.line.cut(),
      leave: (client) => clients.size > 2 && clients.delete(client) && client.game.destroy(),
    };
    // Each mishap comes, in a random order.
    const script = [...Object.values(mishaps), mishaps.join, mishaps.stall];
    while (script.length > 0) {
      run(10 + below(25), play);
      const client = [...clients][below(clients.size)];
      await script.splice(below(script.length), 1)[0](client);
      run(below(4) === 0 ? 80 : below(25), play);
      resume?.();
      resume = undefined;
      client.isHidden = false;
      await vi.advanceTimersByTimeAsync(2000);
    }
    run(30, play);
    await vi.advanceTimersByTimeAsync(2000);
    run(40);

    expect(match.agree(...clients)).toEqual(Array.from(clients, () => true));
    expect(everyone.flatMap(({ desyncs }) => desyncs)).toEqual([]);
    expect(everyone.some(({ controller }) => controller.rollbacks.count > 10)).toBe(true);
    expect(server.world.resource(Tally).bumps).toBeGreaterThan(10);

    // The end of the match leaves everybody on its last state, and so does its recording.
    const last = server.hash();
    await host.close();
    run(20);
    expect(Array.from(clients, ({ game }) => game.hash())).toEqual(Array.from(clients, () => last));
    vi.useRealTimers();
    const replayer = await createRuntime({ name: 'towing', plugins: rules() });
    expect(await verifyReplay(replayer, file)).toMatchObject({ hash: last, divergence: undefined });
    await replayer.destroy();
  },
);
