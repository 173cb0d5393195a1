import { AlphaFilter } from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import {
  Box,
  Camera,
  DrawOrder,
  Filters,
  Hidden,
  Position,
  Renderable,
  Rotation,
  Scale,
  Sprite,
  Viewport,
  WrapArea,
} from '../../components/index.ts';
import { Local } from '../../src/index.ts';
import { assets } from '../../systems/assets/index.ts';
import type { RenderOptions } from '../../systems/render/index.ts';
import { tilemaps } from '../../systems/tilemaps/index.ts';
import { APIS, drawnGame } from '../support/drawn-game.ts';

const [RED, GREEN, BLUE, YELLOW] = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00];

/** Four tiles of 10 pixels with no gap between them, numbered from 1. */
const SHEET = (() => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 20, height: 20 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (const [index, color] of ['#f00', '#0f0', '#00f', '#ff0'].entries()) {
    context.fillStyle = color;
    context.fillRect((index % 2) * 10, (index >> 1) * 10, 10, 10);
  }
  return canvas.toDataURL();
})();
const TILESET = { tilewidth: 10, tileheight: 10, image: SHEET, imagewidth: 20, imageheight: 20 };
/** Tiles 5 to 8 lie a cell to the right of their own, so a layer that has one is drawn with a quad for each cell. */
const SHIFTED = { ...TILESET, firstgid: 5, tileoffset: { x: 10, y: 0 } };

const tiles = (side: number, tileAt: (column: number, row: number) => number, more = {}) => ({
  type: 'tilelayer',
  name: 'Ground',
  width: side,
  height: side,
  data: Array.from({ length: side * side }, (_, at) => tileAt(at % side, Math.floor(at / side))),
  ...more,
});

async function mapGame(options: RenderOptions, layers: object[], more: object = {}) {
  const drawn = await drawnGame({ background: 0, ...options });
  const side = (layers[0] as { width?: number }).width ?? 20;
  const map = {
    orientation: 'orthogonal',
    width: side,
    height: side,
    tilewidth: 10,
    tileheight: 10,
    tilesets: [{ ...TILESET, firstgid: 1 }, SHIFTED],
    layers,
    ...more,
  };
  const files = await drawn.game.addPlugin(assets());
  const maps = await drawn.game.addPlugin(tilemaps({ read: () => JSON.stringify(map) }));
  const spawn = async () => {
    await maps.load('map.tmj');
    return maps.spawn('map.tmj');
  };
  const colors = (): Set<number> => {
    const bytes = drawn.pixels();
    const found = new Set<number>();
    for (let at = 0; at < bytes.length; at += 4)
      found.add((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]);
    return found;
  };
  return { ...drawn, files, maps, spawn, colors };
}

describe.each(APIS)('on %s', (preference) => {
  test.each([
    ['flat', 2],
    ['shifted', 6],
  ])(
    'a %s layer has no seams and no colour of a neighbouring tile, at any zoom, turn and distance',
    async (_, tile) => {
      const { world, frame, spawn, colors } = await mapGame({ preference }, [tiles(400, () => tile)]);
      await spawn();
      const camera = world.spawn(Local(), Position(), Rotation(), Camera());
      for (const [index, zoom] of [0.37, 1, 1.5, 2.71, 7.3].entries()) {
        world.set(camera, Position({ x: 3000.5 + index / 7, y: 2000.25 - index / 3 }));
        world.set(camera, Rotation({ angle: index === 3 ? 0.4 : 0 }));
        world.set(camera, Camera({ zoom }));
        frame();
        expect(colors()).toEqual(new Set([GREEN]));
      }
    },
  );

  test('each camera sees its own cells, and its own parallax', async () => {
    const stripe = (tile: number, at: number) => (column: number) => (column === at ? tile : 0);
    const { world, frame, spawn, colorAt } = await mapGame({ preference }, [
      tiles(100, (column) => (column < 50 ? 7 : 8)),
      tiles(100, stripe(1, 10), { parallaxx: 0.5 }),
      tiles(100, stripe(6, 39), { parallaxx: 0.5 }),
    ]);
    await spawn();
    world.spawn(Local(), Position({ x: 200, y: 500 }), Camera(), Viewport({ height: 0.5 }));
    world.spawn(Local(), Position({ x: 840, y: 500 }), Camera(), Viewport({ y: 0.5, height: 0.5 }));
    frame();
    expect([99, 100, 109, 110].map((x) => colorAt(x, 50))).toEqual([BLUE, RED, RED, BLUE]);
    expect([79, 80, 89, 90].map((x) => colorAt(x, 150))).toEqual([YELLOW, GREEN, GREEN, YELLOW]);
  });

  test.each([
    ['flat', 0, 0],
    ['shifted', 4, 10],
  ])(
    'a %s layer continues across the corner of a world that wraps, and no cell is drawn twice',
    async (_, first, shift) => {
      const quarters = tiles(60, (column, row) => first + 1 + +(column >= 30) + 2 * +(row >= 30), {
        opacity: 0.6,
      });
      const { world, frame, spawn, colorAt, colors } = await mapGame({ preference, antialias: false }, [
        quarters,
      ]);
      Object.assign(world.resource(WrapArea), { x: -100, y: 0, width: 600, height: 600 });
      await spawn();
      const camera = world.spawn(Local(), Position({ x: shift, y: 0 }), Camera());
      frame();
      expect([colorAt(99, 99), colorAt(100, 99), colorAt(99, 100), colorAt(100, 100)]).toEqual([
        0x999900, 0x000099, 0x009900, 0x990000,
      ]);
      for (const zoom of [1, 0.25]) {
        world.set(camera, Position({ x: -80, y: 20 }));
        world.set(camera, Camera({ zoom }));
        frame();
        expect(colors()).toEqual(new Set([0x999900, 0x000099, 0x009900, 0x990000]));
      }
    },
  );

  test('the picture follows changed tiles, also when a tile needs another kind of mesh, and a rollback', async () => {
    const { game, frame, spawn, colorAt } = await mapGame({ preference }, [tiles(20, () => 0)]);
    const level = await spawn();
    const before = game.checkpoint();
    const shown = [1, 2, 7].map((tile) => {
      level.setTile('Ground', { column: 3, row: 17 }, tile);
      frame();
      return [colorAt(35, 175), colorAt(45, 175)];
    });
    expect(shown).toEqual([
      [RED, 0],
      [GREEN, 0],
      [0, BLUE],
    ]);
    game.rollback(before);
    frame();
    expect(colorAt(45, 175)).toBe(0);
  });
});

