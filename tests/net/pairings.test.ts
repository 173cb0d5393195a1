import { createRuntime } from 'bolide';
import { binaryCodec, createHost, delayed, inProcess, jsonCodec, remote } from 'bolide/net';
import { serve } from 'bolide/net/server';
import { webSocket } from 'bolide/net/websocket';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { verifyReplay } from 'bolide/replay';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createGame, house, Label, Push, protocol, pucksOf } from './pucks.ts';

const codecs = { binary: binaryCodec, JSON: jsonCodec };
const slow = (transport) => delayed(transport, { latency: 30, jitter: 20 });
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

async function hostHere(engine, onReplay) {
  const game = await createGame(engine());
  const host = await createHost({ ...house, game, onReplay });
  game.start();
  return {
    transport: inProcess(host),
    game: () => game,
    close: () => host.close().then(() => game.destroy()),
  };
}

async function hostOnLoopback(engine, onReplay) {
  const server = await serve({ ...house, port: 0, createGame: () => createGame(engine()), onReplay });
  return {
    transport: webSocket(server.url),
    game: () => [...server.rooms.values()][0].game,
    close: server.close,
  };
}

test.each([
  ['in-process', hostHere, (same) => same, planck],
  ['delayed in-process', hostHere, slow, box2d],
  ['WebSocket', hostOnLoopback, (same) => same, box2d],
  ['delayed WebSocket', hostOnLoopback, slow, planck],
])(
  'a client of each codec plays one match over the %s transport, and its replay verifies',
  async (_, open, wrap, engine) => {
    const files = [];
    const server = await open(engine, (file) => files.push(file));
    onTestFinished(server.close);

    const clients = [];
    for (const [name, codec] of Object.entries(codecs)) {
      const controller = remote({ protocol, transport: wrap(server.transport), codec: codec() });
      const client = await createRuntime({ plugins: [controller] });
      onTestFinished(() => client.destroy());
      client.start();
      expect(await client.controller.joined).toBe(clients.length);
      client.controller.send(Label({ text: `$é ${name}` }));
      client.controller.send(Push({ x: 1 }));
      clients.push(client);
    }
    await until(() => expect(pucksOf(server.game()).map(({ x }) => x > 5)).toEqual([true, true]));
    for (const client of clients) client.controller.send(Push({ x: 0 }));
    await until(() => expect(clients.map(pucksOf)).toEqual([pucksOf(server.game()), pucksOf(server.game())]));
    const pucks = pucksOf(clients[0]);
    expect(pucks.map(({ label }) => label)).toEqual(['$é binary', '$é JSON']);

    await server.close();
    await until(() =>
      expect(clients.map(({ controller }) => controller.state)).toEqual(['closed', 'closed']),
    );
    expect(files).toHaveLength(1);
    const again = await createGame(engine());
    onTestFinished(() => again.destroy());
    expect((await verifyReplay(again, files[0])).divergence).toBeUndefined();
    expect(pucksOf(again)).toEqual(pucks);
  },
);
