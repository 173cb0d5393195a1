import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Body, Outline, Polygon, Position, Rotation, teleport, Velocity } from '../../../components/index.ts';
import {
  botCommand,
  FIELD,
  Fired,
  flyShips,
  Join,
  Leave,
  Match,
  Pilot,
  Restart,
  Rock,
  Ship,
  Shot,
  Steer,
  shipOf,
  simulation,
} from '../../../examples/asteroids/sim/index.ts';
import { createRuntime, defineCommand, magnitude, wrapAngle } from '../../../src/index.ts';
import { motion } from '../../motion/index.ts';
import { planck } from '../../physics/planck/index.ts';
import { wrap, wrappedOffset } from '../../wrap/index.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import { createHost } from '../host/host.ts';
import { defineProtocol } from '../protocol/define-protocol.ts';
import { rounded } from '../protocol/rounded.ts';
import { delayed } from '../transports/delayed.ts';
import { inProcess } from '../transports/in-process.ts';
import { NetError } from '../transports/net-error.ts';
import { local } from './local.ts';
import { remote } from './remote.ts';

const lists = {
  components: [rounded(Position, 1 / 16), rounded(Rotation, 1 / 1024), rounded(Velocity, 1 / 16)].concat([
    Pilot,
    Ship,
    Rock,
    Shot,
    Polygon,
    Outline,
  ]),
  resources: [Match],
  events: [Fired],
  commands: [Restart],
  actions: [Steer],
};
const protocol = defineProtocol({ name: 'asteroids', ...lists });
const predict = { entity: shipOf, systems: [flyShips], plugins: [motion(), wrap(FIELD)] };
const FAR = { latency: 150, jitter: 40 };
const SIGNALS = ['connecting', 'connected', 'reconnecting', 'error', 'closed'];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wayFrom = (from, to) => wrappedOffset({ x: 0, y: 0, ...FIELD }, from, to);
const placeOf = ({ world }, player) => world.get(shipOf(world, player), Position);
const angleOf = ({ world }, player) => world.get(shipOf(world, player), Rotation).angle;

function watchShots(game) {
  const shots = [];
  game.ticker.add({ name: 'watch shots', frame: ({ world }) => shots.push(...world.events(Fired)) });
  return shots;
}

/** A server and its clients, each given a frame for every sixtieth of a second. */
async function startMatch({ hasRocks = false, agreed = protocol } = {}) {
  const server = await createRuntime({ plugins: simulation({ engine: planck() }) });
  if (!hasRocks) server.world.resource(Match).countdown = 1e6;
  const host = await createHost({
    game: server,
    protocol: agreed,
    onJoin: (seat) => seat.send(Join()),
    onLeave: (seat) => seat.send(Leave()),
  });
  const games = new Set([server]);
  let time = 0;

  async function run(frames, afterEach = () => {}) {
    for (let frame = 0; frame < frames; frame++) {
      await vi.advanceTimersByTimeAsync(Math.round(time + 1000 / 60) - Math.round(time));
      time += 1000 / 60;
      for (const game of games) game.frame(time);
      afterEach(frame);
    }
  }

  async function join({ delay, ...options } = {}) {
    const wire = inProcess(host);
    const line = { isDown: false, cut: wire.cut };
    const connect = async (...given) => {
      if (line.isDown) throw new NetError('unreachable', 'No network.');
      return wire.connect(...given);
    };
    const transport = delay ? delayed({ connect }, delay) : { connect };
    const game = await createRuntime({
      plugins: [remote({ protocol: agreed, transport, predict, ...options }), motion()],
    });
    const heard = [];
    for (const name of SIGNALS) game.controller.on(name, (detail) => heard.push([name, detail]));
    games.add(game);
    await run(40);
    return Object.assign(game, { line, heard });
  }
  return { server, host, games, run, join };
}

