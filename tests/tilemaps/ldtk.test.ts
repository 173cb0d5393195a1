import { createRandom, createRuntime } from 'bolide';
import { Body, Box, Position, Scale, Sprite } from 'bolide/components';
import { physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { MapError, tilemaps } from 'bolide/tilemaps';
import { expect, test } from 'vitest';
import { points, readFrom } from '../support/tile-maps.ts';
import { entity, field, layer, level, project, tile } from './ldtk-project.ts';

async function open(json, others = {}) {
  const texts = Object.entries({ 'game.ldtk': json, ...others }).map(([name, content]) => [
    name,
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  ]);
  const game = await createRuntime({
    plugins: [physics({ engine: planck() }), tilemaps({ read: readFrom(Object.fromEntries(texts)) })],
  });
  const file = await game.tilemaps.load('game.ldtk');
  /** The rectangle of the image that a tile number shows. */
  const shown = (number) => ['x', 'y', 'width', 'height'].map((key) => file.tiles[number & 0xfffffff][key]);
  return { game, file, shown, layers: file.maps[0].layers };
}

const oneLevel = (...layers) => project([level('Cave', layers)]);
const WALLS = layer('Walls', {
  intGridCsv: [0, 0, 3, 0, 1, 1, 1, 4],
  autoLayerTiles: [tile(0, 8, 5), tile(8, 8, 6), tile(16, 8, 6), tile(9, 3, 7, { a: 0.5, d: [70, 5] })],
});

test('tiles have their flips, tags and data, and layers come back to front with their settings', async () => {
  const gridTiles = [tile(8, 0, 2, { f: 3 }), tile(0, 8, 5)];
  const zones = layer('Zones', { __opacity: 0.5, visible: false, __pxTotalOffsetX: 3 });
  const { game, layers } = await open(oneLevel(zones, layer('Paint', { gridTiles })));
  expect(layers).toMatchObject([
    { name: 'Paint' },
    { name: 'Zones', opacity: 0.5, visible: false, offset: { x: 3, y: 0 } },
  ]);
  expect(layers[0].stamps).toBeUndefined();
  const spikes = game.tilemaps.spawn('game.ldtk').getTile('Paint', { column: 1, row: 0 });
  expect(spikes).toMatchObject({ id: 2, x: 21, y: 1, flipX: true, flipY: true, className: 'Spikes' });
  expect(spikes.properties).toEqual({ Spikes: true, Sensor: true, data: 'ouch' });
  expect(spikes.image.urls[0]).toMatch(/\/art\/cave%20%231\.png$/);
});

test('stacked tiles are all drawn, and what leaves the level is cut off', async () => {
  const gridTiles = [tile(0, 0, 0), tile(0, 0, 1), tile(29, -2, 0, { f: 1 }), tile(40, 0, 0)];
  const { game, layers, shown } = await open(oneLevel(layer('Paint', { gridTiles })));
  expect(layers[0].stamps.map(({ x, y, tile }) => [x, y, ...shown(tile)])).toEqual([
    [0, 0, 1, 1, 8, 8],
    [0, 0, 11, 1, 8, 8],
    [29, 0, 6, 3, 3, 6],
  ]);
  expect(game.tilemaps.spawn('game.ldtk').getTile('Paint', { column: 0, row: 0 }).id).toBe(1);
});

test("an IntGrid's values are its tiles: they collide by name or group, and can be changed", async () => {
  const { game, layers } = await open(oneLevel(layer('Zones'), WALLS));
  const map = game.tilemaps.spawn('game.ldtk', { solid: ['ground', '4'] });
  const solids = () =>
    points(4, 12, 28, 12, 20, 4, 4, 4).map((point) => game.physics.overlapPoint(point).length);
  expect(map.getTile('Walls', { column: 2, row: 0 })).toMatchObject({
    id: 3,
    className: 'ladder',
    color: 0x00ff00,
  });
  expect(solids()).toEqual([1, 1, 0, 0]);
  map.setTile('Walls', { column: 0, row: 1 }, undefined);
  map.setTile('Walls', { column: 0, row: 0 }, 'dirt');
  expect(solids()).toEqual([0, 1, 0, 1]);
  // It looks like most of the dirt, and the grass over an empty cell belongs to the dirt that has caused it.
  expect(map.getTile('Walls', { column: 0, row: 0 })).toMatchObject({
    tileset: { name: 'Walls' },
    x: 21,
    y: 11,
  });
  expect(layers[0].stamps[3]).toMatchObject({ x: 9, y: 3, opacity: 0.5, cell: 5 });
});

test('entities become objects with their fields, and spawn at their centres', async () => {
  const fieldInstances = [
    field('gold', 'Int', 5),
    field('locked', 'Bool', true),
    field('note', 'Multilines', null),
    field('glow', 'Color', '#FF8800'),
    field('loot', 'Array<LocalEnum.Item>', ['Key', null]),
    field('route', 'Array<Point>', [{ cx: 1, cy: 0 }]),
    field('opens', 'EntityRef', { entityIid: 'door', levelIid: 'iid-Cave' }),
    field('icon', 'Tile', { tilesetUid: 1, x: 1, y: 1, w: 8, h: 8 }),
    field('script', 'FilePath', 'lua\\chest.lua'),
    field('__proto__', 'String', 'plain'),
  ];
  const __tile = { tilesetUid: 1, x: 1, y: 1, w: 4, h: 4 };
  const entityInstances = [entity('chest', { fieldInstances, __tile, __tags: ['loot_box'] }), entity('door')];
  const { game, layers } = await open(oneLevel(layer('Things', { entityInstances, __pxTotalOffsetY: 100 })));
  const { properties } = layers[0].objects[0];
  expect(Object.fromEntries(Object.entries(properties).slice(0, -1))).toEqual({
    loot_box: true,
    gold: 5,
    locked: true,
    note: null,
    glow: '#ff8800',
    loot: ['Key', null],
    route: [{ column: 1, row: 0, x: 12, y: 104 }],
    opens: 'door',
    icon: { x: 1, y: 1, width: 8, height: 8 },
    script: 'lua/chest.lua',
  });
  expect(Object.entries(properties).at(-1)).toEqual(['__proto__', 'plain']);
  const map = game.tilemaps.spawn('game.ldtk', { templates: { Chest: [Body()] } });
  const chest = map.entityOf('chest');
  expect([Position, Box, Scale].map((each) => game.world.get(chest, each))).toEqual([
    { x: 16, y: 112 },
    { width: 16, height: 8 },
    { x: 2, y: 2 },
  ]);
  expect([chest, map.entityOf(properties.opens)].map((each) => game.world.has(each, Sprite))).toEqual([
    true,
    false,
  ]);
});

// Each piece is the rectangle of the image, and then its box. The entity is 12 by 4, about the middle of its bottom.
test.each([
  ['Stretch', ['0 0 8 8 > -6 -4 12 4']],
  ['FitInside', ['0 0 8 8 > -2 -4 4 4']],
  ['Cover', ['0 5.33 8 2.67 > -6 -4 12 4']],
  ['FullSizeCropped', ['0 4 8 4 > -4 -4 8 4']],
  ['FullSizeUncropped', ['0 0 8 8 > -4 -8 8 8']],
  ['Repeat', ['0 0 8 4 > -6 -4 8 4', '0 0 4 4 > 2 -4 4 4']],
  ['NineSlice', ['0 0 1 4 > -6 -4 1 4', '1 0 5 4 > -5 -4 5 4', '1 0 4 4 > 0 -4 4 4', '6 0 2 4 > 4 -4 2 4']],
])("an entity's tile is laid as %s", async (tileRenderMode, expected) => {
  const chest = entity('chest', { width: 12, height: 4, __tile: { tilesetUid: 1, x: 0, y: 0, w: 8, h: 8 } });
  const json = oneLevel(layer('Things', { entityInstances: [chest] }));
  Object.assign(json.defs.entities[0], { tileRenderMode, nineSliceBorders: [0, 2, 0, 1] });
  const { layers, shown } = await open(json);
  const words = (numbers) => numbers.map((number) => Number(number.toFixed(2))).join(' ');
  expect(
    layers[0].objects[0].pieces.map(
      ({ tile, box }) => `${words(shown(tile))} > ${words(Object.values(box))}`,
    ),
  ).toEqual(expected);
});

test('a background image is cropped and scaled, or repeated within the level', async () => {
  const __bgPos = { topLeftPx: [2, 0], scale: [2, 2], cropRect: [0, 1, 20, 16] };
  const background = (bgPos) =>
    open(project([level('Cave', [], { bgRelPath: 'sky.png', __bgPos, bgPos, bgPivotX: 0 })]));
  expect((await background('Cover')).layers).toMatchObject([
    {
      kind: 'image',
      offset: { x: 2, y: 0 },
      scale: { x: 2, y: 2 },
      crop: { x: 0, y: 1, width: 20, height: 16 },
    },
  ]);
  const { layers } = await background('Repeat');
  expect(layers[0].objects[0].pieces.map(({ box }) => [box.x, box.width])).toEqual([
    [0, 20],
    [20, 12],
  ]);
});

test('parallax is a speed, with or without scaling', async () => {
  const json = oneLevel(layer('Paint'), layer('Walls'));
  Object.assign(json.defs.layers[1], { parallaxFactorX: 0.25, parallaxScaling: false });
  Object.assign(json.defs.layers[2], { parallaxFactorX: 0.5, parallaxFactorY: 0.5, parallaxScaling: true });
  expect((await open(json)).layers.map(({ parallax, zoom, offset }) => [parallax, zoom, offset])).toEqual([
    [{ x: 0.75, y: 1 }, undefined, { x: 0, y: 0 }],
    [{ x: 0.5, y: 0.5 }, 0.5, { x: 8, y: 4 }],
  ]);
});

test('levels have their places, fields and neighbours, and spawn by name, iid or index', async () => {
  const east = level('East', [], {
    worldX: 500,
    worldY: 20,
    fieldInstances: [field('music', 'String', 'wind')],
    __neighbours: [{ levelIid: 'iid-Cave', dir: 'w' }],
  });
  const worlds = [
    { identifier: 'Over', worldLayout: 'LinearVertical', levels: [level('Cave', []), level('Deep', [])] },
    { identifier: 'Under', worldLayout: 'Free', levels: [east, level('Cave', [], { iid: 'other' })] },
  ];
  const { game, file } = await open(project([], { worlds, worldLayout: null }));
  expect(file.maps.slice(1, 3)).toMatchObject([
    { background: 0x102030, level: { world: 'Over', x: 0, y: 16 } },
    {
      properties: { music: 'wind' },
      level: { x: 500, y: 20, neighbours: [{ iid: 'iid-Cave', direction: 'w' }] },
    },
  ]);
  const spawn = (level) => file.maps.indexOf(game.tilemaps.spawn('game.ldtk', { level }).map);
  expect([undefined, 'East', 'other', 1, 3].map(spawn)).toEqual([0, 2, 3, 1, 3]);
  expect(() => spawn('West')).toThrow(
    'game.ldtk has no level "West"; its levels are: "Cave", "Deep", "East".',
  );
});

const SEPARATE = project([level('Cave', null, { externalRelPath: 'game\\Cave 100%.ldtkl' })]);

test('a level in a file of its own reads as one in the project, also as Windows saves it', async () => {
  const text = `\ufeff${JSON.stringify(level('Cave', [WALLS]), null, '\t').replaceAll('\n', '\r\n')}`;
  const { file } = await open(oneLevel(WALLS));
  for (const content of [text, new Uint8Array(Buffer.from(text, 'utf16le'))]) {
    expect((await open(SEPARATE, { 'game/Cave 100%.ldtkl': content })).file).toEqual(file);
  }
});

const edited = (json, edit) => {
  edit(json);
  return json;
};
const painted = (more) => oneLevel(layer('Paint', { gridTiles: [tile(0, 0, 0)], ...more }));
const withChest = (more) => oneLevel(layer('Things', { entityInstances: [entity('a1', more)] }));

test.each([
  [project([], { jsonVersion: '0.9.3' }), ': its version is "0.9.3", and Bolide reads version 1'],
  [project([]), ': it has no levels.'],
  [level('Cave', []), ': it is one level of LDtk, without its tilesets. Load the .ldtk file'],
  [SEPARATE, ', level "Cave", in "game\\\\Cave 100%.ldtkl": there is no such file.'],
  [
    painted({ __tilesetDefUid: 9 }),
    ', level "Cave", layer "Paint": its __tilesetDefUid is 9, and the project has no such tileset.',
  ],
  [
    painted({ __tilesetDefUid: 2 }),
    ', level "Cave", layer "Paint": its tileset "Icons" is LDtk\'s own set of icons',
  ],
  [
    painted({ gridTiles: [tile(0, 0, 8)] }),
    ', level "Cave", layer "Paint", tile number 1: it comes from (1, 21), where the tileset "Cave" has no tile.',
  ],
  [
    painted({ __type: 'Splines' }),
    ', level "Cave", layer "Paint": its __type is "Splines", and Bolide reads only',
  ],
  [
    painted({ __cWid: 1e5, __cHei: 1e5 }),
    ', level "Cave", layer "Paint": it has 10000000000 cells, and the limit is',
  ],
  [
    edited(painted(), ({ defs }) => Object.assign(defs.tilesets[0], { relPath: 'cave.aseprite' })),
    ', level "Cave", layer "Paint": its tileset "Cave" is an Aseprite file. Export it as a PNG',
  ],
  [
    edited(painted(), ({ defs }) => Object.assign(defs.tilesets[0], { pxWid: 1e7, pxHei: 1e7 })),
    ', defs, tileset "Cave": the project has 1000000000000 tiles by here',
  ],
  [
    oneLevel(layer('Zones', { intGridCsv: [1] })),
    ', level "Cave", layer "Zones": its intGridCsv has 1 values, and must have 4 × 2.',
  ],
  [
    oneLevel(layer('Zones', { intGridCsv: [0, 0, 0, 0, 0, 2, 0, 0] })),
    ', level "Cave", layer "Zones": column 1, row 1 has the value 2, which the layer does not define.',
  ],
  [
    withChest({ fieldInstances: [field('path', 'Curve', [])] }),
    ', level "Cave", layer "Things", entity "a1", field "path": its type is "Curve"',
  ],
  [
    edited(
      withChest({ width: 1e7, height: 1e7, __tile: { tilesetUid: 1, x: 0, y: 0, w: 1, h: 1 } }),
      ({ defs }) => Object.assign(defs.entities[0], { tileRenderMode: 'Repeat' }),
    ),
    ', level "Cave", layer "Things", entity "a1": the map has 100000040000005 objects by here',
  ],
])('a bad file is refused with its place and its reason: %#', async (json, message) => {
  await expect(open(json)).rejects.toThrow(`Cannot load "game.ldtk"${message}`);
});

test('whatever value is spoilt, the file loads and spawns, or is refused with a MapError', async () => {
  const chest = entity('a', {
    fieldInstances: [field('at', 'Point', { cx: 1, cy: 1 })],
    __tile: { tilesetUid: 1, x: 0, y: 0, w: 4, h: 4 },
  });
  const text = JSON.stringify(oneLevel(layer('Things', { entityInstances: [chest] }), WALLS));
  const random = createRandom(3);
  const places = (value) =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : [];
  let refused = 0;
  for (let round = 0; round < 400; round++) {
    const json = JSON.parse(text);
    const [owner, key] = random.pick(places(json));
    owner[key] = random.pick([null, -1, 0, 0.5, 1e7, 'x', [], {}, [null], true]);
    const opened = await open(json).catch((error) => error);
    if (opened instanceof MapError) refused++;
    else if (opened instanceof Error) throw opened;
    else opened.game.tilemaps.spawn('game.ldtk', { solid: ['ground'], templates: { Chest: [Body()] } });
  }
  expect(refused).toBeGreaterThan(100);
});
