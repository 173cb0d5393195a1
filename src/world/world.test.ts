import { describe, expect, test } from 'vitest';
import {
  createRuntime,
  data,
  defineComponent,
  defineEvent,
  defineResource,
  Local,
  MAX_ENTITIES,
  NO_ENTITY,
  slotOf,
} from '../index.ts';
import { storeOf, watchChanges } from '../plugin-kit/index.ts';

const Health = defineComponent('Health', { points: 'f32', lives: 'u8' }, { points: 3 });
const Tag = defineComponent('Tag');
const Mixed = defineComponent(
  'Mixed',
  {
    flag: 'bool',
    mood: ['calm', 'angry'],
    target: 'entity',
    label: 'string',
    path: data<readonly number[]>([]),
    big: 'f64',
  },
  { label: 'none' },
);
const newWorld = async () => (await createRuntime()).world;

describe('components', () => {
  test('every kind of field starts at its default and keeps what it is given', async () => {
    const world = await newWorld();
    const first = world.spawn(Mixed());
    expect(world.get(first, Mixed)).toEqual({
      flag: false,
      mood: 'calm',
      target: NO_ENTITY,
      label: 'none',
      path: [],
      big: 0,
    });
    const values = {
      flag: true,
      mood: 'angry',
      target: first,
      label: '$é',
      path: [1, Infinity, -0],
      big: 0.1,
    } as const;
    expect(world.get(world.spawn(Mixed(values)), Mixed)).toEqual(values);
  });

  test('set and add change only the given fields', async () => {
    const world = await newWorld();
    const entity = world.spawn(Health({ lives: 2 }));
    world.set(entity, Health({ points: 9 }));
    world.add(entity, Health({ lives: 5 }), Tag());
    expect(world.get(entity, Health)).toEqual({ points: 9, lives: 5 });
    world.remove(entity, Health);
    expect([world.has(entity, Health), world.has(entity, Tag)]).toEqual([false, true]);
    world.add(entity, Health());
    expect(world.get(entity, Health)).toEqual({ points: 3, lives: 0 });
  });

  test('an object with more than the fields serves as the values', async () => {
    const world = await newWorld();
    const wider = { points: 1, lives: 2, colour: 'red' };
    expect(world.get(world.spawn(Health(wider)), Health)).toEqual({ points: 1, lives: 2 });
  });

  test.each([
    [Health({ pionts: 1 }), 'Health has no field "pionts"; its fields are: points, lives.'],
    [Health({ points: Number.NaN }), 'Health.points is NaN on entity 1; it must be a number.'],
    [Health({ lives: 256 }), 'Health.lives is 256 on entity 1; it must be a whole number from 0 to 255.'],
    [Mixed({ mood: 'sad' }), 'it must be one of "calm", "angry"'],
    [Mixed({ path: [new Map()] }), 'Mixed.path holds a value of class Map'],
    [Tag, 'call it: Tag()'],
    [Local(), 'Local or not for life'],
  ])('bad values are refused with their cause, and nothing is half-applied (%#)', async (bad, message) => {
    const world = await newWorld();
    const entity = world.spawn(Health());
    expect(() => world.add(entity, Health({ points: 7 }), Tag(), bad)).toThrow(message);
    expect([world.get(entity, Health).points, world.has(entity, Tag)]).toEqual([3, false]);
  });

  test('a refused spawn leaves no entity', async () => {
    const world = await newWorld();
    expect(() => world.spawn(Tag(), Health({ lives: -1 }))).toThrow('Health.lives is -1');
    expect([world.size, world.query(Tag).size]).toEqual([0, 0]);
  });

  test('bad definitions are refused', async () => {
    expect(() => defineComponent('Bad', { x: 'float' })).toThrow('Bad.x has the type "float"');
    expect(() => defineComponent('Bad', { x: 'u8' }, { x: 0.5 })).toThrow('Bad.x is 0.5');
    const world = await newWorld();
    world.spawn(defineComponent('Twin')());
    expect(() => world.spawn(defineComponent('Twin')())).toThrow('Two components are named "Twin"');
  });

  test('a component that only its own world wrote to reports no change until it is written again', async () => {
    const world = await newWorld();
    const entity = world.spawn(Health());
    world.readColumns(Health);
    const before = world.revision(Health);
    expect(world.revision(Health)).toBe(before);
    world.set(entity, Health({ points: 1 }));
    expect(world.revision(Health)).not.toBe(before);
    world.columns(Health);
    expect(world.revision(Health)).not.toBe(world.revision(Health));
  });
});