test('one display plays the same game behind either controller', async () => {
  const display = (game) => {
    const shots = watchShots(game);
    return async (run) => {
      const player = await game.controller.joined;
      game.controller.send(Steer({ turn: 0.5, thrust: true, fire: true }));
      await run(45);
      game.controller.send(Steer());
      await run(30);
      return { shots: shots.length, player, state: game.controller.state, ...placeOf(game, player) };
    };
  };
  const { games, run, join } = await startMatch();
  const away = await display(await join())(run);

  const game = await createRuntime({
    plugins: [local({ protocol, plugins: simulation({ engine: planck() }) })],
  });
  game.world.resource(Match).countdown = 1e6;
  games.add(game);
  await run(2);
  const here = await display(game)(run);

  expect(here.shots).toBeGreaterThan(3);
  expect(away).toEqual({ ...here, x: expect.closeTo(here.x, 0), y: expect.closeTo(here.y, 0) });
});

test('with 150 ms of delay and jitter, the own ship answers on the next frame', async () => {
  const { server, run, join } = await startMatch();
  const [game, blind] = [await join({ delay: FAR }), await join({ delay: FAR, predict: undefined })];
  const [angle, { y }] = [angleOf(game, 0), placeOf(game, 0)];
  for (const each of [game, blind]) each.controller.send(Steer({ turn: 1, thrust: true }));
  await run(1);

  expect(angleOf(game, 0) - angle).toBeCloseTo(4.4 / 60, 3);
  expect(placeOf(game, 0).y).toBeLessThan(y);
  expect(Steer.read(game.world, 0).thrust.held).toBe(true);
  expect([angleOf(server, 0), angleOf(blind, 1)]).toEqual([expect.closeTo(angle), expect.closeTo(angle)]);
});

test('a ship whose Body is in the protocol is predicted too', async () => {
  const agreed = defineProtocol({ name: 'asteroids', ...lists, components: [...lists.components, Body] });
  const { run, join } = await startMatch({ agreed });
  const game = await join({ delay: FAR });
  const angle = angleOf(game, 0);
  game.controller.send(Steer({ turn: 1 }));
  await run(1);
  expect(angleOf(game, 0) - angle).toBeCloseTo(4.4 / 60, 3);
});

test.each([
  [[Position, Rotation, Pilot, Ship], 'no Velocity of entity'],
  [[Pilot, Ship], 'no Position or Rotation or Velocity of entity'],
])('prediction says once what the protocol lacks: %#', async (components, words) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { join } = await startMatch({ agreed: defineProtocol({ name: 'asteroids', ...lists, components }) });
  await join({ predict: { ...predict, systems: [] } });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(words));
});

test('under jitter the predicted ship flies the path that the server then gives it', async () => {
  const { server, run, join } = await startMatch();
  const game = await join({ delay: FAR });
  await run(240);
  const [shown, real] = [[], []];
  await run(300, (frame) => {
    if (frame % 7 === 0)
      game.controller.send(Steer({ turn: [1, 0, -0.5][frame % 3], thrust: frame % 4 > 0 }));
    shown.push(placeOf(game, 0));
    real.push(placeOf(server, 0));
  });
  const worstGap = (lag) =>
    Math.max(...real.slice(lag).map((at, index) => magnitude(wayFrom(at, shown[index]))));
  expect(worstGap(0)).toBeGreaterThan(20);
  expect(Math.min(...Array.from({ length: 15 }, (_, lag) => worstGap(lag)))).toBeLessThan(0.5);
});

test('a shove that was not predicted is glided to, and a teleport is jumped to', async () => {
  const { server, run, join } = await startMatch();
  const game = await join({ delay: FAR });
  const ship = shipOf(server.world, 0);
  const movesAfter = async (change) => {
    const places = [placeOf(game, 0).x];
    change();
    await run(70, () => places.push(placeOf(game, 0).x));
    expect(placeOf(game, 0).x).toBeCloseTo(placeOf(server, 0).x, 0);
    return places.slice(1).map((x, index) => x - places[index]);
  };
  expect(Math.max(...(await movesAfter(() => server.world.set(ship, Position({ x: 540 })))))).toBeLessThan(
    10,
  );
  expect(await movesAfter(() => teleport(server.world, ship, { x: 600, y: 320 }))).toContainEqual(
    expect.closeTo(60, 0),
  );
});

