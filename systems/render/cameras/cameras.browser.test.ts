import { Graphics } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Box,
  Camera,
  CameraLimits,
  Circle,
  DrawOrder,
  Follow,
  Hidden,
  Layer,
  Position,
  Renderable,
  Rotation,
  Shake,
  teleport,
  Velocity,
  Viewport,
} from '../../../components/index.ts';
import { Local, NO_ENTITY } from '../../../src/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';
import { motion } from '../../motion/index.ts';
import { moveOrigin, origin } from '../../origin/index.ts';
import { wrap } from '../../wrap/index.ts';

const small = { width: 100, height: 100 };
const square = (x: number, y: number, fill = 0xff0000, side = 10) =>
  [Position({ x, y }), Box({ width: side, height: side }), Renderable({ fill })] as const;
const near = (x: number, y: number) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

describe.each(APIS)('on %s', (preference) => {
  test('a camera pans, zooms and turns the world, and leaves screen layers alone', async () => {
    const { game, world, frame, ink, colorAt } = await drawnGame({ ...small, preference });
    world.spawn(Layer({ name: 'hud', order: 1, space: 'screen' }));
    world.spawn(...square(10, 10, 0x0000ff), DrawOrder({ layer: 'hud' }));
    world.spawn(...square(1015, 500));
    game.render.worldStage.addChild(new Graphics().rect(980, 495, 10, 10).fill(0x00ff00));
    world.spawn(Camera({ zoom: 2 }), Position({ x: 1000, y: 500 }), Rotation({ angle: Math.PI / 2 }));
    frame();
    expect(ink()).toEqual({ area: expect.closeTo(400, -1), ...near(50, 20) });
    expect([colorAt(10, 10), colorAt(50, 80)]).toEqual([0x0000ff, 0x00ff00]);
    expect(game.render.toScreen({ x: 1015, y: 500 })).toEqual(near(50, 20));
    expect(game.render.toWorld({ x: 50, y: 20 })).toEqual(near(1015, 500));
  });

  test('viewports show their own layers, clipped, between a backdrop and the HUD', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...small, preference });
    world.spawn(Layer({ name: 'sky', order: -1, space: 'screen' }));
    world.spawn(Layer({ name: 'secret', order: 1 }));
    world.spawn(Layer({ name: 'hud', order: 2, space: 'screen' }));
    world.spawn(...square(50, 50, 0x111111, 100), DrawOrder({ layer: 'sky' }));
    world.spawn(...square(50, 5, 0x0000ff), DrawOrder({ layer: 'hud' }));
    world.spawn(...square(20, 0, 0xff0000, 30));
    world.spawn(...square(0, 30, 0x00ff00), DrawOrder({ layer: 'secret' }));
    const left = world.spawn(Camera(), Position(), Viewport({ width: 0.5 }));
    const right = world.spawn(
      Camera({ layers: [''], background: 0x444444 }),
      Position(),
      Viewport({ x: 0.5 }),
    );
    frame();
    const points = [
      [45, 50],
      [52, 50],
      [95, 50],
      [25, 80],
      [75, 80],
      [5, 5],
      [52, 5],
    ];
    expect(points.map(([x, y]) => colorAt(x, y))).toEqual([
      0xff0000, 0x444444, 0xff0000, 0x00ff00, 0x444444, 0x111111, 0x0000ff,
    ]);
    expect(game.render.toWorld({ x: 95, y: 50 })).toEqual(near(20, 0));
    expect(game.render.toScreen({ x: 20, y: 0 }, right)).toEqual(near(95, 50));
    const hits = game.render
      .layersAt({ x: 25, y: 80 })
      .map(({ layer, camera, point }) => [layer, camera, point.y]);
    expect(hits).toEqual([
      ['hud', NO_ENTITY, 80],
      ['secret', left, 30],
      ['', left, 30],
      ['sky', NO_ENTITY, 80],
    ]);

    world.add(right, Hidden());
    frame();
    expect([colorAt(45, 50), colorAt(95, 50)]).toEqual([0xff0000, 0x111111]);
  });
});