test('an isometric map that is seen from far away still covers its diamond', async () => {
  const iso = { orientation: 'isometric', tileheight: 6 };
  const { world, frame, spawn, ink } = await mapGame({ antialias: false }, [tiles(760, () => 1)], iso);
  const { bounds } = await spawn();
  world.spawn(Local(), Position({ x: bounds.width / 2, y: bounds.height / 2 }), Camera({ zoom: 0.025 }));
  frame();
  expect(ink().area / ((bounds.width * bounds.height * 0.025 ** 2) / 2)).toBeCloseTo(1, 1);
});

test('layers lie behind other entities unless their z says otherwise, and follow the components of the map', async () => {
  const above = { name: 'Roof', properties: [{ name: 'z', type: 'int', value: 1 }] };
  const { game, world, frame, spawn, colorAt } = await mapGame({}, [
    tiles(10, () => 1),
    tiles(10, (column) => +(column < 5) * 2, above),
  ]);
  world.spawn(Position({ x: 50, y: 50 }), Box({ width: 40, height: 40 }), Renderable({ fill: BLUE }));
  const level = await spawn();
  const row = () => {
    frame();
    return [40, 60, 90, 150].map((x) => colorAt(x, 50));
  };
  expect(row()).toEqual([GREEN, BLUE, RED, 0]);
  level.setStyle('Roof', { visible: false });
  expect(row()).toEqual([BLUE, BLUE, RED, 0]);
  world.add(level.entity, DrawOrder({ z: 9 }), Scale({ x: 2, y: 1 }));
  expect(row()).toEqual([RED, RED, RED, RED]);
  game.render.filters.set('dim', new AlphaFilter({ alpha: 0.6 }));
  world.add(level.entity, Filters({ names: ['dim'] }));
  expect(row()[3]).toBe(0x990000);
  world.add(level.entity, Hidden());
  expect(row()).toEqual([BLUE, BLUE, 0, 0]);
});

test('an animated tile plays each frame for its duration, in cells and on objects', async () => {
  const animation = [
    { tileid: 1, duration: 100 },
    { tileid: 2, duration: 50 },
  ];
  const tilesets = [{ ...TILESET, firstgid: 1, tiles: [{ id: 0, animation }] }];
  const objects = { type: 'objectgroup', objects: [{ gid: 1, x: 100, y: 110 }] };
  const { frame, spawn, colorAt } = await mapGame({}, [tiles(2, () => 1), objects], { tilesets });
  await spawn();
  const shown = [0, 5, 2, 1, 2].map((steps) => {
    frame(steps);
    expect(colorAt(105, 105)).toBe(colorAt(5, 5));
    return colorAt(5, 5);
  });
  expect(shown).toEqual([GREEN, GREEN, BLUE, BLUE, GREEN]);
});