test('others move evenly under jitter, across the edge of the field and past half a turn', async () => {
  const { server, run, join } = await startMatch();
  const game = await join({ delay: FAR });
  const drifter = server.world.spawn(
    Position({ x: 500, y: 9 }),
    Rotation(),
    Velocity({ x: 300, angular: 3 }),
  );
  await server.addPlugin(motion());
  await run(40);
  const poses = [];
  await run(300, () =>
    poses.push({ ...game.world.get(drifter, Position), ...game.world.get(drifter, Rotation) }),
  );

  for (const [index, pose] of poses.slice(1).entries()) {
    expect(Math.abs(wayFrom(poses[index], pose).x / 5 - 1)).toBeLessThan(0.06);
    expect(Math.abs(wrapAngle(pose.angle - poses[index].angle) / 0.05 - 1)).toBeLessThan(0.06);
    expect(pose.x >= 0 && pose.x <= FIELD.width).toBe(true);
  }
});

test('another entity that is teleported is never seen on its way', async () => {
  const { server, run, join } = await startMatch();
  const game = await join();
  const entity = server.world.spawn(Position({ x: 100 }));
  await run(20);
  teleport(server.world, entity, { x: 300, y: 0 });
  const seen = new Set();
  await run(20, () => seen.add(game.world.get(entity, Position).x));
  expect([...seen]).toEqual([100, 300]);
});

test('a shot keeps flying until it is gone', async () => {
  const { run, join } = await startMatch();
  const game = await join();
  game.controller.send(Steer({ fire: true }));
  game.controller.send(Steer());
  const places = [];
  await run(80, () =>
    places.push(...Array.from(game.world.query(Shot), (shot) => game.world.get(shot, Position))),
  );
  expect(places.length).toBeGreaterThan(40);
  for (const [index, at] of places.slice(1).entries()) expect(wayFrom(places[index], at).y).toBeLessThan(-8);
});

test('a late joiner sees the whole match, and what the others hold', async () => {
  const { server, run, join } = await startMatch({ hasRocks: true });
  const first = await join({ delay: FAR });
  await run(360, () => first.controller.send(botCommand(first.world, 0)));
  const late = await join({ delay: FAR });
  for (const { name } of server.ticker.systems) if (name !== 'replicator') server.ticker.enable(name, false);
  await run(40);

  const view = ({ world }) => ({
    match: world.resource(Match),
    held: Steer.read(world, 0).turn,
    pilots: Array.from(world.query(Pilot), (pilot) => world.get(pilot, Pilot)),
    rocks: Array.from(world.query(Rock), (rock) => [
      rock,
      world.get(rock, Rock),
      world.get(rock, world.has(rock, Outline) ? Outline : Polygon),
      Math.round(world.get(rock, Position).x * 16),
    ]),
  });
  expect(view(server).match.score).toBeGreaterThan(0);
  expect([view(server).pilots.length, view(server).rocks.length > 0]).toEqual([2, true]);
  expect(view(late)).toEqual(view(server));
  expect(view(first).rocks).toEqual(view(server).rocks);
});

test('what another player holds can be read, until they let go', async () => {
  const { run, join } = await startMatch();
  const [game, other] = [await join(), await join()];
  other.controller.send(Steer({ turn: -0.5, thrust: true }));
  await run(20);
  expect(Steer.read(game.world, 1)).toMatchObject({
    turn: -0.5,
    thrust: { held: true },
    fire: { held: false },
  });
  other.controller.send(Steer());
  await run(20);
  expect(Steer.read(game.world, 1)).toMatchObject({ turn: 0, thrust: { held: false } });
});