test.each([0, 0.05])(
  'at 144 Hz, a camera with a lag of %f s holds its target still across a wrap',
  async (lag) => {
    const { game, world, frame, ink } = await drawnGame(small);
    await game.addPlugin(motion());
    await game.addPlugin(wrap({ width: 300, height: 300 }));
    const ship = world.spawn(
      Position({ x: 100, y: 20 }),
      Velocity({ x: 400 }),
      Circle({ radius: 6 }),
      Renderable(),
    );
    const camera = world.spawn(Local(), Camera(), Follow({ target: ship, lag }));
    frame();
    for (let i = 0; i < 5; i++) frame(5);
    for (let i = 0; i < 30; i++) {
      frame((60 / 144) * (i % 3 === 0 ? 1.4 : 0.8));
      const { x, y, area } = ink();
      expect(Math.hypot(x - 50 - 400 * lag, y - 50)).toBeLessThan(0.1);
      expect(area).toBeCloseTo(Math.PI * 36, -1);
    }
    const { x } = world.get(ship, Position);
    expect(x).toBeLessThan(100);
    expect(Math.abs(world.get(camera, Position).x + 400 * lag - x)).toBeLessThan(7);
  },
);

test('a camera at the corner of a wrapping world sees the far sides', async () => {
  const { game, world, frame, ink } = await drawnGame(small);
  await game.addPlugin(wrap({ width: 300, height: 300 }));
  world.spawn(...square(280, 290));
  world.spawn(Camera(), Position({ x: 5, y: 5 }));
  frame();
  expect(ink()).toMatchObject(near(25, 35));
  expect(game.render.toWorld({ x: 25, y: 35 })).toEqual(near(280, 290));
  expect(game.render.toScreen({ x: 280, y: 290 })).toEqual(near(25, 35));
});

test('following keeps its slack and limits, cuts to a teleport, and outlives its target', async () => {
  const { game, world, frame } = await drawnGame(small);
  const target = world.spawn(Position({ x: 200, y: 0 }));
  const camera = world.spawn(
    Local(),
    Camera(),
    Follow({ target, slackX: 20 }),
    CameraLimits({ height: 400 }),
  );
  const centre = () => {
    frame(1);
    return game.render.toWorld({ x: 50, y: 50 });
  };
  expect(centre()).toEqual(near(200, 50));
  world.set(target, Position({ x: 230 }));
  frame(1);
  expect(centre()).toEqual(near(210, 50));
  world.set(camera, Follow({ lag: 5 }));
  teleport(world, target, { x: 900, y: 900 });
  expect(centre()).toEqual(near(900, 350));
  world.despawn(target);
  expect(centre()).toEqual(near(900, 350));
});

test('a new camera that follows says when it gets its Position, and converts points at once', async () => {
  const { game, world, frame } = await drawnGame(small);
  const target = world.spawn(Position({ x: 300, y: 40 }));
  const camera = world.spawn(Local(), Camera(), Follow({ target }));
  expect(() => world.get(camera, Position)).toThrow(
    /no Position; a camera that follows gets one when the next frame/,
  );
  expect(game.render.toWorld({ x: 50, y: 50 })).toEqual({ x: 300, y: 40 });
  frame();
  expect(world.get(camera, Position)).toEqual({ x: 300, y: 40 });

  const atOrigin = world.spawn(Local(), Camera(), Follow({ target: world.spawn(Position()) }));
  const shared = world.spawn(Camera(), Follow({ target }));
  frame();
  expect(world.get(atOrigin, Position)).toEqual({ x: 0, y: 0 });
  expect(() => world.get(shared, Position)).toThrow(/only a Local camera gets one by following/);
});

test.each([
  ['a Local camera that follows', (target) => [Local(), Follow({ target, lag: 0.1 })]],
  ['a shared camera that follows', (target) => [Position(), Follow({ target, lag: 0.1 })]],
  ['a camera that moves by itself', () => [Position({ x: 5000 }), Velocity({ x: 100 })]],
])('through %s, a move of the origin does not show', async (_, camera) => {
  const play = async (moves: boolean) => {
    const { game, world, frame, ink } = await drawnGame(small);
    await game.addPlugin(motion());
    await game.addPlugin(origin());
    world.spawn(Camera(), ...camera(world.spawn(...square(5000, 0), Velocity({ x: 240 }))));
    frame();
    return Array.from({ length: 12 }, (_, i) => {
      if (moves && i === 5)
        game.ticker.addOnce({ name: 'shift', step: () => moveOrigin(world, { x: 5000, y: 30 }) });
      frame(0.7);
      return { x: ink().x, y: ink().y };
    });
  };
  const expected = (await play(false)).map(({ x, y }) => near(x, y));
  expect(await play(true)).toEqual(expected);
});

