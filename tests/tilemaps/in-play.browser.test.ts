import { createRuntime, Local } from 'bolide';
import { assets } from 'bolide/assets';
import { Camera, Position } from 'bolide/components';
import { render } from 'bolide/render';
import { defineScene, scenes } from 'bolide/scenes';
import { tilemaps } from 'bolide/tilemaps';
import { expect, onTestFinished, test, vi } from 'vitest';
import { canvasPixels } from '../support/drawn-game.ts';
import { readFrom } from '../support/tile-maps.ts';
import { entity, layer, level, project, tile } from './ldtk-project.ts';

const COLORS = ['#ff0000', '#00ff00', '#0000ff', '#ffff00'];
const BACKGROUND = '#102030';

/** The sheet of `project`, with a flat colour for each tile of its first row. */
function sheetUrl(): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  const context = canvas.getContext('2d');
  for (const [id, fillStyle] of COLORS.entries())
    Object.assign(context, { fillStyle }).fillRect(1 + id * 10, 1, 8, 8);
  return canvas.toDataURL();
}

async function start(layers, edit = (_json) => {}, ...plugins) {
  const json = project([level('Cave', layers)]);
  const url = sheetUrl();
  json.defs.tilesets[0].relPath = url;
  edit(json);
  const game = await createRuntime({
    plugins: [
      assets(),
      render({ width: 32, height: 16, resolution: 1, pixelArt: true, background: 0 }),
      tilemaps({ read: readFrom({ 'game.ldtk': JSON.stringify(json) }) }),
      ...plugins,
    ],
  });
  onTestFinished(() => game.destroy());
  game.ticker.paused = true;
  /** Draws a frame, and gives the colour in the middle of each cell of a row. */
  const row = (index: number): string[] => {
    game.frame(0);
    const pixels = canvasPixels(game.render.canvas);
    return [4, 12, 20, 28].map((x) => {
      const at = ((11 - index * 8) * 32 + x) * 4;
      return `#${[...pixels.subarray(at, at + 3)].map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    });
  };
  return { game, row, hasImage: () => game.assets.texture(url) !== undefined };
}

const WALLS = layer('Walls', {
  intGridCsv: [1, 1, 1, 0, 0, 0, 0, 0],
  autoLayerTiles: [tile(0, 0, 0), tile(8, 0, 0), tile(16, 0, 0), tile(16, 0, 1)],
});

test("an IntGrid's picture follows changes, rollbacks and styles", async () => {
  const { game, row } = await start([layer('Zones', { intGridCsv: [0, 0, 0, 0, 4, 0, 0, 0] }), WALLS]);
  await game.tilemaps.load('game.ldtk');
  const map = game.tilemaps.spawn('game.ldtk');
  const [red, green, blue] = COLORS;
  expect([row(0), row(1)[0]]).toEqual([[red, red, green, BACKGROUND], blue]);
  const point = game.checkpoint();
  map.setTile('Walls', { column: 2, row: 0 }, undefined);
  map.setTile('Walls', { column: 3, row: 0 }, 'dirt');
  map.setStyle('Zones', { visible: false });
  expect([row(0), row(1)[0]]).toEqual([[red, red, BACKGROUND, red], BACKGROUND]);
  game.rollback(point);
  expect([row(0), row(1)[0]]).toEqual([[red, red, green, BACKGROUND], blue]);
});

test('an entity is drawn by the map, or as a sprite that moves once it has a template', async () => {
  const chest = entity('chest', {
    px: [12, 16],
    width: 24,
    __tile: { tilesetUid: 1, x: 31, y: 1, w: 8, h: 8 },
  });
  const { game, row } = await start([layer('Things', { entityInstances: [chest] })]);
  await game.tilemaps.load('game.ldtk');
  const plain = game.tilemaps.spawn('game.ldtk');
  expect(row(1)).toEqual([BACKGROUND, COLORS[3], BACKGROUND, BACKGROUND]);
  plain.despawn();
  const map = game.tilemaps.spawn('game.ldtk', { templates: { Chest: [] } });
  game.world.edit(map.entityOf('chest'), Position).x += 16;
  expect(row(1)).toEqual([BACKGROUND, BACKGROUND, BACKGROUND, COLORS[3]]);
});

test('a layer with scaled parallax shrinks towards the camera', async () => {
  const paint = layer('Paint', { __cWid: 8, __cHei: 4, gridTiles: [tile(16, 8, 1)] });
  const { game, row } = await start([paint], ({ defs }) =>
    Object.assign(defs.layers[2], { parallaxFactorX: 0.5, parallaxFactorY: 0.5, parallaxScaling: true }),
  );
  await game.tilemaps.load('game.ldtk');
  game.tilemaps.spawn('game.ldtk');
  // The tile's centre is 8 pixels right of the camera and 8 below it. Both are halved.
  game.world.spawn(Local(), Position({ x: 12, y: 4 }), Camera());
  expect(row(1)).toEqual([BACKGROUND, BACKGROUND, COLORS[1], BACKGROUND]);
});

test.each([
  ['lists it', ['game.ldtk']],
  ['finds it loaded', []],
])("a scene that %s frees a map's images on leaving, and they come back with a rollback", async (_, maps) => {
  const Level = defineScene({ name: 'level', maps, enter: () => void game.tilemaps.spawn('game.ldtk') });
  const { game, row, hasImage } = await start([WALLS], undefined, scenes([Level]));
  if (maps.length === 0) await game.tilemaps.load('game.ldtk');
  for (let visit = 0; visit < 2; visit++) {
    await game.scenes.enter(Level);
    game.step();
    expect([row(0)[0], hasImage()]).toEqual([COLORS[0], true]);
  }
  const point = game.checkpoint();
  game.scenes.leave();
  game.step();
  expect([row(0)[0], hasImage(), game.world.size]).toEqual(['#000000', false, 0]);
  game.rollback(point);
  await vi.waitFor(() => expect(row(0)[0]).toBe(COLORS[0]));
});

test.each(['preloaded', 'loaded later'])(
  'a map that is %s is drawn though the plugin comes before render',
  async (when) => {
    const json = project([level('Cave', [WALLS])]);
    json.defs.tilesets[0].relPath = sheetUrl();
    const read = readFrom({ 'game.ldtk': JSON.stringify(json) });
    const game = await createRuntime({
      plugins: [
        tilemaps({ read, preload: when === 'preloaded' ? 'game.ldtk' : [] }),
        assets(),
        render({ width: 32, height: 16, resolution: 1, pixelArt: true }),
      ],
    });
    const cornerOfFrame = () => {
      game.frame(0);
      const at = (11 * 32 + 4) * 4;
      return [...canvasPixels(game.render.canvas).subarray(at, at + 3)];
    };
    if (when === 'loaded later') await game.tilemaps.load('game.ldtk');
    game.tilemaps.spawn('game.ldtk');
    if (when === 'loaded later') expect(cornerOfFrame()).toEqual([255, 0, 0]);
    else await expect.poll(cornerOfFrame).toEqual([255, 0, 0]);
    await game.destroy();
  },
);