test('a client that is cut off gets its own ship back, and the keys that it holds', async () => {
  const { server, run, join } = await startMatch();
  await join();
  const game = await join({ delay: FAR });
  const ship = shipOf(game.world, 1);
  game.line.isDown = true;
  game.line.cut();
  await run(20);
  const newcomer = server.world.spawn(Position());
  game.controller.send(Steer({ turn: 1 }));
  game.controller.send(Restart());
  await run(20);
  expect(game.controller.state).toBe('reconnecting');
  game.line.isDown = false;
  await run(60);

  expect(game.heard.map(([name, detail]) => [name, detail?.player ?? detail?.attempt])).toEqual([
    ['connecting', undefined],
    ['connected', 1],
    ['reconnecting', 1],
    ['reconnecting', 2],
    ['reconnecting', 3],
    ['connected', 1],
  ]);
  expect([shipOf(game.world, 1), shipOf(server.world, 1)]).toEqual([ship, ship]);
  expect([Steer.read(server.world, 1).turn, game.world.isAlive(newcomer)]).toEqual([1, true]);
  const angle = angleOf(game, 1);
  await run(1);
  expect(wrapAngle(angleOf(game, 1) - angle)).toBeGreaterThan(0.03);
});

test('a connection that does not come back in time ends in an error', async () => {
  const { run, join } = await startMatch();
  const game = await join({ delay: FAR, reconnectSeconds: 1 });
  game.line.isDown = true;
  game.line.cut();
  await run(90);
  const error = expect.objectContaining({ code: 'lost', message: expect.stringContaining('within 1 s') });
  expect(game.heard.slice(-2)).toEqual([
    ['error', error],
    ['closed', { error }],
  ]);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['version', { protocol: defineProtocol({ name: 'asteroids', version: 2, ...lists }) }, 'version 2'],
  ['unreachable', { transport: { connect: () => Promise.reject(new Error('no route')) } }, 'no route'],
])('a first connection that fails (%s) is told, and not tried again', async (code, options, words) => {
  const { controller, heard } = await (await startMatch()).join(options);
  await expect(controller.joined).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
  expect(heard.map(([name]) => name).filter((name) => name !== 'connecting')).toEqual(['error', 'closed']);
});

test('a client with another step rate is told so', async () => {
  const { host, run } = await startMatch();
  const game = await createRuntime({
    stepRate: 30,
    plugins: [remote({ protocol, transport: inProcess(host) })],
  });
  await run(5);
  await expect(game.controller.joined).rejects.toThrow('one stepRate');
});

test('closing or destroying gives up the seat, even while connecting', async () => {
  const { host, games, run, join } = await startMatch();
  const [closing, destroyed] = [await join(), await join()];
  const hasty = await createRuntime({
    plugins: [remote({ protocol, transport: delayed(inProcess(host), FAR) })],
  });
  expect(host.seats.length).toBeGreaterThanOrEqual(2);
  for (const game of [closing, hasty]) game.controller.close();
  games.delete(destroyed);
  await destroyed.destroy();
  await run(20);
  expect(host.seats).toEqual([]);
  for (const { heard } of [closing, destroyed])
    expect(heard.at(-1)).toEqual(['closed', { error: undefined }]);
});

test('a command from before the connection waits for it, and one outside the protocol stays here', async () => {
  const { server, host, games, run } = await startMatch();
  const Zoom = defineCommand('Zoom');
  const game = await createRuntime({
    plugins: [remote({ protocol, transport: delayed(inProcess(host), FAR) })],
  });
  const seen = [];
  for (const [side, each] of Object.entries({ server, game })) {
    each.ticker.add({
      name: 'look',
      step: ({ world }) =>
        seen.push(
          ...[Zoom, Restart].flatMap((kind) => world.commands(kind).map(() => `${side} ${kind.name}`)),
        ),
    });
  }
  games.add(game);
  expect(() => game.controller.send(Zoom())).toThrow('no command "Zoom"');
  game.send(Zoom());
  game.controller.send(Restart());
  await run(40);
  expect(seen).toEqual(['game Zoom', 'game Restart', 'server Restart']);
});