test('a zoom made in steps is blended, and one made between frames counts at once', async () => {
  const { game, world, frame } = await drawnGame(small);
  const camera = world.spawn(Camera(), Position());
  frame();
  game.ticker.addOnce({ name: 'zoom', step: () => world.set(camera, Camera({ zoom: 4 })) });
  frame(1.5);
  expect(game.render.toScreen({ x: 10, y: 0 })).toEqual(near(70, 50));
  world.set(camera, Camera({ zoom: 3 }), Position({ x: 5 }));
  expect(game.render.toScreen({ x: 10, y: 0 })).toEqual(near(65, 50));
});

test('shaking and following move the picture, and leave the hash and the generator alone', async () => {
  const play = async (isShaken: boolean) => {
    const { game, world, frame, ink } = await drawnGame(small);
    const target = world.spawn(...square(30, 30));
    world.spawn(Position(), ...(isShaken ? [Camera(), Follow({ target })] : []));
    if (isShaken) world.emit(Shake, { strength: 20, seconds: 0.1 });
    const throws = Array.from({ length: 9 }, () => {
      frame(1);
      return Math.hypot(ink().x - 50, ink().y - 50);
    });
    return { throws, state: [game.hash(), world.random.next()] };
  };
  const shaken = await play(true);
  expect(Math.max(...shaken.throws)).toBeGreaterThan(4);
  expect(shaken.throws.at(-1)).toBeCloseTo(0, 1);
  expect(shaken.state).toEqual((await play(false)).state);
});

test('a camera whose shakes is false is moved only by a shake that names it', async () => {
  const { game, world, frame } = await drawnGame(small);
  const main = world.spawn(Camera());
  const minimap = world.spawn(Camera({ order: 1, shakes: false }), Viewport({ width: 0.2, height: 0.2 }));
  const origins = () => [main, minimap].map((camera) => game.render.toScreen({ x: 0, y: 0 }, camera));
  frame();
  world.emit(Shake, { strength: 20, seconds: 0.1 });
  frame(1);
  expect(origins()).toEqual([expect.not.objectContaining(near(50, 50)), { x: 10, y: 10 }]);
  frame(7);
  world.emit(Shake, { strength: 20, camera: minimap });
  frame(1);
  expect(origins()).toEqual([{ x: 50, y: 50 }, expect.not.objectContaining(near(10, 10))]);
});

test('mistakes are named once, and the frame is still drawn', async () => {
  const { game, world, frame, colorAt } = await drawnGame(small);
  const box = world.spawn(...square(0, 0));
  expect(() => world.spawn(Camera({ zoom: 0 }))).toThrow(/Camera.zoom is 0/);
  expect(() => world.spawn(Viewport({ width: 400 }))).toThrow(/fraction of the canvas/);
  expect(() => game.render.toWorld({ x: 0, y: 0 }, box)).toThrow(/is not a camera/);
  world.spawn(Camera({ layers: ['', 'hdu'] }));
  world.emit(Shake, { strength: Number.NaN });
  expect(frame).toThrow(/Shake.strength is NaN[\s\S]*layer "hdu"/);
  expect(colorAt(50, 50)).toBe(0xff0000);
  expect(frame).not.toThrow();
});

test('a viewport is back after a rollback and a lost context', async () => {
  const { game, world, gl, frame, ink } = await drawnGame(small);
  const target = world.spawn(...square(0, 0));
  world.spawn(Local(), Camera(), Viewport({ width: 0.5 }), Follow({ target, lag: 5 }));
  const start = game.checkpoint();
  teleport(world, target, { x: 900, y: 0 });
  frame(1);
  game.rollback(start);
  frame(1);
  expect(ink()).toMatchObject(near(25, 50));

  const context = gl.getExtension('WEBGL_lose_context');
  const event = (type: string) =>
    new Promise((resolve) => game.render.canvas.addEventListener(type, () => setTimeout(resolve)));
  context?.loseContext();
  await event('webglcontextlost');
  frame();
  await expect(game.render.screenshot()).rejects.toThrow(/context is lost/);
  context?.restoreContext();
  await event('webglcontextrestored');
  frame();
  expect(ink()).toMatchObject(near(25, 50));
});
