import { describe, expect, test } from 'vitest';
import {
  Box,
  Camera,
  DrawOrder,
  Hidden,
  Layer,
  Position,
  Renderable,
  RenderTarget,
  Sprite,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';

const small = { width: 100, height: 100 };
const square = (x: number, y: number, fill = 0xff0000) =>
  [Position({ x, y }), Box({ width: 20, height: 20 }), Renderable({ fill })] as const;
const showing = (texture: string, layer = '') =>
  [Sprite({ texture }), Position({ x: 50, y: 50 }), DrawOrder({ layer })] as const;

async function decode(png: Blob) {
  const bitmap = await createImageBitmap(png);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context?.drawImage(bitmap, 0, 0);
  return {
    width: bitmap.width,
    at: (x: number, y: number) => [...(context?.getImageData(x, y, 1, 1).data ?? [])],
  };
}

describe.each(APIS)('on %s', (preference) => {
  test('nested targets reach the canvas in the same frame, also after a resize', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...small, preference });
    world.spawn(Layer({ name: 'hud', space: 'screen' }));
    world.spawn(...showing('outer', 'hud'));
    world.spawn(Layer({ name: 'frame' }), RenderTarget({ name: 'outer' }));
    world.spawn(...showing('map', 'frame'));
    const map = RenderTarget({ name: 'map', width: 40, height: 40 });
    const camera = world.spawn(Camera({ zoom: 0.5, background: 0x0000ff }), Position({ x: 1000 }), map);
    world.spawn(...square(1020, -20));
    const colors = () => {
      frame();
      return [colorAt(60, 40), colorAt(60, 60), colorAt(25, 50)];
    };
    expect(colors()).toEqual([0xff0000, 0x0000ff, 0]);

    const before = game.render.textures.get('map');
    world.set(camera, RenderTarget({ width: 60 }));
    expect(colors()).toEqual([0xff0000, 0x0000ff, 0x0000ff]);
    expect(before?.destroyed).toBe(true);

    world.add(camera, Hidden());
    world.set(camera, Position({ x: 0 }));
    expect(colors()).toEqual([0xff0000, 0x0000ff, 0x0000ff]);
  });

  test.each([
    [0, 0, 0],
    [0.25, 28, 0],
    [Number.POSITIVE_INFINITY, 255, 255],
  ])('a trail of %f s leaves %i after 0.1 s and %i at last', async (trail, soon, atLast) => {
    const { world, frame, colorAt } = await drawnGame({ ...small, preference });
    world.spawn(Layer({ name: 'sparks' }), RenderTarget({ name: 'sparks', trail }));
    world.spawn(...showing('sparks'));
    const spark = world.spawn(...square(20, 20), DrawOrder({ layer: 'sparks' }));
    frame();
    expect(colorAt(20, 20)).toBe(0xff0000);
    world.despawn(spark);
    for (let i = 0; i < 6; i++) frame(1);
    expect(Math.abs((colorAt(20, 20) >> 16) - soon)).toBeLessThanOrEqual(2);
    for (let i = 0; i < 30; i++) frame(0.5);
    expect(colorAt(20, 20) >> 16).toBe(atLast);
  });

  test('screenshots hold the canvas at its resolution, or a target with its alpha', async () => {
    const { game, world, frame } = await drawnGame({
      ...small,
      preference,
      resolution: 2,
      background: 0x0000ff,
    });
    await expect(game.render.screenshot()).rejects.toThrow(/nothing is drawn yet/);
    world.spawn(...square(20, 10), Renderable({ alpha: 0.5 }));
    world.spawn(
      Camera(),
      Position({ x: 20, y: 20 }),
      RenderTarget({ name: 'map', width: 40, resolution: 1 }),
    );
    frame();
    const half = expect.closeTo(127.5, -0.5);
    const canvas = await decode(await game.render.screenshot());
    expect([canvas.width, canvas.at(40, 20), canvas.at(40, 180)]).toEqual([
      200,
      [half, 0, half, 255],
      [0, 0, 255, 255],
    ]);
    const map = await decode(await game.render.screenshot('map'));
    expect([map.width, map.at(20, 40), map.at(20, 60)]).toEqual([40, [255, 0, 0, half], [0, 0, 0, 0]]);
    await expect(game.render.screenshot('mpa')).rejects.toThrow(/"mpa": no RenderTarget/);
  });
});

test('a cycle of targets is refused by name, and drawn once it is broken', async () => {
  const { world, frame, colorAt } = await drawnGame(small);
  for (const name of ['a', 'b']) world.spawn(Layer({ name }), RenderTarget({ name }));
  world.spawn(...showing('b', 'a'));
  const back = world.spawn(...showing('a', 'b'));
  world.spawn(...showing('a'));
  world.spawn(...square(20, 20), DrawOrder({ layer: 'b' }));
  world.spawn(...square(80, 80, 0x00ff00));
  expect(frame).toThrow(/"a" shows "b" shows "a"/);
  expect([colorAt(20, 20), colorAt(80, 80)]).toEqual([0, 0x00ff00]);
  world.despawn(back);
  frame();
  expect(colorAt(20, 20)).toBe(0xff0000);
});

test('a target is freed with its entity, and needs a name of its own and a sane size', async () => {
  const { game, world, frame } = await drawnGame(small);
  const camera = world.spawn(Camera(), RenderTarget({ name: 'map' }));
  frame();
  const texture = game.render.textures.get('map');
  world.despawn(camera);
  frame();
  expect([texture?.destroyed, game.render.textures.names()]).toEqual([true, []]);
  for (const name of ['', 'map', 'map']) world.spawn(Camera(), RenderTarget({ name }));
  world.spawn(Camera(), RenderTarget({ name: 'huge', width: 60_000 }));
  expect(frame).toThrow(/has no name[\s\S]*as another texture is[\s\S]*60000 pixels a side/);
});
