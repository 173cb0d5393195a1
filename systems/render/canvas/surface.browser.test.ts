import { Application, Container, Graphics } from 'pixi.js';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Circle, Position, Renderable } from '../../../components/index.ts';
import { createRuntime } from '../../../src/index.ts';
import { APIS, canvasPixels, drawnGame } from '../../../tests/support/drawn-game.ts';
import { pixiDriver, render } from '../index.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const disc = (fill) => [Position({ x: 100, y: 100 }), Circle({ radius: 40 }), Renderable({ fill })];
const laidOut = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const sizes = ({ canvas, renderer }) => [
  renderer.screen.width,
  canvas.clientWidth,
  canvas.clientHeight,
  canvas.width,
];

function box(css) {
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = css;
  onTestFinished(() => parent.remove());
  return parent;
}

describe.each(APIS)('on %s', (preference) => {
  test('fit keeps the picture, and draws it sharp as the parent and the pixel ratio change', async () => {
    const parent = box('width: 100px; height: 300px; padding: 7px');
    const options = { preference, parent, resize: 'fit', resolution: undefined };
    const { game, world, frame, ink } = await drawnGame(options);
    world.spawn(...disc(0xffffff));
    frame();
    expect([...sizes(game.render), Math.round(ink().x)]).toEqual([200, 100, 100, 100, 50]);
    parent.style.width = '400px';
    await laidOut();
    frame();
    expect(sizes(game.render)).toEqual([200, 300, 300, 300]);
    vi.stubGlobal('devicePixelRatio', 2);
    frame();
    expect(sizes(game.render)).toEqual([200, 300, 300, 600]);
    expect(ink().area / (Math.PI * 120 ** 2)).toBeCloseTo(1, 2);
  });

  test('a see-through background blends with what is under it, as does its screenshot', async () => {
    const { game, frame } = await drawnGame({ preference, background: 0xffffff, backgroundAlpha: 0.5 });
    const overNavy = (image) => {
      const page = new OffscreenCanvas(1, 1).getContext('2d');
      page.fillStyle = 'navy';
      page.fillRect(0, 0, 1, 1);
      page.drawImage(image, 0, 0);
      return [...page.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    };
    const blended = [128, 128, 191].map((value) => expect.closeTo(value, -0.5));
    frame();
    expect(overNavy(game.render.canvas)).toEqual(blended);
    expect(overNavy(await createImageBitmap(await game.render.screenshot()))).toEqual(blended);
  });

  test.each([
    [3000, 20, 3],
    [3000, 20, 6],
    [12_000, 20, 1],
  ])('%i by %i at resolution %i, past the longest side, is centred', async (width, height, resolution) => {
    const { game, world, frame, ink } = await drawnGame({ preference, width, height, resolution });
    const { canvas } = game.render;
    world.spawn(Position({ x: width / 2, y: height / 2 }), Circle({ radius: 8 }), Renderable());
    frame();
    expect([canvas.clientWidth, canvas.clientHeight]).toEqual([width, height]);
    expect(ink()).toMatchObject({ x: expect.closeTo(canvas.width / 2, 0) });
  });

  test('a mounted game shares a renderer and a ticker, and leaves them as they were', async () => {
    const warnings = vi.spyOn(console, 'warn');
    const app = new Application();
    await app.init({ preference, width: 200, height: 200, autoStart: false });
    app.stage.addChild(new Graphics().rect(0, 0, 200, 200).fill(0x0000ff));
    const stage = app.stage.addChild(new Container({ x: 50 }));
    const listeners = app.ticker.count;
    const mount = { renderer: app.renderer, stage };
    const game = await createRuntime({ driver: pixiDriver(app.ticker), plugins: [render({ mount })] });
    const row = (now) => {
      app.ticker.update(now);
      const bytes = canvasPixels(app.canvas);
      return [100, 180].map((x) => [...bytes.subarray((100 * 200 + x) * 4).slice(0, 3)]);
    };
    game.world.spawn(...disc(0xff0000));
    game.start();
    expect(row(100)).toEqual([
      [0, 0, 255],
      [255, 0, 0],
    ]);
    await game.destroy();
    expect(row(200)).toEqual([
      [0, 0, 255],
      [0, 0, 255],
    ]);
    expect([stage.children.length, app.ticker.count]).toEqual([0, listeners]);

    const outliving = await createRuntime({ plugins: [render({ mount: app })] });
    outliving.world.spawn(...disc(0xff0000));
    outliving.frame(0);
    app.render();
    app.destroy(true, { children: true });
    outliving.frame(20);
    await outliving.destroy();
    expect(warnings).not.toHaveBeenCalled();
  });
});

test('fill takes the size of the parent, but not a height that follows the canvas, nor a hidden one', async () => {
  const parent = box('width: 120px; height: 90px');
  const { game, frame } = await drawnGame({ parent, resize: 'fill' });
  expect(sizes(game.render)).toEqual([120, 120, 90, 120]);
  for (const css of ['display: none', 'width: 150px']) {
    parent.style.cssText = css;
    await laidOut();
    frame();
  }
  expect(sizes(game.render)).toEqual([150, 150, 200, 150]);
});

test('zooming the page, which leaves a filled canvas as many pixels as before, changes what it shows', async () => {
  const parent = box('width: 400px; height: 400px');
  const { game, world, frame, ink } = await drawnGame({ parent, resize: 'fill', resolution: undefined });
  world.spawn(...disc(0xffffff));
  frame();
  parent.style.cssText = 'width: 200px; height: 200px';
  vi.stubGlobal('devicePixelRatio', 2);
  await laidOut();
  frame();
  expect([...sizes(game.render), Math.round(ink().x)]).toEqual([200, 200, 200, 400, 200]);
});

test.each(['options', 'renderer.resize'])(
  'a canvas past the largest area, by %s, is centred',
  async (way) => {
    const size = { width: 2400, height: 2400, resolution: 3 };
    const { game, world, gl, frame } = await drawnGame(way === 'options' ? size : {});
    const { canvas, renderer } = game.render;
    if (way !== 'options') renderer.resize(2400, 2400, 3);
    world.spawn(Position({ x: 1200, y: 1200 }), Circle({ radius: 2 }), Renderable());
    frame();
    const middle = new Uint8Array(4);
    gl.readPixels(
      gl.drawingBufferWidth >> 1,
      gl.drawingBufferHeight >> 1,
      1,
      1,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      middle,
    );
    expect([middle[0], canvas.clientWidth, canvas.width]).toEqual([255, 2400, gl.drawingBufferWidth]);
    expect(renderer.resolution).toBeGreaterThan(2.3);
  },
);

test('a fixed canvas follows the pixel ratio', async () => {
  const { game, frame } = await drawnGame({ resolution: undefined });
  vi.stubGlobal('devicePixelRatio', 1.5);
  frame();
  expect(sizes(game.render)).toEqual([200, 200, 200, 300]);
});

test('WebGPU uploads nothing for a still scene, and one row for one change', async () => {
  const { game, world, frame, colorAt } = await drawnGame({ preference: 'webgpu' });
  const [entity] = Array.from({ length: 5000 }, (_, i) =>
    world.spawn(...(i ? [Position()] : disc(0xff0000))),
  );
  frame();
  frame(1);
  const writes = vi.spyOn(game.render.renderer.gpu.device.queue, 'writeTexture');
  frame(1.5);
  expect(writes).not.toHaveBeenCalled();
  world.set(entity, Renderable({ fill: 0x00ff00 }));
  frame(1);
  expect([writes.mock.calls.map((call) => call[3].height), colorAt(100, 100)]).toEqual([[1], 0x00ff00]);
});

test('a lost WebGPU device is replaced, and shows the world as it now is', async () => {
  const { game, world, frame, colorAt } = await drawnGame({ preference: 'webgpu' });
  const { renderer } = game.render;
  world.spawn(...disc(0xff0000));
  frame();
  const { device } = renderer.gpu;
  device.destroy();
  world.spawn(Position({ x: 10, y: 10 }), Circle({ radius: 5 }), Renderable());
  frame(1);
  await vi.waitUntil(() => renderer.gpu.device !== device, { timeout: 20_000 });
  frame(1);
  expect([colorAt(100, 100), colorAt(10, 10)]).toEqual([0xff0000, 0xffffff]);
});

test('WebGPU runtimes destroyed during start-up or twice leave another drawing', async () => {
  const kept = await drawnGame({ preference: 'webgpu' });
  const gone = await drawnGame({ preference: 'webgpu' });
  for (const { world, frame } of [kept, gone]) {
    world.spawn(...disc(0x00ff00));
    frame();
  }
  await Promise.all([gone.game.destroy(), gone.game.destroy()]);
  const starting = await createRuntime();
  const adding = starting.addPlugin(render({ preference: 'webgpu' }));
  await Promise.all([starting.destroy(), expect(adding).rejects.toThrow()]);
  kept.frame(1);
  expect([kept.colorAt(100, 100), document.querySelectorAll('canvas').length]).toEqual([0x00ff00, 1]);
});

test('each API is the fallback for the other', async () => {
  const started = async (preference) => {
    const game = await createRuntime({ plugins: [render({ preference, width: 8, height: 8 })] });
    const { name } = game.render.renderer;
    await game.destroy();
    return name;
  };
  vi.spyOn(navigator.gpu, 'requestAdapter').mockResolvedValueOnce(null);
  expect(await started('webgpu')).toBe('webgl');
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValueOnce(null);
  expect(await started('webgl')).toBe('webgpu');
});

test.each([
  [{ resize: 'cover' }, /resize is cover; it must be one of fixed, fit, fill/],
  [{ preference: 'canvas' }, /preference is canvas/],
  [{ mount: new Application() }, /await app.init/],
  [{ mount: { renderer: { renderPipes: {} }, stage: new Container() }, width: 5 }, /mount and width/],
])('bad canvas options are refused by name (%#)', async (options, message) => {
  await expect(createRuntime({ plugins: [render(options)] })).rejects.toThrow(message);
});
