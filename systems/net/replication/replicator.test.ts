import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Position } from '../../../components/index.ts';
import {
  createRuntime,
  data,
  defineComponent,
  defineEvent,
  defineResource,
  Local,
  slotOf,
} from '../../../src/index.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import { jsonCodec } from '../codecs/json-codec.ts';
import { defineProtocol } from '../protocol/define-protocol.ts';
import { rounded } from '../protocol/rounded.ts';
import { Replica } from './replica.ts';
import { Replicator } from './replicator.ts';
import { SnapshotReader } from './snapshot-reader.ts';

const Tag = defineComponent('Tag');
const Secret = defineComponent('Secret', { code: 'u8' });
const Mixed = defineComponent('Mixed', {
  exact: 'f64',
  count: 'i32',
  on: 'bool',
  mood: ['calm', 'angry'],
  friend: 'entity',
  label: 'string',
  route: data([]),
});
const Board = defineResource('Board', { score: 0 });
const Rang = defineEvent('Rang');
const protocol = defineProtocol({
  name: 'mixed',
  components: [Tag, Mixed, rounded(Position, { x: 1 / 4 })],
  resources: [Board],
  events: [Rang],
});

/** A client that can join, and join again, at any moment. */
async function watch(replicator, codec = binaryCodec()) {
  const game = await createRuntime();
  const replica = new Replica(game.world, protocol);
  const carry = (snapshot) => codec.decode(codec.encode({ type: 'snapshot', snapshot, acks: [] })).snapshot;
  let reader: SnapshotReader;
  const join = () => {
    reader = new SnapshotReader(protocol);
    replica.reset(reader.read(carry(replicator.full())), 0);
  };
  join();
  return { world: game.world, replica, join, take: (delta) => replica.apply(reader.read(carry(delta))) };
}

function sharedState(world, round = (x) => x) {
  const entities = Array.from(world.query({ any: [Tag, Mixed, Position], none: [Local] }), (entity) => {
    const [tag, mixed, at] = [Tag, Mixed, Position].map(
      (each) => world.has(entity, each) && world.get(entity, each),
    );
    return { entity, tag, mixed, at: at && { x: round(at.x), y: at.y } };
  });
  return { entities, board: world.resource(Board) };
}

const coordinate = fc.float({ min: -5000, max: 5000, noNaN: true });
const init = fc.oneof(
  fc.constantFrom(Tag(), Secret()),
  fc.record({ x: coordinate, y: coordinate }, { requiredKeys: [] }).map(Position),
  fc
    .record(
      {
        exact: fc.double({ noNaN: true }),
        count: fc.integer(),
        on: fc.boolean(),
        mood: fc.constantFrom('calm', 'angry'),
        label: fc.string({ unit: 'grapheme', maxLength: 3 }),
        route: fc.array(fc.integer(), { maxLength: 2 }),
      },
      { requiredKeys: [], noNullPrototype: true },
    )
    .map(Mixed),
);
const ACTS = {
  spawn: ({ world }, _, init) => world.spawn(init),
  spawnLocal: ({ world }, _, init) => world.spawn(Local(), init),
  despawn: ({ world }, entity) => world.despawn(entity),
  add: ({ world }, entity, init) => entity && world.add(entity, init),
  remove: ({ world }, entity, init) => world.remove(entity, init.component),
  befriend: ({ world }, entity) => entity && world.spawn(Mixed({ friend: entity })),
  nudge({ world }, entity) {
    if (entity) world.columns(Position).x[slotOf(entity)] += 0.1;
  },
  score: ({ world }, _, init) =>
    Object.assign(world.resource(Board), { [init.component.name]: { ...init.values } }),
  wipe: ({ world }, _, init) => delete world.resource(Board)[init.component.name],
  step: (game) => game.step(),
};
const history = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(ACTS), 'spawn', 'send', 'send', 'cut', 'rejoin', 'load'),
    fc.nat(),
    init,
  ),
  { maxLength: 80, size: 'max' },
);

test.each([
  ['binary', binaryCodec()],
  ['JSON', jsonCodec()],
])(
  'after any history a client has the state of the server, even one that was away (%s)',
  async (_, codec) => {
    const property = fc.asyncProperty(history, async (acts) => {
      const server = await createRuntime();
      const replicator = new Replicator(server, protocol);
      const [steady, fitful] = [await watch(replicator, codec), await watch(replicator, codec)];
      let isAway = false;
      let save = server.save();
      const send = () => {
        const delta = replicator.delta();
        for (const client of isAway ? [steady] : [steady, fitful]) {
          client.take(delta);
          const expected = sharedState(server.world, (x) => Math.round(x * 4) / 4 || 0);
          expect(sharedState(client.world)).toEqual(expected);
          expect(client.world.size).toBe(expected.entities.length);
          client.replica.problems.throwNew();
          expect(client.world.query(Secret).size).toBe(0);
        }
      };
      for (const [act, pick, init] of [...acts, ['rejoin'], ['send']]) {
        const living = [...server.world.query({})];
        if (act === 'send') send();
        else if (act === 'cut') [isAway, save] = [true, server.save()];
        else if (act === 'load') server.load(save);
        else if (act === 'rejoin') {
          fitful.join();
          isAway = false;
        } else ACTS[act](server, living[pick % living.length], init);
      }
    });
    await fc.assert(property, { seed: 8, numRuns: 40 });
  },
);

test('a delta holds only what changed by more than its rounding', async () => {
  const server = await createRuntime();
  const entity = server.world.spawn(Position({ x: 100, y: 5 }), Mixed({ label: 'long and unchanging' }));
  const replicator = new Replicator(server, protocol);
  server.world.set(entity, Position({ x: 100.1 }));
  expect(replicator.delta()).toEqual([0, [], [], [[], [], []], [], []]);
  server.world.set(entity, Position({ x: 101 }));
  expect(replicator.delta()).toEqual([0, [], [], [[], [], [slotOf(entity), 0b01, 4]], [], []]);
});

test('each event is sent once, with the state of the step that emitted it, wherever deltas are made', async () => {
  const server = await createRuntime();
  server.ticker.add({ name: 'ring', priority: 99, step: ({ world, tick }) => world.emit(Rang, tick) });
  const replicator = new Replicator(server, protocol);
  const sent = [];
  const send = () => sent.push(replicator.delta()[5].map(([, payload]) => payload));
  server.step(3);
  send();
  server.world.emit(Rang, 'between');
  send();
  server.intercept((commands, tick) => {
    if (tick === 5) send();
    return commands;
  });
  server.step(4);
  send();
  expect(sent).toEqual([[0, 1, 2], ['between'], [3, 4], [5, 6]]);
});

test('what a view has added to an entity outlasts a reconnection', async () => {
  const server = await createRuntime();
  const entity = server.world.spawn(Tag());
  const client = await watch(new Replicator(server, protocol));
  client.world.add(entity, Secret({ code: 7 }));
  client.join();
  expect(client.world.get(entity, Secret).code).toBe(7);
});

test('a value that the world refuses, or an entity in the way, is reported and the rest is applied', async () => {
  const server = await createRuntime();
  const replicator = new Replicator(server, protocol);
  const client = await watch(replicator);
  client.world.spawn(Secret());
  const [broken, sound] = [server.world.spawn(Position()), server.world.spawn(Position({ y: 3 }))];
  server.world.columns(Position).y[slotOf(broken)] = Number.NaN;
  client.take(replicator.delta());
  expect(() => client.replica.problems.throwNew()).toThrow(/spawn with Local\(\).*Position.y is NaN/s);
  expect(client.world.get(sound, Position).y).toBe(3);
});
