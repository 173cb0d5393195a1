import { createRuntime, defineCommand, distance } from 'bolide';
import { Position } from 'bolide/components';
import {
  binaryCodec,
  type Connection,
  createHost,
  inProcess,
  jsonCodec,
  local,
  remote,
  rollback,
} from 'bolide/net';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { replay, verifyReplay } from 'bolide/replay';
import { describe, expect, test, vi } from 'vitest';
import {
  Fly,
  Heard,
  Pellet,
  protocol,
  Shout,
  stall,
  startMatch,
  Tally,
  Tug,
  towing,
  tugOf,
  watch,
} from './match.ts';

const placeOf = ({ world }, player) => world.get(tugOf(world, player), Position);

describe('playing', () => {
  test.each([0, 1, 2])(
    'with inputDelay %i, a command acts that many steps later, with no rollback',
    async (inputDelay) => {
      const { run, join, agree } = await startMatch();
      const client = await join({ inputDelay, jitter: 1.2 });
      run(60);
      const { count } = client.controller.rollbacks;
      client.controller.send(Fly({ y: 1, fire: true }));
      run(inputDelay);
      expect(client.world.query(Pellet).size).toBe(0);
      run(1);
      expect(client.world.query(Pellet).size).toBe(1);
      expect(agree(client)).toEqual([true]);
      expect(client.controller.rollbacks.count).toBe(count);
    },
  );

  test('another player’s held action is guessed to stay held, and its start is one rollback', async () => {
    const { run, join } = await startMatch();
    const [pilot, other] = [await join(), await join()];
    const { count } = other.controller.rollbacks;
    pilot.controller.send(Fly({ x: -1 }));
    run(40);
    expect(other.game.tick).toBe(pilot.game.tick);
    expect(placeOf(other, 0)).toEqual(placeOf(pilot, 0));
    expect(other.controller.rollbacks).toMatchObject({
      count: count + 1,
      depth: expect.toSatisfy((n) => n >= 6 && n <= 12),
    });
    expect(other.controller.roundTrip).toBeCloseTo(100, -1);
  });

  test('a late command is played late and once, and the host does not wait for it', async () => {
    const { server, run, join, agree } = await startMatch();
    const client = await join();
    const heard = watch(client, (world) => world.events(Heard));
    const resume = stall(client);
    client.controller.send(Shout({ word: 'late' }));
    const { tick } = server;
    run(10);
    resume();
    expect(server.tick).toBe(tick + 10);
    expect(agree(client)).toEqual([true]);
    expect(server.world.resource(Tally).words).toEqual(['late']);
    expect(heard).toEqual([{ word: 'late' }]);
  });

  test('a command that the host does not allow is taken back, and is never confirmed', async () => {
    const { run, join } = await startMatch({ allow: ({ values }) => values.word !== 'over' });
    const client = await join();
    const { controller, world } = client;
    const confirmed = watch(client, () => controller.confirmed.events(Heard));
    const everConfirmed = watch(client, () => controller.confirmed.resource(Tally).words);
    for (const word of ['over', 'fine']) controller.send(Shout({ word }));
    run(3);
    expect(world.resource(Tally).words).toEqual(['over', 'fine']);
    expect([confirmed, everConfirmed]).toEqual([[], []]);
    run(30);
    expect(world.resource(Tally).words).toEqual(['fine']);
    expect(confirmed).toEqual([{ word: 'fine' }]);
    expect(new Set(everConfirmed)).toEqual(new Set(['fine']));
  });

  test('all that a paused host has run is confirmed', async () => {
    const { server, run, join } = await startMatch();
    const client = await join({ latency: 0 });
    run(1);
    server.ticker.paused = true;
    server.frame(0);
    client.game.step(40);
    expect(client.controller.confirmed.tick).toBe(server.tick);
  });

  test('with the other controllers, the world is what is confirmed', async () => {
    const game = await createRuntime({ plugins: [local({ protocol, plugins: towing() })] });
    game.controller.send(Shout({ word: 'now' }));
    game.step();
    const { confirmed, roundTrip, rollbacks } = game.controller;
    expect([confirmed.tick, confirmed.resource(Tally).words, confirmed.events(Heard)]).toEqual([
      1,
      ['now'],
      [{ word: 'now' }],
    ]);
    expect([roundTrip, rollbacks.count]).toEqual([0, 0]);
    await game.destroy();
  });

  test('a rollback client and a remote one share a room', async () => {
    const { server, run, add, join, agree } = await startMatch();
    const guessing = await join();
    const following = await add((transport) => [remote({ protocol, transport })]);
    run(20);
    for (const { controller } of [guessing, following]) controller.send(Fly({ y: -1 }));
    run(30);
    for (const { controller } of [guessing, following]) controller.send(Fly());
    run(100);
    expect(agree(guessing)).toEqual([true]);
    for (const player of [0, 1]) {
      expect(placeOf(server, player).y).toBeLessThan(-130);
      expect(distance(placeOf(following, player), placeOf(server, player))).toBeLessThan(5);
    }
    expect(following.controller.roundTrip).toSatisfy((ms) => ms >= 100 && ms < 150);
  });

  test('a client can record the match that it sees', async () => {
    const rules = () => towing(undefined, 6);
    const { run, join } = await startMatch({ rules });
    const client = await join({ view: [replay({ record: true })] });
    const other = await join();
    other.controller.send(Fly({ x: -1, y: 1 }));
    run(60);
    const replayer = await createRuntime({ plugins: rules() });
    const verdict = await verifyReplay(replayer, await client.game.replay.export());
    expect(verdict).toMatchObject({ hash: client.game.hash(), divergence: undefined });
    expect(client.desyncs).toEqual([]);
    await replayer.destroy();
  });

  test('a command that the protocol lacks is dropped, with one warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const Cheat = defineCommand('Cheat');
    const { run, join } = await startMatch();
    const client = await join();
    const read = [];
    client.game.ticker.add({ name: 'cheats', step: ({ world }) => void read.push(...world.commands(Cheat)) });
    run(3, () => client.game.send(Cheat()));
    expect(read).toEqual([]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Cheat is dropped'));
  });

  test('a load is refused, and a rollback by hand is undone', async () => {
    const { run, join, agree } = await startMatch();
    const client = await join();
    const point = client.game.checkpoint();
    expect(() => client.game.load(client.game.save())).toThrow('load the save there');
    run(20);
    client.game.rollback(point);
    expect(agree(client)).toEqual([true]);
    expect(client.desyncs).toEqual([]);
  });
});