test('a watcher knows the changed slots, except at first and after a rollback', async () => {
  const game = await createRuntime();
  const { world } = game;
  const [first, second] = [world.spawn(Health()), world.spawn(Health())];
  const changes = watchChanges(world, Health);
  const changedBy = (work) => {
    work();
    return changes();
  };
  expect(changedBy(() => world.set(first, Health()))).toBeUndefined();
  expect(changedBy(() => world.set(second, Health({ points: 1 })))).toEqual([slotOf(second)]);
  expect(changedBy(() => world.despawn(first))).toEqual([slotOf(first)]);
  expect(changedBy(() => game.rollback(game.checkpoint()))).toBeUndefined();
  expect(changedBy(() => Array.from({ length: 20_000 }, () => world.set(second, Health())))).toEqual([
    slotOf(second),
  ]);
  expect(changedBy(() => {})).toEqual([]);
  const { points } = world.columns(Health);
  expect(changes()).toEqual([slotOf(second)]);
  expect(changedBy(() => world.revision(Health))).toEqual([]);
  game.ticker.add({ name: 'writes once', step: ({ tick }) => tick === 1 && points[slotOf(second)]++ });
  expect(changedBy(() => game.step())).toEqual([]);
  expect(changedBy(() => game.step())).toEqual([slotOf(second)]);
});

describe('handles and slots', () => {
  test('a handle stays dead and harms nothing while its slot is reused many times', async () => {
    const world = await newWorld();
    const old = world.spawn(Health({ points: 99 }));
    world.despawn(old);
    for (let round = 0; round < 70_000; round++) {
      const next = world.spawn(Health());
      if (slotOf(next) !== slotOf(old) || world.isAlive(old)) expect.unreachable(`round ${round}`);
      world.despawn(next);
    }
    const heir = world.spawn(Health());
    expect(world.despawn(old)).toBe(false);
    world.remove(old, Health);
    expect(() => world.set(old, Health({ points: 0 }))).toThrow('is not alive');
    expect(world.get(heir, Health)).toEqual({ points: 3, lives: 0 });
  });

  test('nothing but a living handle is alive', async () => {
    const world = await newWorld();
    world.spawn();
    for (const value of [NO_ENTITY, undefined, null, '1', 1.5, -1, Number.NaN])
      expect(world.isAlive(value)).toBe(false);
  });

  test('Local entities do not shift the handles of the rest', async () => {
    const [plain, viewed] = [await newWorld(), await newWorld()];
    for (let count = 0; count < 1000; count++) {
      viewed.spawn(Local());
      expect(viewed.spawn()).toBe(plain.spawn());
    }
  });

  test('two worlds share nothing', async () => {
    const [a, b] = [await newWorld(), await newWorld()];
    a.spawn(Health({ points: 1 }));
    const entity = b.spawn(Health({ points: 2 }));
    a.columns(Health).points.fill(7);
    expect([b.get(entity, Health).points, b.size]).toEqual([2, 1]);
  });
});

describe('growth', () => {
  test.each([0, 20_000])(
    'columns taken at %i entities stay the real ones as storage grows',
    async (start) => {
      const world = await newWorld();
      const first = world.spawn(Health());
      for (let count = 0; count < start; count++) world.spawn(Health());
      const { points } = world.columns(Health);
      let last = first;
      for (let count = 0; count < 60_000; count++) last = world.spawn(Health());
      points[slotOf(first)] = 11;
      points[slotOf(last)] += 19;
      expect([world.get(first, Health).points, world.get(last, Health).points]).toEqual([11, 22]);
    },
  );

  test('a small world has small columns until a user asks for them', async () => {
    const world = await newWorld();
    for (let count = 0; count < 100; count++) world.spawn(Health());
    expect(storeOf(world, Health).columns.points.byteLength).toBeLessThanOrEqual(1024);
    expect(world.columns(Health).points.buffer.resizable).toBe(false);
  });

  test('a world takes over a million entities, then refuses clearly', { timeout: 60_000 }, async () => {
    const world = await newWorld();
    const first = world.spawn(Health());
    while (world.size < MAX_ENTITIES) world.spawn(Health());
    expect(world.query(Health).slots.length).toBeGreaterThan(1_000_000);
    expect(() => world.spawn()).toThrow(`at most ${MAX_ENTITIES} entities`);
    world.despawn(first);
    expect(slotOf(world.spawn())).toBe(slotOf(first));
  });
});

describe('resources and events', () => {
  const Score = defineResource('Score', { points: 0, history: [0] });
  const Ping = defineEvent<number>('Ping');

  test('each world has its own copy of a resource', async () => {
    const [a, b] = [await newWorld(), await newWorld()];
    a.resource(Score).history.push(5);
    expect([a.resource(Score).history, b.resource(Score).history]).toEqual([[0, 5], [0]]);
  });

  test('every system sees every event once, whatever its priority and however steps fall into frames', async () => {
    const game = await createRuntime();
    const { world, ticker } = game;
    const seen = { before: [], after: [], frame: [] };
    ticker.add({ name: 'before', priority: 1, step: () => seen.before.push(...world.events(Ping)) });
    ticker.add({ name: 'emit', step: ({ tick }) => tick < 5 && world.emit(Ping, tick) });
    ticker.add({ name: 'after', priority: -1, step: () => seen.after.push(...world.events(Ping)) });
    ticker.add({ name: 'view', frame: () => seen.frame.push(...world.events(Ping)) });
    world.emit(Ping, -1);
    for (const time of [0, 5, 17, 20, 70, 75, 120, 140]) game.frame(time);
    const all = [-1, 0, 1, 2, 3, 4];
    expect(seen).toEqual({ before: all, after: all, frame: all });
  });
});
