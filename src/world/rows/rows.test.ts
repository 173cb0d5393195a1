import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  createRuntime,
  data,
  defineCommand,
  defineComponent,
  defineEvent,
  defineResource,
  defineTemplate,
  distance,
  Name,
  NO_ENTITY,
  slotOf,
} from '../../index.ts';
import { trackChanges } from '../../plugin-kit/index.ts';

const Spot = defineComponent('Spot', { x: 'f32', y: 'f32' });
const Drift = defineComponent('Drift', { x: 'f32' }, { x: 1 });
const Still = defineComponent('Still');
const Every = defineComponent(
  'Every',
  {
    f32: 'f32',
    f64: 'f64',
    i8: 'i8',
    u8: 'u8',
    i16: 'i16',
    u16: 'u16',
    i32: 'i32',
    u32: 'u32',
    bool: 'bool',
    mood: ['calm', 'angry'],
    entity: 'entity',
    text: 'string',
    route: data(null),
    size: 'f32',
  },
  { size: 1 },
  {
    rules: {
      size: (size) => size > 0 || 'it must be above 0',
      u8: (value) => value < 200 || 'it is too many',
    },
  },
);
const GOOD = {
  f32: Infinity,
  f64: 0.1,
  i8: -128,
  u8: 199,
  i16: -300,
  u16: 65_535,
  i32: -(2 ** 31),
  u32: 2 ** 32 - 1,
  bool: true,
  mood: 'angry',
  entity: 2 ** 40 + 1,
  text: 'hi',
  route: [{ x: 1 }],
  size: 0.5,
};
const BAD = {
  f32: Number.NaN,
  f64: '1',
  i8: 128,
  u8: 200,
  i16: 0.5,
  u16: -1,
  i32: 2 ** 31,
  u32: null,
  bool: 1,
  mood: 'sad',
  entity: -1,
  text: undefined,
  route: new Map(),
  size: 0,
};

const newWorld = async () => (await createRuntime()).world;
const crowd = (world, count) => Array.from({ length: count }, () => world.spawn(Spot()));

describe('a row', () => {
  test.each(Object.keys(GOOD))('reads, checks, writes and logs a field like %s', async (field) => {
    const world = await newWorld();
    const entity = world.spawn(Every(), Name({ text: 'probe' }));
    const row = world.edit(entity, Every);
    const before = world.get(entity, Every);
    const changes = trackChanges(world, [Every]);
    changes.skip();
    expect({ ...row }).toEqual(before);
    expect(() => (row[field] = BAD[field])).toThrow(
      field === 'route' ? 'class Map' : /on entity 1 \("probe"\)/,
    );
    expect([world.get(entity, Every), changes.take().length]).toEqual([before, 0]);
    row[field] = GOOD[field];
    expect(row[field]).toEqual(GOOD[field]);
    expect(world.get(entity, Every)).toEqual({ ...before, [field]: GOOD[field] });
    expect([...changes.take()]).toEqual([slotOf(entity)]);
  });

  test('passes for a plain object, and prints like one', async () => {
    const world = await newWorld();
    const spot = world.edit(world.spawn(Spot({ x: 3, y: 4 })), Spot);
    expect(distance(spot, { x: 0, y: 0 })).toBe(5);
    expect([{ ...spot }, structuredClone(spot), JSON.parse(JSON.stringify(spot))]).toEqual(
      Array(3).fill({ x: 3, y: 4 }),
    );
    expect([inspect(spot), `${spot}`]).toEqual(['Spot { x: 3, y: 4 }', 'Spot {"x":3,"y":4}']);
    expect(world.get(defineTemplate(Spot(spot)).spawn(world), Spot)).toEqual({ x: 3, y: 4 });
  });

  test('is copied into an event, a command or a data field, and refused in a resource', async () => {
    const game = await createRuntime();
    const { world } = game;
    const spot = world.edit(world.spawn(Spot({ x: 3 })), Spot);
    const [Seen, Go] = [defineEvent('Seen'), defineCommand('Go', { to: data(null) })];
    world.emit(Seen, { at: spot });
    world.emit(Seen, spot);
    const [command, holder] = [Go({ to: spot }), world.spawn(Every({ route: [spot] }))];
    spot.x = 9;
    const then = { x: 3, y: 0 };
    expect([world.events(Seen), command.values.to, world.get(holder, Every).route]).toEqual([
      [{ at: then }, then],
      then,
      [then],
    ]);
    world.resource(defineResource('Aim', { at: null })).at = spot;
    expect(() => game.hash()).toThrow(
      'holds a live row of Spot, which cannot be saved; keep a copy: { ...row }',
    );
  });

  test.each([
    ['growth', (world) => crowd(world, 70_000)],
    ['a first call of columns', (world) => world.columns(Spot)],
    ['both', (world) => [world.readColumns(Spot), crowd(world, 5000)]],
  ])('stays live through %s', async (_name, change) => {
    const world = await newWorld();
    const entity = world.spawn(Spot({ x: 1 }));
    const spots = world.select({ spot: Spot });
    const kept = spots.first.spot;
    const changes = trackChanges(world, [Spot]);
    change(world);
    changes.skip();
    kept.x++;
    expect([...changes.take()]).toEqual([1]);
    spots.first.spot.x++;
    expect([...changes.take()]).toEqual([1]);
    expect([kept.x, world.get(entity, Spot).x, { ...kept }]).toEqual([3, 3, { x: 3, y: 0 }]);
  });

  test.each([0, 5000])(
    'keeps its last values, and never touches the next owner of its slot (%i more)',
    async (more) => {
      const world = await newWorld();
      const entity = world.spawn(Spot({ x: 1 }));
      const kept = world.edit(entity, Spot);
      crowd(world, more);
      world.despawn(entity);
      kept.x += 1;
      const next = world.spawn(Spot({ x: 50 }));
      expect(slotOf(next)).toBe(slotOf(entity));
      kept.x += 1;
      world.edit(next, Spot).y = 7;
      expect([{ ...kept }, world.get(next, Spot)]).toEqual([
        { x: 3, y: 0 },
        { x: 50, y: 7 },
      ]);
    },
  );

  test('keeps the last text of a dead entity when strings are freed', async () => {
    const game = await createRuntime();
    const [entity, ticking] = [game.world.spawn(Name({ text: 'gone' })), game.world.spawn(Name())];
    const kept = game.world.edit(entity, Name);
    game.world.despawn(entity);
    game.ticker.add({
      name: 'count',
      step: ({ world, tick }) => world.set(ticking, Name({ text: `${tick}` })),
    });
    game.step(1000);
    expect(kept.text).toBe('gone');
  });

  test.each(['rollback', 'load'])('follows its entity through a %s, even back from the dead', async (way) => {
    const game = await createRuntime();
    const { world } = game;
    const entity = world.spawn(Spot({ x: 1 }));
    const kept = world.edit(entity, Spot);
    const moment = way === 'load' ? game.save() : game.checkpoint();
    world.despawn(entity);
    const successor = world.edit(world.spawn(Spot({ x: 50 })), Spot);
    game[way](moment);
    kept.x += 1;
    successor.x += 1;
    expect([kept.x, world.get(entity, Spot).x, successor.x]).toEqual([2, 2, 51]);
    game[way](moment);
    expect(kept.x).toBe(1);
  });

  test('needs a living entity that has the component', async () => {
    const world = await newWorld();
    expect(() => world.edit(NO_ENTITY, Spot)).toThrow('not alive');
    expect(() => world.edit(world.spawn(Name({ text: 'ghost' })), Spot)).toThrow(
      'Entity 1 ("ghost") has no Spot',
    );
  });
});