describe('the clock', () => {
  test.each([0.97, 1.03])('a client whose clock runs at %f keeps pace, with no jump', async (clockRate) => {
    const { server, run, connect } = await startMatch();
    const client = Object.assign(await connect({ jitter: 1.2 }), { clockRate });
    run(60);
    const shown = [];
    client.game.ticker.add({ name: 'time', frame: ({ alpha }) => void shown.push(client.game.tick + alpha) });
    const leads = [];
    run(500, () => leads.push(client.game.tick - server.tick));
    const advances = shown.slice(1).map((time, at) => time - shown[at]);
    expect([Math.min(...advances), Math.max(...advances)]).toEqual([
      expect.closeTo(1, 0.6),
      expect.closeTo(1, 0.6),
    ]);
    expect(leads.every((lead) => lead >= 1 && lead <= 8)).toBe(true);
  });

  test('a game that is stepped by hand keeps pace too', async () => {
    const { server, connect } = await startMatch();
    const client = await connect();
    for (let step = 0; step < 400; step++) {
      if (step % 25 > 0) client.game.step();
      server.step();
    }
    expect(client.game.tick - server.tick).toSatisfy((lead) => lead >= 0 && lead <= 6);
  });

  test('a client at four frames a second keeps up, and measures its round trip', async () => {
    const { server, run, join } = await startMatch();
    const client = await join();
    run(300, (index) => (client.isHidden = index % 15 !== 14));
    expect(Math.abs(client.game.tick - server.tick)).toBeLessThan(20);
    expect(client.controller.roundTrip).toBeLessThan(400);
    client.isHidden = false;
    run(120);
    expect(client.controller.roundTrip).toBeCloseTo(100, -1);
  });

  test('a client waits at the limit of guessing, and returns', async () => {
    const { server, run, join, agree } = await startMatch();
    const client = await join({ maxPrediction: 14 });
    const resume = stall(client);
    run(45);
    expect(client.controller.isWaiting).toBe(true);
    expect(client.game.tick - client.controller.confirmed.tick).toBe(14);
    resume();
    run(30);
    expect(client.controller.isWaiting).toBe(false);
    expect(client.game.tick).toBeGreaterThan(server.tick);
    expect(agree(client)).toEqual([true]);
  });

  test('on a line too slow for its limit, a client delays its commands and still runs evenly', async () => {
    const { run, join } = await startMatch();
    const client = await join({ latency: 24, maxPrediction: 8 });
    run(120);
    const { count } = client.controller.rollbacks;
    const waits = watch(client, () => (client.controller.isWaiting ? [true] : []));
    run(120, (index) => index % 10 === 0 && client.controller.send(Fly({ x: index / 120 })));
    expect([waits, client.controller.rollbacks.count]).toEqual([[], count]);
  });

  test('a hidden tab follows the host in silence, has its keys released, and returns', async () => {
    const { server, run, join, agree } = await startMatch();
    const [client, other] = [await join(), await join()];
    const heard = watch(client, (world) => world.events(Heard));
    const confirmed = watch(client, () => client.controller.confirmed.events(Heard));
    client.controller.send(Fly({ x: -1 }));
    run(10);
    client.isHidden = true;
    const now = performance.now() + 2000;
    vi.spyOn(performance, 'now').mockReturnValue(now);
    run(20);
    other.controller.send(Shout({ word: 'unseen' }));
    run(280);
    expect(server.tick - client.game.tick).toBeLessThan(70);
    expect(Fly.read(server.world, 0).x).toBe(0);
    client.isHidden = false;
    run(20);
    expect(Fly.read(server.world, 0).x).toBe(-1);
    expect([heard, confirmed]).toEqual([[], [{ word: 'unseen' }]]);
    expect(agree(client)).toEqual([true]);
  });
});

