import { createRandom, type Vector } from 'bolide';
import { characters } from 'bolide/characters';
import {
  Body,
  Box,
  Capsule,
  Chain,
  Character,
  Circle,
  MapCollider,
  Parent,
  Position,
  partsOf,
  Rotation,
  Sleeping,
  Velocity,
} from 'bolide/components';
import { hierarchy } from 'bolide/hierarchy';
import { moveOrigin, origin } from 'bolide/origin';
import { physics, SensorEntered } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { wrap } from 'bolide/wrap';
import { describe, expect, test } from 'vitest';
import { EARTH, ENGINES, near } from '../support/physics-scene.ts';
import {
  mapGame,
  object,
  objectLayer,
  points,
  properties,
  TILE,
  tiledMap,
  tileLayer,
} from '../support/tile-maps.ts';

async function spawned(text, options = {}, engine = planck, ...plugins) {
  const { game, world } = await mapGame(text, physics({ engine: engine(), gravity: EARTH }), ...plugins);
  const level = game.tilemaps.spawn('level.tmj', options);
  const parts = () => [...world.query(MapCollider)].flatMap((entity) => partsOf(world, entity));
  const isSolid = (point: Vector) => game.physics.overlapPoint(point).length > 0;
  return { game, world, level, parts, isSolid };
}

const air = (columns: number, rows: number) => Array(rows).fill('.'.repeat(columns));
const slider = (world, at, velocity) =>
  world.spawn(
    Position(at),
    Velocity(velocity),
    Box({ width: 12, height: 12 }),
    Body({ friction: 0, fixedRotation: true }),
  );
const walker = (world, at) =>
  world.spawn(
    Position(at),
    Velocity(),
    Capsule({ radius: 6, length: 8 }),
    Body({ type: 'kinematic' }),
    Character(),
  );

describe.each(ENGINES)('on %s', (_, engine) => {
  // Three chunks long, with pits underneath, other materials and shapes that were drawn by hand.
  const FLOOR = [...air(48, 2), '####BBhhhh##II##'.repeat(3), '#.##..#.'.repeat(6)];

  test.each([60, 400])('a box slides over every join at %i px/s', async (speed) => {
    const { game, world } = await spawned(tiledMap(FLOOR), {}, engine);
    const box = slider(world, { x: speed < 100 ? 170 : 10, y: 26 }, {});
    game.step(20);
    world.edit(box, Velocity).x = speed;
    for (let step = 0; step < 105; step++) {
      game.step();
      near(world.get(box, Velocity).x, speed, 0.5);
      near(world.get(box, Position).y, 26, 1);
    }
  });

  test('a box slides down a ragged wall without catching', async () => {
    const wall = await spawned(
      tiledMap(Array.from({ length: 40 }, (_, row) => (row % 2 ? '..##' : '..#.'))),
      {},
      engine,
    );
    const box = slider(wall.world, { x: 26, y: 10 }, {});
    for (let step = 0; step < 80; step++) {
      wall.world.edit(box, Velocity).x = 40;
      wall.game.step();
    }
    near(wall.world.get(box, Velocity).y, (80 * EARTH.y) / 60, 2);
  });

  test('a box slides down a slope of many tiles, past the corners of the squares under it', async () => {
    const rows = Array.from({ length: 24 }, (_, row) => `${'.'.repeat(23 - row)}/${'#'.repeat(row)}`);
    const { game, world } = await spawned(tiledMap(rows), {}, engine);
    const sled = slider(world, { x: 340 - 4.3, y: 44 - 4.3 }, {});
    world.add(sled, Rotation({ angle: Math.PI / 4 }));
    game.step(90);
    near(world.get(sled, Velocity).y, (90 * EARTH.y) / 120, 5);
  });

  test('a character walks the same floor at its full speed, and stays grounded', async () => {
    const { game, world } = await spawned(tiledMap(FLOOR), {}, engine, characters());
    const hero = walker(world, { x: 10, y: 20 });
    game.step(20);
    for (let step = 0; step < 120; step++) {
      world.edit(hero, Velocity).x = 300;
      game.step();
      expect(world.get(hero, Character).grounded).toBe(true);
    }
    near(world.get(hero, Position).x, 610, 0.1);
  });

  test('a body and a character jump through one-way tiles, and land on them', async () => {
    const rows = [...air(8, 3), '========', ...air(8, 2), '########'];
    const { game, world } = await spawned(tiledMap(rows), {}, engine, characters());
    const box = slider(world, { x: 32, y: 88 }, { y: -260 });
    const hero = walker(world, { x: 96, y: 84 });
    world.edit(hero, Velocity).y = -260;
    game.step(90);
    near(world.get(box, Position).y, 42, 1);
    near(world.get(hero, Position).y, 38, 1.5);
    world.edit(hero, Character).dropping = true;
    game.step(60);
    near(world.get(hero, Position).y, 86, 1.5);
  });

  test('a sleeping body falls when its tile goes, and stops on one that comes', async () => {
    const { game, world, level } = await spawned(tiledMap(['...', '###', '...', '...', '...']), {}, engine);
    const box = slider(world, { x: 24, y: 10 }, {});
    game.step(90);
    expect(world.has(box, Sleeping)).toBe(true);
    level.setTile('Ground', { column: 1, row: 1 }, undefined);
    level.setTile('Ground', { column: 1, row: 4 }, 'Brick');
    game.step(60);
    near(world.get(box, Position).y, 58, 1);
  });

  test('a box slides round and round a world that wraps', async () => {
    const area = wrap({ width: 20 * TILE });
    const { game, world, level } = await spawned(tiledMap([...air(20, 2), '#'.repeat(20)]), {}, engine, area);
    const box = slider(world, { x: 100, y: 26 }, {});
    game.step(20);
    world.edit(box, Velocity).x = 200;
    game.step(240);
    near(world.get(box, Velocity).x, 200, 0.5);
    near(world.get(box, Position).y, 26, 1);
    expect(level.cellAt('Ground', { x: -8, y: 40 })).toEqual({ column: 19, row: 2 });
  });

  test('a kinematic map under a moving parent carries what stands on it', async () => {
    const options = { body: { type: 'kinematic', friction: 1 } };
    const { game, world, level } = await spawned(
      tiledMap(['......', '######']),
      options,
      engine,
      hierarchy(),
    );
    const ship = world.spawn(Position());
    world.add(level.entity, Parent({ entity: ship }));
    const crate = world.spawn(
      Position({ x: 48, y: 10 }),
      Box({ width: 12, height: 12 }),
      Body({ friction: 1 }),
    );
    game.ticker.add({ name: 'sail', step: () => world.set(ship, Position({ x: (game.tick + 1) / 2 })) });
    game.step(120);
    near(world.get(crate, Velocity).x, 30, 1);
    near(world.get(crate, Position).x, 108, 3);
    expect(level.cellCenter('Ground', { column: 0, row: 1 })).toEqual({ x: 68, y: 24 });
  });
});