describe('a selection', () => {
  test('lists the rows of what matches, by slot, and is the same for equal arguments', async () => {
    const world = await newWorld();
    const select = () => world.select({ spot: Spot, drift: Drift }, { none: [Still] });
    const movers = select();
    expect([movers.size, movers.first, [...movers]]).toEqual([0, undefined, []]);
    const [a, b, c] = [[Still()], [], []].map((more) => world.spawn(Spot(), Drift(), ...more));
    for (const { spot, drift } of movers) spot.x += drift.x;
    world.remove(a, Still);
    expect([...movers].map(({ entity, spot }) => [entity, spot.x])).toEqual([
      [a, 0],
      [b, 1],
      [c, 1],
    ]);
    world.despawn(b);
    expect([movers.size, movers.first.entity, movers.get(b), movers.get(c).spot.x]).toEqual([
      2,
      a,
      undefined,
      1,
    ]);
    expect(select()).toBe(movers);
    expect(world.select({ drift: Spot, spot: Drift }, { none: [Still] }).get(a).spot.x).toBe(1);
  });

  test('skips what leaves during a loop, leaves out what joins, and goes on through growth', async () => {
    const world = await newWorld();
    const [a, b, c, d] = crowd(world, 4);
    const spots = world.select({ spot: Spot });
    const visited = [];
    for (const { entity, spot } of spots) {
      visited.push(entity);
      if (entity === a) [world.despawn(b), world.remove(c, Spot), crowd(world, 5000), [...spots]];
      spot.x = 1;
    }
    expect(visited).toEqual([a, d]);
    expect([...spots].filter(({ spot }) => spot.x === 1).map(({ entity }) => entity)).toEqual([a, d]);
  });

  test('refuses what is no list of named components', async () => {
    const world = await newWorld();
    expect(() => world.select(Spot)).toThrow('select({ position: Position }');
    expect(() => world.select({ spot: Spot() })).toThrow('not Position()');
    expect(() => world.select({ entity: Spot })).toThrow('another name');
    expect(() => world.select({ spot: Spot }, { not: [Still] })).toThrow('{ all, any, none }');
  });
});

test.each(['f32', 'f64', 'i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'entity'])(
  'a row of %s takes and refuses the same values as set does',
  async (type) => {
    const Cell = defineComponent(`Cell of ${type}`, { value: type });
    const { world } = await createRuntime();
    const [byRow, bySet] = [world.spawn(Cell()), world.spawn(Cell())];
    const row = world.edit(byRow, Cell);
    const edges = [7, 8, 15, 16, 31, 32, 53].flatMap((bits) => [
      2 ** bits - 1,
      2 ** bits,
      -(2 ** bits),
      -(2 ** bits) - 1,
    ]);
    const isTaken = (write) => {
      try {
        write();
        return true;
      } catch {
        return false;
      }
    };
    for (const value of [...edges, 0, 1, -1, 0.5, 1e300, Infinity, Number.NaN, '1', 1n, true, null]) {
      const taken = isTaken(() => (row.value = value));
      expect([value, taken]).toEqual([value, isTaken(() => world.set(bySet, Cell({ value })))]);
      expect(row.value).toBe(world.get(bySet, Cell).value);
    }
  },
);