describe('coming and going', () => {
  test('a reconnection returns to the same seat, with the held actions', async () => {
    const { server, run, join, agree } = await startMatch({ rules: () => towing(undefined, 6) });
    const client = await join();
    client.controller.send(Fly({ y: 1 }));
    run(10);
    client.line.cut();
    run(10);
    expect([client.controller.state, Fly.read(server.world, 0).y]).toEqual(['reconnecting', 0]);
    await vi.waitUntil(() => {
      run(5);
      return client.controller.state === 'connected';
    });
    expect(agree(client)).toEqual([true]);
    expect([client.controller.player, Fly.read(server.world, 0).y]).toEqual([0, 1]);
  });

  test('a spectator watches a full room from just behind, never rolls back, and cannot play', async () => {
    const { server, host, run, join, agree } = await startMatch({ maxPlayers: 1, maxSpectators: 1 });
    const pilot = await join();
    const spectator = await join({ spectate: true, jitter: 1.2 });
    spectator.controller.send(Shout({ word: 'boo' }));
    run(60, (index) => pilot.controller.send(Fly({ x: index / 60 })));
    expect([host.seats.length, host.spectators, server.world.query(Tug).size]).toEqual([1, 1, 1]);
    expect(server.tick - spectator.game.tick).toSatisfy((lag) => lag > 0 && lag < 12);
    expect(spectator.controller.rollbacks.count).toBe(0);
    expect(agree(spectator)).toEqual([true]);
    expect(server.world.resource(Tally).words).toEqual([]);
    expect((await join({ spectate: true })).errors).toMatchObject([{ code: 'full' }]);
  });

  test.each([
    [{}, { spectate: true }, 'give it maxSpectators'],
    [{ rollback: false }, {}, 'use remote()'],
  ])('a host with %j refuses %j', async (hostOptions, options, words) => {
    const { host, join } = await startMatch(hostOptions);
    const { errors } = await join(options);
    expect(errors).toMatchObject([{ code: 'refused', message: expect.stringContaining(words) }]);
    expect(host.seats).toEqual([]);
  });

  test('`joined` resolves with the whole state before the host has run a step', async () => {
    const { server, host } = await startMatch({ rules: () => towing(undefined, 6) });
    const game = await createRuntime({
      plugins: [rollback({ protocol, transport: inProcess(host), plugins: towing() })],
    });
    expect(await game.controller.joined).toBe(0);
    expect(game.hash()).toBe(server.hash());
    await game.destroy();
  });
});