test('tiles may be stretched or fitted to the grid, and text objects are written', async () => {
  const sized = (firstgid: number, fillmode: string) => ({
    ...TILESET,
    firstgid,
    tilerendersize: 'grid',
    fillmode,
  });
  const text = {
    x: 100,
    y: 100,
    width: 90,
    height: 40,
    text: { text: 'Exit', color: '#ff0000', pixelsize: 30 },
  };
  const { frame, spawn, colorAt, ink } = await mapGame(
    {},
    [tiles(2, (column, row) => [2, 7, 0, 0][row * 2 + column]), { type: 'objectgroup', objects: [text] }],
    { tilewidth: 40, tileheight: 20, tilesets: [sized(1, 'stretch'), sized(5, 'preserve-aspect-fit')] },
  );
  await spawn();
  frame();
  expect([0, 39, 49, 50, 69, 70].map((x) => colorAt(x, 19))).toEqual([GREEN, GREEN, 0, BLUE, BLUE, 0]);
  const { area, x, y } = ink();
  expect(area).toBeGreaterThan(100);
  expect([x, y].every((centre) => centre > 105 && centre < 150)).toBe(true);
});

test('a repeating image scrolls by its parallax, in whole pixels for pixel art', async () => {
  const sky = { type: 'imagelayer', image: SHEET, repeatx: true, parallaxx: 0.3, parallaxy: 0 };
  const { world, frame, spawn, colorAt, colors } = await mapGame({ pixelArt: true }, [sky]);
  await spawn();
  world.spawn(Local(), Position({ x: -100_011, y: 777 }), Camera());
  frame();
  expect([102, 103, 112, 113].map((x) => colorAt(x, 105))).toEqual([GREEN, RED, RED, GREEN]);
  expect(colors()).toEqual(new Set([0, RED, GREEN, BLUE, YELLOW]));
});

test('a map comes back after a lost context, with the changes made meanwhile', async () => {
  const keyed = [{ ...TILESET, firstgid: 1, transparentcolor: '#ffff00' }];
  const { game, gl, frame, spawn, colorAt } = await mapGame({}, [tiles(20, () => 1)], { tilesets: keyed });
  const level = await spawn();
  frame();
  const extension = gl.getExtension('WEBGL_lose_context');
  const event = (name: string) =>
    new Promise((resolve) => game.render.canvas.addEventListener(name, () => setTimeout(resolve)));
  extension?.loseContext();
  await event('webglcontextlost');
  level.setTile('Ground', { column: 0, row: 0 }, 2);
  frame();
  extension?.restoreContext();
  await event('webglcontextrestored');
  frame();
  expect([colorAt(5, 5), colorAt(195, 195)]).toEqual([GREEN, RED]);
});

test.each(APIS)(
  'on %s, the last map of a file frees its images and entities, and the next loads them again',
  async (preference) => {
    const objects = { type: 'objectgroup', objects: [{ gid: 2, type: 'Coin', x: 100, y: 110 }] };
    const { game, world, files, maps, frame, colorAt } = await mapGame({ preference }, [
      tiles(5, () => 1),
      objects,
    ]);
    const warn = vi.spyOn(console, 'warn');
    await maps.load('map.tmj');
    const levels = [maps.spawn('map.tmj', { templates: { Coin: [] } }), maps.spawn('map.tmj', { x: 50 })];
    frame();
    expect([world.query(Sprite).size, colorAt(105, 105), colorAt(155, 105)]).toEqual([1, GREEN, GREEN]);
    const { source } = files.texture(SHEET) ?? {};
    levels[0].despawn();
    frame();
    expect([colorAt(5, 5), colorAt(55, 5)]).toEqual([0, RED]);
    levels[1].despawn();
    frame();
    await expect.poll(() => source?.destroyed).toBe(true);
    expect([world.query(Position).size, game.render.textures.names()]).toEqual([0, []]);

    maps.spawn('map.tmj');
    await expect.poll(() => [frame(), colorAt(5, 5)][1]).toBe(RED);
    expect(warn.mock.calls).toEqual([]);
    warn.mockRestore();
  },
);

test('a missing image fails the load with its place, and leaves no other image held', async () => {
  const gone = { ...TILESET, name: 'rocks', firstgid: 5, image: '/tests/tilemaps/tiled/orthogonal.tmx' };
  const { files, spawn } = await mapGame({}, [tiles(1, () => 1)], {
    tilesets: [{ ...TILESET, firstgid: 1 }, gone],
  });
  await expect(spawn()).rejects.toThrow(
    /^Cannot load "map.tmj", tileset "rocks", image ".*": it is not an image/,
  );
  expect(files.texture(SHEET)).toBeUndefined();
});

test('an image that has been resized since its tileset was saved is cut as Tiled cuts it, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const tilesets = [{ ...TILESET, firstgid: 1, imagewidth: 10, imageheight: 50 }];
  const { frame, spawn, colorAt } = await mapGame({}, [tiles(5, (column) => column + 1)], { tilesets });
  await spawn();
  frame();
  expect([5, 15, 25, 35, 45].map((x) => colorAt(x, 5))).toEqual([RED, GREEN, BLUE, YELLOW, 0]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('is 20 by 20 pixels'));
  warn.mockRestore();
});
