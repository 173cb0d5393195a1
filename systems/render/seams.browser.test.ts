import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { Box, Camera, Polygon, Position, Renderable, Rotation, Sprite } from '../../components/index.ts';
import { APIS, colorsIn, drawnGame } from '../../tests/support/drawn-game.ts';

const SIZE = { width: 48, height: 48 };
/** Where a camera may be: its x and y, and its zoom. */
const VIEWS = [
  [0.5, 0.5, 1],
  [0.25, 0.7, 1],
  [0.3, 0.1, 1.37],
  [0.5, 0, 2.5],
  [0.2, 0.9, 0.61],
];

/** A green frame of 8 pixels in the middle of a red sheet. */
function greenFrame(options = {}) {
  const source = new CanvasSource({ width: 24, height: 24, ...options });
  const { context2D: brush, resolution } = source;
  brush.scale(resolution, resolution);
  brush.fillStyle = 'red';
  brush.fillRect(0, 0, 24, 24);
  brush.fillStyle = 'lime';
  brush.fillRect(8, 8, 8, 8);
  return { source, frame: new Rectangle(8, 8, 8, 8) };
}

describe.each(APIS)('on %s', (preference) => {
  /** The colours that show in any of `VIEWS`, with a wall of `brick` that fills the picture. */
  async function wallColors(brick, { angle = 0, ...options } = {}) {
    const { game, world, frame, pixels } = await drawnGame({ preference, ...SIZE, ...options });
    game.render.textures.set('green', new Texture(greenFrame()));
    for (let i = 0; i < 16 * 16; i++) {
      world.spawn(Position({ x: (i % 16) * 8 - 60, y: (i >> 4) * 8 - 60 }), ...brick);
    }
    const camera = world.spawn(Camera(), Position(), Rotation({ angle }));
    const seen = VIEWS.flatMap(([x, y, zoom]) => {
      world.set(camera, Position({ x, y }), Camera({ zoom }));
      frame();
      return colorsIn(pixels());
    });
    return [...new Set(seen)];
  }

  test('a frame of a sheet with no padding shows only its own pixels', async () => {
    const { game, world, frame, pixels } = await drawnGame({ preference, ...SIZE, antialias: true });
    const textures = [greenFrame(), { ...greenFrame(), rotate: 2 }, greenFrame({ resolution: 2 })];
    for (const [i, options] of textures.entries()) {
      game.render.textures.set(`${i}`, new Texture(options));
      world.spawn(Position({ x: i * 9 - 9 }), Rotation({ angle: i / 3 }), Sprite({ texture: `${i}` }));
    }
    const camera = world.spawn(Camera(), Position());
    for (const [x, y, zoom] of VIEWS) {
      world.set(camera, Position({ x, y }), Camera({ zoom }));
      frame();
      const colors = colorsIn(pixels());
      expect(colors).toContain(0x00ff00);
      expect(colors.filter((color) => color >> 16 > 0)).toEqual([]);
    }
  });

  const box = Box({ width: 8, height: 8 });
  const green = Renderable({ fill: 0x00ff00 });
  test.each([
    ['boxes', [box, green], {}],
    ['boxes turned by a quarter', [box, green, Rotation({ angle: Math.PI / 2 })], {}],
    ['boxes under a turned camera', [box, green], { angle: 0.3 }],
    [
      'polygons with a stroke of their own colour',
      [
        Polygon({ sides: 4, radius: 32 ** 0.5 }),
        Rotation({ angle: Math.PI / 4 }),
        Renderable({ fill: 0x00ff00, stroke: 0x00ff00 }),
      ],
      {},
    ],
    ['sprites', [Sprite({ texture: 'green' })], {}],
    ['sprites of pixel art', [Sprite({ texture: 'green' })], { pixelArt: true }],
  ])('flush %s make a solid wall', async (_, brick, options) => {
    expect(await wallColors(brick, options)).toEqual([0x00ff00]);
  });

  test('flush boxes that are half transparent make an even wall', async () => {
    expect(await wallColors([box, Renderable({ fill: 0x00ff00, alpha: 0.6 })])).toEqual([0x009900]);
  });
});
