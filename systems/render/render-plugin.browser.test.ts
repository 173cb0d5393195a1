import { Ticker } from 'pixi.js';
import { afterEach, expect, test, vi } from 'vitest';
import { Circle, Polygon, Position, Renderable } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { drawnGame } from '../../tests/support/drawn-game.ts';
import { render } from './index.ts';

afterEach(() => vi.restoreAllMocks());

const disc = (fill) => [Position({ x: 100, y: 100 }), Circle({ radius: 40 }), Renderable({ fill })];
const canvases = () => document.querySelectorAll('canvas').length;
const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

test('the canvas goes into the parent, with the size and background asked for', async () => {
  const parent = document.createElement('div');
  const { game, frame, colorAt } = await drawnGame({
    parent,
    width: 64,
    height: 32,
    resolution: 2,
    background: '#123456',
  });
  frame();
  const { canvas } = game.render;
  expect([canvas.parentNode, canvas.width, canvas.height, canvas.style.width]).toEqual([
    parent,
    128,
    64,
    '64px',
  ]);
  expect(colorAt(1, 1)).toBe(0x123456);
});

test('a still scene uploads nothing, even with its columns handed out for writing', async () => {
  const { world, gl, frame, colorAt } = await drawnGame();
  const entity = world.spawn(...disc(0xff0000));
  for (const component of [Position, Circle, Renderable]) world.columns(component);
  frame();
  frame(1);
  const spies = ['texImage2D', 'texSubImage2D', 'bufferData', 'bufferSubData'].map((name) =>
    vi.spyOn(gl, name),
  );
  const uploads = () => spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  for (let i = 0; i < 5; i++) frame(0.7);
  expect(uploads()).toBe(0);
  world.set(entity, Renderable({ fill: 0x00ff00 }));
  frame(1);
  expect([uploads(), colorAt(100, 100)]).toEqual([1, 0x00ff00]);
});

test('cycles of spawning and despawning create no more buffers or textures', async () => {
  const { world, gl, frame } = await drawnGame();
  const cycle = () => {
    const entities = Array.from({ length: 3000 }, () => world.spawn(Position(), Polygon(), Renderable()));
    frame(1);
    for (const entity of entities) world.despawn(entity);
    frame(1);
  };
  cycle();
  const spies = ['createBuffer', 'createTexture', 'texImage2D', 'bufferData'].map((name) =>
    vi.spyOn(gl, name),
  );
  for (let i = 0; i < 5; i++) cycle();
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('a restored context shows the world as it now is', async () => {
  const { game, world, gl, frame, pixels, colorAt } = await drawnGame();
  const entity = world.spawn(...disc(0xff0000));
  frame();
  const before = pixels();
  const control = gl.getExtension('WEBGL_lose_context');
  control.loseContext();
  await next(game.render.canvas, 'webglcontextlost');
  world.spawn(Position({ x: 10, y: 10 }), Circle({ radius: 5 }), Renderable());
  frame(1);
  await new Promise((resolve) => setTimeout(resolve));
  control.restoreContext();
  await next(game.render.canvas, 'webglcontextrestored');
  frame(1);
  expect([colorAt(100, 100), colorAt(10, 10)]).toEqual([0xff0000, 0xffffff]);
  for (const other of world.query(Circle)) if (other !== entity) world.despawn(other);
  frame(1);
  expect(pixels().every((value, i) => value === before[i])).toBe(true);
});

test('destroying one runtime, twice, leaves nothing behind and another drawing', async () => {
  const warnings = vi.spyOn(console, 'warn');
  const kept = await drawnGame();
  const listeners = Ticker.system.count;
  const gone = await drawnGame();
  kept.world.spawn(...disc(0x00ff00));
  gone.world.spawn(...disc(0xff0000));
  kept.frame();
  gone.frame();
  expect([kept.colorAt(100, 100), gone.colorAt(100, 100)]).toEqual([0x00ff00, 0xff0000]);
  await gone.game.destroy();
  await gone.game.destroy();
  kept.frame(1);
  expect([canvases(), gone.gl.isContextLost()]).toEqual([1, true]);
  expect(Ticker.system.count).toBeLessThanOrEqual(listeners);
  expect(kept.colorAt(100, 100)).toBe(0x00ff00);
  expect(warnings).not.toHaveBeenCalled();
});

test('a runtime destroyed during start-up leaves no canvas', async () => {
  const game = await createRuntime();
  const adding = game.addPlugin(render());
  await Promise.all([game.destroy(), expect(adding).rejects.toThrow()]);
  expect(canvases()).toBe(0);
});

test('drawing does not change the hash', async () => {
  const { game, frame } = await drawnGame();
  const headless = await createRuntime();
  for (const each of [game, headless]) each.world.spawn(...disc(0xff0000));
  frame();
  frame(2);
  headless.step(2);
  expect(game.hash()).toBe(headless.hash());
});

test('a browser without WebGL 2 gets a message that says so', async () => {
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  await expect(createRuntime({ plugins: [render()] })).rejects.toThrow(/WebGL 2/);
  expect(canvases()).toBe(0);
});

test.each([
  [{ parent: null }, /parent/],
  [{ width: 0 }, /width is 0/],
  [{ resolution: Number.NaN }, /resolution is NaN/],
  [{ height: 1e6 }, /over 16384/],
  [{ snapDistance: -1 }, /snapDistance/],
  [{ background: 'blakc' }, /blakc/],
])('the options %o are refused by name', async (options, message) => {
  const listeners = Ticker.system.count;
  await expect(createRuntime({ plugins: [render(options)] })).rejects.toThrow(message);
  expect([canvases(), Ticker.system.count]).toEqual([0, listeners]);
});
