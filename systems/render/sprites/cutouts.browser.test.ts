import { CanvasSource, groupD8, Rectangle, Texture } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Box,
  Glow,
  Position,
  Renderable,
  Rotation,
  Scale,
  Sprite,
  SpriteAnimation,
} from '../../../components/index.ts';
import { polygonCorners } from '../../../src/geometry/index.ts';
import { APIS, colorsIn, drawnGame } from '../../../tests/support/drawn-game.ts';
import { carve, shatter, slice } from '../../fracture/index.ts';

const CENTER = { x: 100, y: 100 };

/** A game with textures from one image of 64 by 64, in which each square of 8 pixels has its own colour. */
async function cutoutGame(options: Parameters<typeof drawnGame>[0]) {
  const drawn = await drawnGame({ background: 0, ...options });
  const source = new CanvasSource({ width: 64, height: 64 });
  for (let square = 0; square < 64; square++) {
    const [column, row] = [square % 8, square >> 3];
    source.context2D.fillStyle = `rgb(${45 + column * 30} ${45 + row * 30} 128)`;
    source.context2D.fillRect(column * 8, row * 8, 8, 8);
  }
  const { textures } = drawn.game.render;
  textures.set('whole', new Texture({ source }));
  textures.set('first', new Texture({ source, frame: new Rectangle(0, 0, 32, 32) }));
  textures.set('last', new Texture({ source, frame: new Rectangle(32, 32, 32, 32) }));
  const packed = { orig: new Rectangle(0, 0, 64, 64), trim: new Rectangle(4, 20, 48, 32), rotate: groupD8.S };
  textures.set('packed', new Texture({ source, frame: new Rectangle(8, 8, 32, 48), ...packed }));
  const picture = (): Uint8Array => {
    drawn.frame();
    return drawn.pixels();
  };
  return { ...drawn, picture };
}

const differing = (a: Uint8Array, b: Uint8Array): number =>
  a.filter((value, at) => Math.abs(value - b[at]) > 12).length / 3;

describe.each(APIS)('on %s', (preference) => {
  test.each([
    ['a plain sprite', [Sprite({ texture: 'whole' })], {}],
    [
      'one that is turned, flipped and off its centre',
      [Sprite({ texture: 'whole', flipX: true, anchorX: 0.3 }), Rotation({ angle: 0.5 })],
      {},
    ],
    [
      'one that is scaled and mirrored',
      [Sprite({ texture: 'first', flipY: true }), Scale({ x: -2.5, y: 2 })],
      {},
    ],
    ['a frame that its atlas has trimmed and turned', [Sprite({ texture: 'packed' })], {}],
    ['pixel art', [Sprite({ texture: 'whole' })], { pixelArt: true }],
  ])('the pieces of %s make up its picture', async (_, components, options) => {
    const { world, picture } = await cutoutGame({ preference, ...options });
    const pane = world.spawn(Position(CENTER), Box({ width: 120, height: 120 }), ...components);
    const whole = picture();
    expect(colorsIn(whole).length).toBeGreaterThan(15);
    const pieces = shatter(world, pane, { at: { x: 110, y: 90 } }).flatMap((piece) =>
      shatter(world, piece, { pieces: 2 }),
    );
    // Pixel art puts each piece on a whole pixel, which opens some cracks.
    expect(differing(picture(), whole)).toBeLessThan('pixelArt' in options ? 900 : 15);
    for (const piece of pieces) world.despawn(piece);
    expect(colorsIn(picture())).toEqual([0]);
  });

  test('a piece takes its part of the picture with it, among other textures, and plays its animation', async () => {
    const { game, world, frame, colorAt } = await cutoutGame({ preference });
    game.render.textures.set('white', Texture.WHITE);
    world.spawn(Position({ x: 5, y: 5 }), Sprite({ texture: 'white' }));
    const animation = SpriteAnimation({ frames: ['first', 'last'], rate: 6 });
    const tile = world.spawn(Position(CENTER), Box({ width: 32, height: 32 }), Sprite(), animation);
    const [, right] = slice(world, tile, { x: 108, y: 0 }, { x: 108, y: 200 });
    world.edit(right, Position).x += 50;
    frame();
    expect([colorAt(104, 88), colorAt(112, 88), colorAt(162, 88), colorAt(154, 88)]).toEqual([
      0x692d80, 0, 0x872d80, 0,
    ]);
    expect(game.render.bounds(right).width).toBeCloseTo(8, 1);
    for (let step = 0; step < 12; step++) frame(1);
    expect([colorAt(162, 88), colorAt(154, 88)]).toEqual([0xffa580, 0]);
  });

  test.each([
    ['sprite', [Sprite({ texture: 'whole' })]],
    ['shape', [Renderable({ fill: 0x808080, stroke: 0xffffff })]],
    ['bare line with a glow', [Renderable({ fill: -1, stroke: 0xffffff }), Glow({ radius: 4 })]],
  ])('a hole in a %s shows no slit', async (_, components) => {
    const { world, picture, colorAt } = await cutoutGame({ preference });
    const wall = world.spawn(Position(CENTER), Box({ width: 64, height: 64 }), ...components);
    const rowAbove = () => Array.from({ length: 40 }, (_, x) => colorAt(80 + x, 84));
    picture();
    const before = rowAbove();
    carve(world, wall, polygonCorners({ sides: 9, radius: 14 }, { x: 100, y: 112 }));
    picture();
    expect([colorAt(100, 112), rowAbove()]).toEqual([0, before]);
  });
});