describe('disagreement', () => {
  test('a client that differs is reloaded, and the report names the field', async () => {
    const { run, join, agree } = await startMatch({ rules: () => towing(undefined, 6) });
    const [client, other] = [await join(), await join()];
    const tug = tugOf(client.world, 1);
    client.world.edit(tug, Position).y -= 3;
    run(60);
    expect(client.desyncs).toMatchObject([{ field: 'Position.y', entity: tug }]);
    expect(client.desyncs[0].message).toMatch(
      /Position\.y of entity \d+: -100 in the host, -103 in this client/,
    );
    expect(agree(client, other)).toEqual([true, true]);
    expect([client.desyncs.length, other.desyncs.length]).toEqual([1, 0]);
  });

  test('a client that always differs is repaired once a second, and warns if nobody listens', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { server, host } = await startMatch();
    const game = await createRuntime({
      plugins: [rollback({ protocol, transport: inProcess(host), plugins: towing() })],
    });
    game.ticker.add({ name: 'drift', step: ({ world }) => void world.resource(Tally).shots++ });
    await game.controller.joined;
    for (let step = 0; step < 180; step++) for (const each of [game, server]) each.step();
    expect(warn.mock.calls).toEqual(Array(3).fill([expect.stringContaining('Tally.shots')]));
    await game.destroy();
  });

  test('clients follow a host that loads an earlier save', async () => {
    const { server, run, join, agree } = await startMatch({ rules: () => towing(undefined, 6) });
    const client = await join();
    const save = server.save();
    run(400, (index) => index % 50 === 49 && client.controller.send(Fly({ y: 1 })));
    server.load(save);
    run(20);
    expect(agree(client)).toEqual([true]);
    expect([client.desyncs, client.errors]).toEqual([[], []]);
    expect(client.game.tick).toBeLessThan(200);
  });

  test('clients follow a swap to a listed engine, and are told of one that is not exact', async () => {
    const rules = () => towing(undefined, 6, { engines: [planck({ exact: true })] });
    const { server, run, join, agree } = await startMatch({ rules });
    const early = await join();
    await server.physics.swap(planck({ exact: true }));
    const late = await join();
    expect(agree(early, late)).toEqual([true, true]);
    expect([early.desyncs, late.desyncs, late.game.physics.engine.name]).toEqual([[], [], 'planck-exact']);
    await server.physics.swap(planck());
    run(10);
    expect(early.errors).toMatchObject([{ code: 'version', message: expect.stringContaining('Math.sin') }]);
  });

  const withoutSnapshot = async (definition) =>
    Object.assign(await box2d().createWorld(definition), { snapshot: undefined });

  test.each([
    [planck(), 'planck({ exact: true })'],
    [{ name: 'mine', createWorld: box2d().createWorld }, 'give it exact: true'],
    [{ name: 'mine', exact: true, createWorld: withoutSnapshot }, 'has no snapshot()'],
  ])('an engine that is not exact is refused with the reason: %#', async (engine, words) => {
    const transport = { connect: vi.fn() };
    const plugins = [rollback({ protocol, transport, plugins: towing(engine) })];
    await expect(createRuntime({ plugins })).rejects.toThrow(words);
    expect(transport.connect).not.toHaveBeenCalled();
  });

  test.each([
    [() => towing(planck({ exact: true })), "engine is box2d, and this client's is planck-exact"],
    [() => towing(undefined, 0, { pixelsPerMeter: 30 }), '"pixelsPerMeter":30'],
  ])('a client with other physics than its host is told so: %#', async (rules, words) => {
    const { join } = await startMatch();
    const { errors } = await join({ plugins: rules() });
    expect(errors).toMatchObject([{ code: 'version', message: expect.stringContaining(words) }]);
  });
});