test('a hidden tab keeps up, comes back without a burst of events, and steers again at once', async () => {
  const { server, games, run, join } = await startMatch();
  const [game, other] = [await join({ delay: FAR }), await join()];
  const shots = watchShots(game);
  other.controller.send(Steer({ fire: true }));
  games.delete(game);
  server.world.resource(Match).score = 70;
  await run(240);
  expect(game.world.resource(Match).score).toBe(70);

  games.add(game);
  await run(2);
  expect(shots.length).toBeLessThan(10);
  const angle = angleOf(game, 0);
  game.controller.send(Steer({ turn: 1 }));
  await run(1);
  expect(angleOf(game, 0)).toBeGreaterThan(angle + 0.05);
  await run(5);
  game.controller.send(Steer());
  await run(90);
  expect(angleOf(game, 0)).toBeCloseTo(angleOf(server, 0), 2);
});

test('a hidden tab lets go of its keys, and takes up those still held when it is back', async () => {
  const { server, games, run, join } = await startMatch();
  const game = await join();
  game.controller.send(Steer({ turn: 1 }));
  await run(5);
  const turns = [Steer.read(server.world, 0).turn];
  games.delete(game);
  await run(90);
  turns.push(Steer.read(server.world, 0).turn);
  games.add(game);
  await run(5);
  expect([...turns, Steer.read(server.world, 0).turn]).toEqual([1, 0, 1]);
});

test('a client refuses to load a save, and plays on', async () => {
  const { run, join } = await startMatch();
  const game = await join();
  const save = game.save();
  const other = await join();
  expect(() => game.load(save)).toThrow('load the save there');
  await run(2);
  expect(placeOf(game, 1)).toEqual(placeOf(other, 1));
});

test('a message from the server that makes no sense closes the controller', async () => {
  const { host, run, join } = await startMatch();
  let say: (bytes: Uint8Array) => void;
  const connect = (receiver) => {
    say = receiver.onMessage;
    return inProcess(host).connect(receiver);
  };
  const game = await join({ transport: { connect } });
  say(binaryCodec().encode({ type: 'snapshot', snapshot: [99, [500], [], [], [], []], acks: [] }));
  await run(2);
  const error = expect.objectContaining({ code: 'malformed', message: expect.stringContaining('slot 500') });
  expect([game.heard.at(-1), host.seats]).toEqual([['closed', { error }], []]);
});

test('clients follow a server that goes back to a save', async () => {
  const { server, run, join } = await startMatch();
  const game = await join();
  const save = server.save();
  const later = server.world.spawn(Position());
  await run(120);
  expect(game.world.isAlive(later)).toBe(true);
  server.load(save);
  game.controller.send(Steer({ turn: 1 }));
  await run(30);
  expect([game.world.isAlive(later), Steer.read(server.world, 0).turn]).toEqual([false, 1]);
});

test('closing a local controller takes its rules down, and a late listener hears the present state', async () => {
  const game = await createRuntime({
    plugins: [local({ protocol, plugins: simulation({ engine: planck() }) })],
  });
  const heard = [];
  for (const name of SIGNALS) game.controller.on(name, () => heard.push(name));
  expect(() => game.controller.send(Join())).toThrow('no command "Join"');
  game.controller.close();
  await vi.runAllTimersAsync();
  expect([heard, game.ticker.systems]).toEqual([['connected', 'closed'], []]);
  await game.destroy();
});

test('mistakes in options are named', async () => {
  const transport = inProcess((await startMatch()).host);
  expect(() => local({ plugins: [] })).toThrow('defineProtocol');
  expect(() => local({ protocol })).toThrow('plugins of the simulation');
  expect(() => remote({ protocol })).toThrow('needs a transport');
  expect(() => remote({ protocol, transport, delaySeconds: 100 })).toThrow('from 0 to 1');
  expect(() => remote({ protocol, transport, predict: { entity: shipOf } })).toThrow('systems');
  const { controller } = await createRuntime({ plugins: [remote({ protocol, transport })] });
  expect(() => controller.on('open', () => {})).toThrow('no signal "open"');
});
