import { definePlugin, type System } from 'bolide';
import { rollback } from 'bolide/net';
import { box2d } from 'bolide/physics/box2d';
import { onTestFinished } from 'vitest';
import { Match } from '../../benchmarks/online/match.ts';
import { protocol, simulation } from '../../benchmarks/online/towing.ts';

export * from '../../benchmarks/online/towing.ts';

const BOX2D = box2d();

/** A plugin of some systems. */
export const pluginOf = (name: string, ...systems: System[]) =>
  definePlugin({ name, setup: ({ addSystem }) => systems.forEach(addSystem) });

/** The rocks are packed so tightly that they touch, so the solver's caches matter. */
export const towing = (engine = BOX2D, rocks = 0, physics = {}) =>
  simulation({ engine, ...physics }, { rocks, spacing: 42 });

/** A match of the towing game, ended with the test. Delays are in steps. */
export async function startMatch({ rules = () => towing(), ...hostOptions } = {}) {
  const match = await Match.start(rules(), hostOptions);
  onTestFinished(() => match.end());
  const { host, clients } = match;
  const server = host.game;
  const run = (count: number, before?: (index: number) => void): void => match.run(count, before);

  /** Connects a client with any controller. */
  async function add(plugins, { latency = 6, jitter = 0, seed = 1 } = {}) {
    const client = await match.connect({ latency, jitter, seed }, plugins);
    const { controller, world } = client.game;
    const extras = { controller, world, desyncs: [], errors: [] };
    controller.on('desync', (desync) => extras.desyncs.push(desync));
    controller.on('error', (error) => extras.errors.push(error));
    // A transport connects in a few turns of promises.
    for (let turn = 0; turn < 10; turn++) await undefined;
    return Object.assign(client, extras);
  }

  const connect = ({ latency, jitter, seed, view = [], plugins = rules(), ...options } = {}) =>
    add((transport) => [rollback({ protocol, transport, plugins, ...options }), ...view], {
      latency,
      jitter,
      seed,
    });

  /** Connects a `rollback` client, and runs until it has joined and its clock has settled. */
  async function join(options = {}) {
    const client = await connect(options);
    run(40);
    return client;
  }

  /** Runs on with no commands, and tells for each client whether it then shows a state that the host has too. */
  function agree(...some): boolean[] {
    const hashes = new Map<number, string>();
    const note = (): unknown => hashes.set(server.tick, server.hash());
    run(20);
    run(25, note);
    const shown = some.map(({ game }) => [game.tick, game.hash()]);
    run(25, note);
    return shown.map(([tick, hash]) => hashes.get(tick) === hash);
  }

  return { server, host, clients, run, add, connect, join, agree };
}

/** Holds up a client's messages in both directions. Returns a function that lets them through. */
export function stall(client): () => void {
  client.held = [];
  return () => {
    const tasks = client.held ?? [];
    client.held = undefined;
    for (const task of tasks) task();
  };
}

/** Lists what a function returns in each of a client's frames. */
export function watch(client, read) {
  const seen = [];
  client.game.ticker.add({ name: 'watch', frame: () => void seen.push(...read(client.world)) });
  return seen;
}