describe('the wire', () => {
  /** A codec as a user of the release could have written it: it knows four messages, and each of their fields. */
  const released = {
    encode(message) {
      const fields = {
        hello: ['wire', 'name', 'version', 'shape'],
        input: ['step', 'commands'],
        welcome: ['player', 'stepRate', 'snapshot'],
        snapshot: ['snapshot', 'acks'],
      }[message.type];
      const known = Object.fromEntries(['type', ...fields].map((field) => [field, message[field]]));
      return new TextEncoder().encode(`!${JSON.stringify(known)}`);
    },
    decode: (bytes) => JSON.parse(new TextDecoder().decode(bytes).slice(1)),
  };

  test.each([
    ['JSON', jsonCodec()],
    ['a user’s codec for snapshots', released],
  ])('%s carries a rollback client', async (_, codec) => {
    const { run, join, agree } = await startMatch({ codecs: [codec], rules: () => towing(undefined, 6) });
    const client = await join({ codec });
    client.controller.send(Fly({ x: 0.3, y: 1, fire: true }));
    client.controller.send(Shout({ word: 'héllo' }));
    run(20);
    expect(agree(client)).toEqual([true]);
    expect([client.desyncs, client.world.resource(Tally).words]).toEqual([[], ['héllo']]);
  });

  const codec = binaryCodec();
  const input = (step, ...commands) => codec.encode({ type: 'input', step, commands });
  const shout = { name: 'Shout', values: { word: 'x' } };

  test.each([
    ['bytes that are no message', 'malformed', [Uint8Array.of(0xff, 1, 2)]],
    ['a command that is not listed', 'malformed', [input(0, { name: 'Exit', values: {} })]],
    ['a swap of engines', 'malformed', [input(0, { name: 'SwapEngine', values: { engine: 'box2d' } })]],
    ['a value out of range', 'malformed', [input(0, { name: 'Fly', values: { x: 7 } })]],
    ['a command for ten minutes on', 'malformed', [input(36_000, shout)]],
    ['a command for a step that never comes', 'malformed', [input(2 ** 50, shout)]],
    ['a flood of commands', 'flooding', Array(40).fill(input(300, ...Array(50).fill(shout)))],
    ['a flood of pings', 'flooding', Array(1000).fill(input(0))],
    [
      'a flood of requests for repair',
      'flooding',
      Array(1000).fill(input(0, { name: 'bolide: repair', values: {} })),
    ],
  ])('%s drops only its sender', async (_, code, messages) => {
    const { server, host, run, add, join, agree } = await startMatch();
    const honest = await join();
    let connection: Connection;
    const faulty = await add((line) => {
      const connect = async (...rest) => (connection = await line.connect(...rest));
      return [rollback({ protocol, transport: { connect }, plugins: towing() })];
    });
    run(20);
    for (const message of messages) connection.send(message);
    expect(agree(honest)).toEqual([true]);
    expect(faulty.errors).toMatchObject([{ code }]);
    expect([host.seats.length, honest.errors, honest.desyncs]).toEqual([1, [], []]);
    expect(server.world.resource(Tally).words).toEqual([]);
  });

  test('a host that sends snapshots to a rollback client ends it with a clear error', async () => {
    const server = await createRuntime();
    const line = inProcess(await createHost({ game: server, protocol }));
    const asRemote = { ...codec, encode: (message) => codec.encode({ ...message, wire: 1 }) };
    const game = await createRuntime({
      plugins: [rollback({ protocol, transport: line, plugins: [], codec: asRemote })],
    });
    await expect(game.controller.joined).rejects.toThrow('it is not for a rollback client');
    await Promise.all([game.destroy(), server.destroy()]);
  });
});

test.each([
  [{ plugins: undefined }, 'needs the plugins of the simulation'],
  [{ transport: undefined }, 'needs a transport'],
  [{ inputDelay: 0.5 }, 'inputDelay is 0.5'],
  [{ maxPrediction: 1000 }, 'maxPrediction is 1000'],
])('rollback() refuses %j', async (options, words) => {
  const all = { protocol, transport: { connect: vi.fn() }, plugins: [], ...options };
  await expect(async () => createRuntime({ plugins: [rollback(all)] })).rejects.toThrow(words);
});
