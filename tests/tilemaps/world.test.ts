import { readFileSync } from 'node:fs';
import { createRuntime, defineCommand, defineComponent, defineTemplate, Local, NO_ENTITY } from 'bolide';
import {
  Body,
  Box,
  Circle,
  Compound,
  FromMap,
  InScene,
  MapCollider,
  Name,
  Outline,
  Position,
  Rotation,
  Scale,
  Sprite,
  TileChanges,
  Tilemap,
  TilemapStyle,
} from 'bolide/components';
import { createHost, defineProtocol, inProcess, remote } from 'bolide/net';
import { physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { replay } from 'bolide/replay';
import { defineScene, enterScene, scenes } from 'bolide/scenes';
import { tilemaps } from 'bolide/tilemaps';
import { describe, expect, test, vi } from 'vitest';
import { EARTH, ENGINES } from '../support/physics-scene.ts';
import {
  mapGame,
  object,
  objectLayer,
  points,
  properties,
  readFrom,
  tiledMap,
  tileLayer,
} from '../support/tile-maps.ts';

const Coin = defineComponent('Coin', { worth: 'u8' }, { worth: 1 });
const ROWS = ['....', '.B\\.', '####'];
const THINGS = objectLayer('Things', [
  object(1, {
    type: 'Coin',
    name: 'first',
    x: 16,
    y: 16,
    width: 8,
    height: 8,
    properties: properties({ worth: 5 }),
  }),
  object(2, { type: 'Exit', x: 40, width: 20, height: 10, rotation: 90 }),
  object(3, { type: 'Exit', x: 100, polygon: points(0, 0, 20, 0, 0, 20) }),
  object(4, { gid: 0x80000004, y: 32, width: 32, height: 32 }),
  object(5, { type: 'Start', x: 5, y: 6, point: true }),
]);
const LEVEL = tiledMap(ROWS, [THINGS]);
const BRICK = { column: 1, row: 1 };
const withPhysics = (engine = planck) => physics({ engine: engine(), gravity: EARTH });

describe('objects', () => {
  test('become entities by class, at their centres, with their names, turns and properties', async () => {
    const { game, world } = await mapGame(LEVEL);
    const templates = {
      Coin: ({ properties }) => [Coin({ worth: properties.worth })],
      Exit: defineTemplate(Position({ x: 1 }), Body({ type: 'static', sensor: true })),
      Start: () => undefined,
    };
    const level = game.tilemaps.spawn('level.tmj', { x: 100, templates });
    const [coin, exit, wedge] = [1, 2, 3].map((id) => level.entityOf(id));
    expect([Position, Coin, Name].map((each) => world.get(coin, each))).toEqual([
      { x: 120, y: 20 },
      { worth: 5 },
      { text: 'first' },
    ]);
    expect(world.has(coin, Box)).toBe(false);
    expect([world.get(exit, Position), world.get(exit, Box)]).toEqual([
      { x: 135, y: 10 },
      { width: 20, height: 10 },
    ]);
    expect(world.get(exit, Rotation).angle).toBeCloseTo(Math.PI / 2);
    expect(world.get(wedge, Outline).points).toEqual(points(-10, -10, 10, -10, -10, 10));
    expect([level.entityOf(4), level.entityOf(5)]).toEqual([NO_ENTITY, NO_ENTITY]);
    expect(game.tilemaps.of(coin).objectOf(coin).properties).toEqual({ worth: 5 });
  });

  test("a tile object keeps its tile's class, picture and collision shapes, unless its template has its own", async () => {
    const { game, world } = await mapGame(LEVEL, withPhysics());
    const plain = game.tilemaps.spawn('level.tmj', { templates: { Slope: [Body()] } }).entityOf(4);
    expect(world.get(plain, Sprite)).toMatchObject({ texture: 'level.tmj#4', flipX: true });
    expect(world.get(plain, Scale)).toEqual({ x: 2, y: 2 });
    expect(world.get(plain, Compound).parts).toEqual([
      { shape: 'outline', points: points(16, 16, -16, -16, -16, 16) },
    ]);
    expect([...world.query(MapCollider)].map((entity) => world.get(entity, MapCollider).layer)).toEqual([
      'Ground',
    ]);

    const templates = { Slope: [Body(), Circle(), Sprite({ texture: 'hero' })] };
    const own = game.tilemaps.spawn('level.tmj', { templates }).entityOf(4);
    expect([world.get(own, Sprite).flipX, world.has(own, Scale), world.has(own, Compound)]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test.each([
    [
      { templates: { Coin: [Coin()], Exit: () => [Coin({ worth: -1 })] } },
      /level.tmj, object 2 of class "Exit" on layer "Things": .*worth/,
    ],
    [{ templates: { Exit: Coin } }, /object 2 .*Expected a template or a list/],
    [{ templates: { Exit: [Coin] } }, /object 2 .*Expected a component with its values/],
    [{ solid: 'Ground' }, /solid must be a list/],
    [{ body: { friction: -1 } }, /friction/],
    [{ body: { type: 'dynamic' } }, /cannot be dynamic/],
    [{ level: 2 }, /no level 2/],
    [{ x: Number.NaN }, /NaN/],
    [{ template: {} }, /no option "template"/],
  ])('a spawn that fails changes nothing: %j', async (options, message) => {
    const { game } = await mapGame(LEVEL, withPhysics());
    const before = game.hash();
    expect(() => game.tilemaps.spawn('level.tmj', options)).toThrow(message);
    expect([game.world.size, game.hash()]).toEqual([0, before]);
  });

  test('go with their map, as do its colliders and changes, unless they are freed', async () => {
    const { game, world } = await mapGame(LEVEL, withPhysics());
    for (const despawn of [
      (level) => level.despawn(),
      (level) => world.despawn(level.entity) && game.step(),
    ]) {
      const level = game.tilemaps.spawn('level.tmj', { templates: { Coin: [Coin()], Exit: [] } });
      level.setTile('Ground', BRICK, undefined);
      const coin = level.entityOf(1);
      world.remove(coin, FromMap);
      despawn(level);
      expect([...world.query(Position, Coin)]).toEqual([coin]);
      expect(world.size).toBe(1);
      expect(() => level.getTile('Ground', BRICK)).toThrow(/has been despawned/);
      world.despawn(coin);
    }
  });
});

describe('tiles', () => {
  test('are read with their classes, properties and flips, and set by tile, class or number', async () => {
    const { game } = await mapGame(LEVEL);
    const level = game.tilemaps.spawn('level.tmj');
    const other = game.tilemaps.spawn('level.tmj');
    expect(level.getTile('Ground', BRICK)).toMatchObject({ className: 'Brick', properties: { points: 50 } });
    expect([
      level.getTile('Ground', { column: 0, row: 0 }),
      level.getTile('Ground', { column: -1, row: 2 }),
    ]).toEqual([undefined, undefined]);
    const slope = level.getTile('Ground', { column: 2, row: 1 });
    for (const [tile, number] of [
      [slope, 0x80000004],
      [{ ...slope, flipX: false, flipY: true }, 0x40000004],
      ['Ice', 7],
      [5, 5],
      [undefined, undefined],
    ]) {
      level.setTile('Ground', BRICK, tile);
      expect(level.getTile('Ground', BRICK)?.number).toBe(number);
    }
    expect(other.getTile('Ground', BRICK).className).toBe('Brick');
  });

  test('a change that is refused names the fix, and changes nothing', async () => {
    const { game } = await mapGame(LEVEL, withPhysics());
    const level = game.tilemaps.spawn('level.tmj');
    const before = game.hash();
    const setting = (change) => () =>
      level.setTiles('Ground', [
        { ...BRICK, tile: 0 },
        { ...BRICK, ...change },
      ]);
    expect(setting({ column: 4 })).toThrow('The column is 4; it must be a whole number from 0 to 3.');
    expect(setting({ row: 0.5 })).toThrow(/use cellAt/);
    expect(setting({ tile: 99 })).toThrow(/no tile number 99/);
    expect(setting({ tile: 'Lava' })).toThrow(/the classes are: "Wall", "Brick"/);
    expect(setting({ tile: {} })).toThrow(/no tile of level.tmj/);
    expect(() => level.setTile('Things', BRICK, 0)).toThrow(
      'no tile layer "Things"; its tile layers are: "Ground".',
    );
    expect(game.hash()).toBe(before);
  });

  test('a tile that is put back leaves nothing behind, and layers of one name are told apart', async () => {
    const { game, world } = await mapGame(tiledMap(ROWS, [tileLayer('Ground', ['****', '****', '****'])]));
    const level = game.tilemaps.spawn('level.tmj');
    level.setTile('Ground#2', BRICK, 'Wall');
    expect(['Ground', 'Ground#2'].map((layer) => level.getTile(layer, BRICK).className)).toEqual([
      'Brick',
      'Wall',
    ]);
    level.setTile('Ground#2', BRICK, 'Flower');
    expect(world.query(TileChanges).size).toBe(0);
  });

  test('a style is cosmetic, and adds to the last one', async () => {
    const { game, world } = await mapGame(LEVEL);
    const level = game.tilemaps.spawn('level.tmj');
    const before = game.hash();
    level.setStyle('Ground', { opacity: 0.5, z: 3 });
    level.setStyle('Ground', { visible: false, z: undefined });
    expect(world.get(level.entity, TilemapStyle).layers).toEqual([
      { name: 'Ground', opacity: 0.5, visible: false },
    ]);
    expect(game.hash()).toBe(before);
    expect(() => level.setStyle('Roof', {})).toThrow(/no layer or group "Roof"/);
    expect(() => level.setStyle('Ground', { opacity: 'half' })).toThrow(/opacity/);
  });
});

const Dig = defineCommand('Dig', { column: 'u8', row: 'u8' });
const Start = defineCommand('Start');

/** A game in which commands spawn the map with a ball on its brick, and dig. */
async function digging(engine, preload = ['level.tmj'], text = LEVEL) {
  const maps = tilemaps({ read: readFrom({ 'level.tmj': text }), preload });
  const game = await createRuntime({ plugins: [withPhysics(engine), maps, replay()] });
  const { world } = game;
  game.ticker.add({
    name: 'dig',
    step() {
      if (world.commands(Start).length > 0) {
        game.tilemaps.spawn('level.tmj', { solid: ['Flower'] });
        world.spawn(Position({ x: 24, y: 8 }), Circle({ radius: 5 }), Body());
      }
      for (const cell of world.commands(Dig)) game.tilemaps.spawned[0].setTile('Ground', cell, undefined);
    },
  });
  const play = (command, steps = 20) => {
    game.send(command);
    game.step(steps);
  };
  return { game, play, classAt: (cell) => game.tilemaps.spawned[0].getTile('Ground', cell)?.className };
}

describe.each(ENGINES)('on %s, changes', (_, engine) => {
  test('are rolled back, and then give the same future', async () => {
    const { game, play, classAt } = await digging(engine);
    play(Start());
    const point = game.checkpoint();
    play(Dig(BRICK));
    const hash = game.hash();
    game.rollback(point);
    expect([classAt(BRICK), game.physics.overlapPoint({ x: 17, y: 17 }).length > 0]).toEqual(['Brick', true]);
    play(Dig(BRICK));
    expect([classAt(BRICK), game.hash()]).toEqual([undefined, hash]);
  });

  test('are replayed by a game that has not loaded the map, even if it arrived during the recording', async () => {
    const { game, play } = await digging(engine, []);
    game.replay.record();
    game.step(2);
    await game.tilemaps.load('level.tmj');
    play(Start());
    play(Dig(BRICK));
    const file = await game.replay.export();
    const viewer = await digging(engine, []);
    const playback = await viewer.game.replay.play(file);
    await playback.seek(playback.end);
    expect([viewer.classAt(BRICK), viewer.game.hash()]).toEqual([undefined, game.hash()]);
  });
});

test('a save has the changes and the rules of collision, and its map loads by itself', async () => {
  const { game, play } = await digging(planck);
  play(Start());
  play(Dig(BRICK));
  const fresh = await digging(planck, []);
  fresh.game.load(game.save());
  const level = fresh.game.tilemaps.of(fresh.game.world.query(Tilemap).first);
  expect(() => level.getTile('Ground', BRICK)).toThrow(/level.tmj on entity .* is not loaded; list it in/);
  await vi.waitFor(() => expect(fresh.game.tilemaps.get('level.tmj')).toBeDefined());
  expect([level.getTile('Ground', BRICK), fresh.game.hash()]).toEqual([undefined, game.hash()]);
  level.setTile('Ground', { column: 3, row: 0 }, 'Flower');
  expect(fresh.game.physics.overlapPoint({ x: 56, y: 8 })).toHaveLength(1);
});

test('a save opens on a file that has been edited since', async () => {
  const { game, play } = await digging(planck);
  play(Start());
  play(Dig(BRICK));
  play(Dig({ column: 3, row: 2 }));
  const edited = JSON.parse(tiledMap(['BBB', 'BBB']));
  edited.layers.unshift(tileLayer('Sky', ['***', '***']));
  const later = await digging(planck, undefined, JSON.stringify(edited));
  later.game.load(game.save());
  expect([later.classAt(BRICK), later.classAt({ column: 0, row: 1 })]).toEqual([undefined, 'Brick']);
});

test('a save of a large map is no larger than that of a small one', async () => {
  const sizes = [];
  for (const side of [20, 400]) {
    const { game } = await mapGame(tiledMap(Array(side).fill('*'.repeat(side))));
    game.tilemaps.spawn('level.tmj').setTile('Ground', BRICK, 'Brick');
    sizes.push(game.save().length);
  }
  expect(sizes[1]).toBe(sizes[0]);
});

describe('scenes', () => {
  const Menu = defineScene({ name: 'menu' });

  test('a scene waits for its maps, and takes all of them when it goes', async () => {
    const Level = defineScene({
      name: 'level',
      maps: ['level.tmj'],
      setup: () => void game.tilemaps.spawn('level.tmj'),
      enter: () => void game.tilemaps.spawn('level.tmj', { templates: { Coin: [Coin()] } }),
    });
    const maps = tilemaps({ read: readFrom({ 'level.tmj': LEVEL }) });
    const game = await createRuntime({ plugins: [withPhysics(), maps, scenes([Level, Menu])] });
    const { world } = game;
    enterScene(world, Level);
    await vi.waitFor(() => expect(game.step() ?? game.scenes.current).toBe('level'));
    expect(world.get(world.query(Coin).first, InScene).name).toBe('level');
    for (const level of game.tilemaps.spawned) level.setTile('Ground', BRICK, undefined);
    expect([world.query(TileChanges).size, world.query(TileChanges, Local).size]).toEqual([2, 1]);
    expect(world.query(Body, Local).size).toBe(0);
    enterScene(world, Menu);
    game.step();
    expect(world.size).toBe(0);
  });

  test('a scene whose map is missing is not entered', async () => {
    const Level = defineScene({ name: 'level', maps: ['level.tmj', 'lost.tmj'] });
    const { game } = await mapGame(LEVEL, scenes([Level]));
    await expect(game.scenes.enter(Level)).rejects.toThrow(/lost.tmj/);
    game.step();
    expect([game.scenes.stack, game.scenes.loading]).toEqual([[], undefined]);
  });
});

test('a local map is outside the hash, and its parts go in a frame', async () => {
  const { game, world } = await mapGame(LEVEL, withPhysics());
  const before = game.hash();
  const level = game.tilemaps.spawn('level.tmj', { local: true, templates: { Coin: [Coin()] } });
  level.setTile('Ground', BRICK, undefined);
  expect([world.size, game.hash()]).toEqual([3, before]);
  world.despawn(level.entity);
  game.ticker.paused = true;
  game.frame(0);
  expect(world.size).toBe(0);
});

test('loads share one reading, a failed one is tried again, and a file in use cannot be unloaded', async () => {
  const read = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(LEVEL);
  const game = await createRuntime({ plugins: [tilemaps({ read })] });
  const { load, spawn, unload, get } = game.tilemaps;
  await expect(load('level.tmj')).rejects.toThrow(/level.tmj.*offline/);
  expect(() => spawn('level.tmj')).toThrow("await game.tilemaps.load('level.tmj')");
  const [first, second] = await Promise.all([load('level.tmj'), load('level.tmj')]);
  expect([first === second, read.mock.calls.length]).toEqual([true, 2]);
  const level = spawn('level.tmj');
  expect(() => unload('level.tmj')).toThrow(/despawn that first/);
  level.despawn();
  unload('level.tmj');
  expect(get('level.tmj')).toBeUndefined();
});

test('a save whose map is lost reports that once', async () => {
  const { game, world, errors } = await mapGame(LEVEL);
  world.spawn(Tilemap({ file: 'lost.tmj' }));
  await vi.waitFor(() => expect(game.step() ?? errors.length).toBe(1));
  game.step(3);
  expect(errors.map(String)).toEqual([expect.stringContaining('lost.tmj')]);
});

test.each([
  '../level.tmj',
  '/maps/level.tmj',
  'maps\\..\\..\\level.tmj',
  'file:///level.tmj',
  '%2e./level.tmj',
])('a save cannot make a headless game read %s', async (file) => {
  const read = vi.fn(() => LEVEL);
  const onError = vi.fn();
  const game = await createRuntime({ plugins: [tilemaps({ read })], onError });
  game.world.spawn(Tilemap({ file }));
  await vi.waitFor(() => expect(game.step() ?? onError).toHaveBeenCalled());
  expect(String(onError.mock.calls[0][0].cause)).toMatch(/only from within basePath/);
  expect(read).not.toHaveBeenCalled();
});

test('a save of the first version with maps keeps its meaning', async () => {
  const { game } = await mapGame(tiledMap(Array(20).fill('B'.repeat(20))), withPhysics());
  game.load(readFileSync(new URL('changed-map.bolide-save', import.meta.url)));
  const [level] = game.tilemaps.spawned;
  const cells = [BRICK, { column: 18, row: 17 }, { column: 17, row: 18 }];
  expect(cells.map((cell) => level.getTile('Ground', cell)?.number)).toEqual([undefined, 0x80000004, 2]);
  level.setTile('Ground', BRICK, 'Flower');
  expect(game.physics.overlapPoint({ x: 124, y: 24 })).toHaveLength(1);
});

test("a remote client loads its host's map, and follows the changes", async () => {
  const protocol = defineProtocol({ name: 'dig', components: [Tilemap, TileChanges, Position] });
  const { game: server } = await mapGame(LEVEL, withPhysics());
  const host = await createHost({ game: server, protocol });
  const maps = tilemaps({ read: () => LEVEL });
  const client = await createRuntime({ plugins: [remote({ protocol, transport: inProcess(host) }), maps] });
  const level = server.tilemaps.spawn('level.tmj');
  let time = 0;
  for (const className of ['Ice', 'Brick']) {
    level.setTile('Ground', BRICK, className);
    await vi.waitFor(() => {
      for (let step = 0; step < 10; step++) {
        time += 1000 / 60;
        for (const game of [server, client]) game.frame(time);
      }
      expect(client.tilemaps.spawned[0]?.getTile('Ground', BRICK).className).toBe(className);
    });
  }
  await client.destroy();
});