test('tiles merge: a block of them is one box, and so are shapes that were drawn by hand', async () => {
  const { parts } = await spawned(tiledMap(['#Bh#', 'hhB#', '####']));
  expect(parts()).toEqual([{ shape: 'box', x: 32, y: 24, width: 64, height: 48 }]);
});

test('one-way tiles merge along their row only, and a line of a tile is a thin box', async () => {
  const { parts } = await spawned(tiledMap(['***', '***', '___']), { oneWay: ['Flower'] });
  expect(parts().map(({ width, height }) => [width, height])).toEqual([
    [48, 16],
    [48, 16],
    [48, 2],
  ]);
});

const GRIDS = {
  orthogonal: {},
  isometric: { orientation: 'isometric', tilewidth: 32 },
  staggered: { orientation: 'staggered', tilewidth: 32, staggeraxis: 'y', staggerindex: 'odd' },
  hexagonal: { orientation: 'hexagonal', staggeraxis: 'x', staggerindex: 'even', hexsidelength: 8 },
};

test.each(Object.entries(GRIDS))(
  'on a grid that is %s, just the solid cells collide, through any changes',
  async (_, grid) => {
    const random = createRandom(7);
    const rows = Array.from({ length: 20 }, () =>
      Array.from({ length: 20 }, () => random.pick([...'###I*.'])).join(''),
    );
    const { world, level, isSolid } = await spawned(tiledMap(rows, [], grid), { x: 50, y: -30 });
    for (let change = 0; change < 100; change++) {
      const cell = { column: random.integer(0, 19), row: random.integer(0, 19) };
      level.setTile('Ground', cell, random.pick(['Wall', 'Ice', 'Flower', undefined]));
    }
    const { x, y, width, height } = level.bounds;
    for (let probe = 0; probe < 1500; probe++) {
      const point = { x: x + random.between(-10, width + 10), y: y + random.between(-10, height + 10) };
      const tile = level.getTile('Ground', level.cellAt('Ground', point));
      expect(isSolid(point), JSON.stringify(point)).toBe(tile?.properties.solid === true);
    }
    expect(world.query(MapCollider).size).toBeLessThanOrEqual(8);
  },
);

test("a tile's own shapes collide, flipped with it", async () => {
  const { isSolid } = await spawned(tiledMap(['/\\o']));
  const probes = points(3, 3, 13, 13, 19, 13, 29, 3, 40, 8, 34.5, 2.5);
  expect(probes.map(isSolid)).toEqual([false, true, true, false, true, false]);
});

test('names in the options make layers, classes and properties collide, and solid: false overrules all', async () => {
  const layers = [
    tileLayer('Walls', ['.*...']),
    tileLayer('Marked', ['..*..'], { properties: properties({ collides: true }) }),
    tileLayer('Decor', ['...#='], { properties: properties({ solid: false }) }),
    tileLayer('Far', ['...##'], { parallaxx: 0.5 }),
  ];
  const probes = [0, 1, 2, 3, 4].map((column) => ({ x: column * TILE + 8, y: 2 }));
  const solidWith = async (options) =>
    probes.map((await spawned(tiledMap(['*....'], layers), options)).isSolid).map(Number);
  expect(await solidWith({})).toEqual([0, 0, 0, 0, 0]);
  expect(await solidWith({ solid: ['walls', 'collides'] })).toEqual([0, 1, 1, 0, 0]);
  expect(await solidWith({ solid: ['Flower'] })).toEqual([1, 1, 1, 0, 0]);
  expect(await solidWith({ solid: ['Flower'], body: false })).toEqual([0, 0, 0, 0, 0]);
});

test("a tile's material overrules the map's, and a sensor tile reports a visitor", async () => {
  const { game, world, level } = await spawned(tiledMap(['..', '~~', '#I']), {
    body: { friction: 0.5, layer: 3 },
  });
  const bodies = [...world.query(MapCollider)].map((entity) => world.get(entity, Body));
  expect(bodies.map(({ sensor, friction, layer }) => [sensor, friction, layer])).toEqual([
    [true, 0.5, 3],
    [false, 0.5, 3],
    [false, 0, 3],
  ]);
  const ball = world.spawn(Position({ x: 8, y: 4 }), Circle({ radius: 4 }), Body());
  const seen = [];
  game.ticker.add({ name: 'swim', step: () => void seen.push(...world.events(SensorEntered)) });
  game.step(30);
  const wet = seen.filter(({ visitor }) => visitor === ball);
  expect(wet.map(({ sensor }) => game.tilemaps.of(sensor).entity)).toEqual([level.entity]);
});

test('collision objects of every shape collide, and rectangles that touch are one', async () => {
  const objects = [
    object(1, { width: 30, height: 10 }),
    object(2, { x: 30, width: 30, height: 10 }),
    object(3, { x: 100, width: 40, height: 10, rotation: 90 }),
    object(4, { x: 150, width: 40, height: 20, ellipse: true }),
    object(5, { x: 200, polygon: points(0, 0, 40, 0, 40, 40, 20, 10, 0, 40) }),
    object(6, { x: 300, polyline: points(0, 0, 20, 20, 40, 0) }),
    object(7, { x: 400, polygon: points(0, 0, 40, 40, 40, 0, 0, 40) }),
    object(8, { x: 500, y: 32, width: 32, height: 32, gid: 4 }),
    object(9, { x: 600, point: true }),
    object(10, { x: 700, width: 40, height: 0 }),
  ];
  const layer = objectLayer('Solid', objects, { offsety: 100 });
  const { game, world, parts, isSolid } = await spawned(tiledMap(['.'], [layer]));
  game.step();
  expect(parts()).toContainEqual({ shape: 'box', x: 30, y: 5, width: 60, height: 10 });
  const inside = points(95, 135, 188, 110, 202, 130, 528, 128, 720, 100);
  const outside = points(105, 105, 152, 102, 220, 130, 504, 104, 600, 100);
  expect([inside.map(isSolid), outside.map(isSolid)]).toEqual([Array(5).fill(true), Array(5).fill(false)]);
  expect([...world.query(Chain)].map((entity) => world.get(entity, Chain).loop)).toEqual([false, true]);
});

test('a chunk with more parts than a compound takes gets several bodies', async () => {
  const layer = objectLayer(
    'Solid',
    Array.from({ length: 600 }, (_, id) => object(id + 1, { x: id * 20, width: 10, height: 10 })),
  );
  const { world, parts } = await spawned(tiledMap(['.'], [layer]));
  expect([world.query(MapCollider).size, parts().length]).toEqual([3, 600]);
});

test('colliders follow a map that moves and turns, and a move of the origin', async () => {
  const { game, world, level, isSolid } = await spawned(
    tiledMap([`${'.'.repeat(20)}#`]),
    {},
    planck,
    origin(),
  );
  world.add(level.entity, Position({ x: 1000 }), Rotation({ angle: Math.PI / 2 }));
  game.step();
  expect(points(328, 8, 992, 328).map(isSolid)).toEqual([false, true]);
  moveOrigin(world, { x: 900, y: 300 });
  game.step();
  level.setTile('Ground', level.cellAt('Ground', { x: 92, y: -292 }), 'Wall');
  expect(points(992, 328, 92, 28, 92, -292).map(isSolid)).toEqual([false, true, true]);
});
