import * as Pixi from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import {
  BitmapText,
  Camera,
  Circle,
  DrawOrder,
  Layer,
  MAX_TEXT_LENGTH,
  Position,
  Renderable,
  Scale,
  Text,
} from '../../../components/index.ts';
import { displayGame, meanDifference } from '../../../tests/support/display-game.ts';
import { APIS } from '../../../tests/support/drawn-game.ts';

const corner = { anchorX: 0, anchorY: 0 };
const centre = Position({ x: 64, y: 48 });

describe.each(APIS)('on %s', (preference) => {
  test('text and bitmap text match plain Pixi, and tags stay text', async () => {
    const { game, world, frame, pixels, ink, display } = await displayGame({ preference });
    display.defineStyle('wide', { letterSpacing: 2 });
    const text = '<b>Hi</b> you two';
    const base = {
      fontFamily: 'sans-serif',
      fontSize: 20,
      fill: 0xffcc00,
      wordWrap: true,
      breakWords: true,
      wordWrapWidth: 110,
    };
    const value = { text, size: 20, fill: 0xffcc00, wrapWidth: 110, ...corner };
    const stroke = { color: 0x0000ff, width: 3, join: 'round' } as const;
    const cases = [
      [
        Text({
          ...value,
          weight: 700,
          stroke: 0x0000ff,
          strokeWidth: 3,
          align: 'right',
          alpha: 0.5,
          style: 'wide',
        }),
        new Pixi.Text({
          text,
          alpha: 0.5,
          style: { ...base, fontWeight: 'bold', stroke, align: 'right', letterSpacing: 2 },
        }),
        0.05,
      ],
      [
        BitmapText({ ...value, text: 'Hi', size: 80 }),
        new Pixi.BitmapText({ text: 'Hi', style: { ...base, fontSize: 80 } }),
        0.5,
      ],
    ] as const;
    for (const [component, plain, tolerance] of cases) {
      const entity = world.spawn(Position({ x: 4, y: 4 }), component);
      frame();
      const ours = pixels();
      expect(ink().area).toBeGreaterThan(100);
      world.despawn(entity);
      game.render.stage.addChild(plain).position.set(4);
      frame();
      expect(meanDifference(ours, pixels())).toBeLessThan(tolerance);
      plain.destroy();
    }
  });

  test('spawning and despawning leaves textures, buffers and listeners level', async () => {
    const { game, world, frame } = await displayGame({ preference });
    const warn = vi.spyOn(console, 'warn');
    const count = () => {
      const { texture, buffer } = game.render.renderer;
      const live = (items: object) => Object.values(items).filter(Boolean).length;
      return [
        live(texture.managedTextures),
        live(Reflect.get(buffer, '_managedBuffers').items),
        Pixi.Texture.WHITE.source.listenerCount('change'),
        Reflect.get(Pixi.Cache, '_cache').size,
      ];
    };
    const counts = [];
    for (let cycle = 0; cycle < 12; cycle++) {
      const value = { text: `No. ${cycle + 20}`, stroke: cycle };
      const entities = [
        world.spawn(centre, Text(value)),
        world.spawn(centre, BitmapText(value)),
        world.spawn(centre, Circle({ radius: 5 }), Renderable()),
      ];
      frame();
      for (const entity of entities) world.despawn(entity);
      frame();
      counts.push(count());
    }
    expect(counts[11]).toEqual(counts[3]);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });
});

test.each([Text, BitmapText])('small text, enlarged, is as sharp as large text (%#)', async (Kind) => {
  const { world, frame, pixels } = await displayGame();
  const blurred = () => {
    frame();
    return pixels().filter((red, i) => i % 4 === 0 && red > 30 && red < 225).length;
  };
  const entity = world.spawn(centre, Kind({ text: 'Ox', size: 80 }));
  const sharp = blurred();
  expect(sharp).toBeGreaterThan(50);
  world.set(entity, Kind({ size: 10 }));
  frame();
  world.add(entity, Scale({ x: -8, y: 8 }));
  expect(blurred()).toBeLessThan(sharp * 1.5);
  world.remove(entity, Scale);
  frame();
  world.spawn(centre, Camera({ zoom: 8 }));
  expect(blurred()).toBeLessThan(sharp * 1.5);
});

test('text follows the pixel ratio, ignores cameras on a screen layer, and keeps within a texture', async () => {
  const { game, world, frame } = await displayGame({ resolution: 2 });
  world.spawn(Layer({ name: 'hud', space: 'screen' }));
  world.spawn(centre, Camera({ zoom: 200 }));
  const hud = world.spawn(centre, Text({ text: 'Hi' }), DrawOrder({ layer: 'hud' }));
  const long = world.spawn(Position({ x: 1e6 }), Text({ text: 'Hi '.repeat(50) }));
  frame();
  const [[near], [far]] = [hud, long].map((entity) => game.render.attached(entity) as Pixi.Text[]);
  expect(near.resolution).toBe(2);
  expect(far.resolution * far.width).toBeLessThanOrEqual(4096);
});

test('unchanged text is not read, drawn or uploaded again, and equal labels share a texture', async () => {
  const { game, world, frame } = await displayGame();
  const drawn = vi.spyOn(game.render.renderer.canvasText, 'getTexture');
  const [first] = [1, 2, 3].map(() => world.spawn(centre, Text({ text: 'Same' })));
  frame();
  expect(drawn).toHaveBeenCalledTimes(1);
  const read = vi.spyOn(world, 'get');
  frame(1);
  expect(read.mock.calls.filter(([, component]) => component === Text)).toEqual([]);
  world.set(first, Text({ alpha: 0.5, text: 'Same' }), Position({ x: 60 }));
  frame(1);
  expect(drawn).toHaveBeenCalledTimes(1);
});

test('text comes back after a load, and after the context is lost', async () => {
  const { game, world, gl, frame, pixels, ink } = await displayGame();
  const entity = world.spawn(Position({ x: 64, y: 20 }), Text({ text: 'Saved' }));
  world.spawn(centre, BitmapText({ text: 'Too', stroke: 0xff0000 }));
  frame();
  const [before, bytes] = [pixels(), game.save()];
  expect(ink().area).toBeGreaterThan(100);
  world.despawn(entity);
  world.spawn(centre, Text({ text: 'Later' }));
  frame();
  game.load(bytes);
  frame();
  expect(meanDifference(before, pixels())).toBe(0);

  const next = (type: string) =>
    new Promise((resolve) => game.render.canvas.addEventListener(type, () => setTimeout(resolve)));
  const context = gl.getExtension('WEBGL_lose_context');
  context?.loseContext();
  await next('webglcontextlost');
  frame();
  context?.restoreContext();
  await next('webglcontextrestored');
  frame();
  expect(meanDifference(before, pixels())).toBe(0);
});

test.each([Text, BitmapText])('text is redrawn when its font joins the page (%#)', async (Kind) => {
  const { world, frame, display } = await displayGame();
  const narrow = world.spawn(centre, Kind({ text: 'iiii', font: 'Late, sans-serif' }));
  frame();
  const { width } = display.measure(narrow);
  // Its one letter is an "i" a whole em wide.
  const face = await new FontFace('Late', 'url(/tests/display/wide-i.ttf)').load();
  document.fonts.add(face);
  frame();
  const after = display.measure(narrow).width;
  document.fonts.delete(face);
  expect(after).toBeGreaterThan(width * 2);
});

test('bad text and styles are refused by name, and the rest is drawn', async () => {
  const { world, frame, ink, display } = await displayGame();
  expect(() => world.spawn(Text({ text: 'x'.repeat(MAX_TEXT_LENGTH + 1) }))).toThrow(
    /^.{0,300}the most is 10000/,
  );
  expect(() => display.defineStyle('rich', { tagStyles: { b: {} } })).toThrow(/never markup/);
  world.spawn(centre, Text({ text: 'Lost', style: 'title' }));
  world.spawn(centre, Text(), BitmapText());
  expect(() => frame()).toThrow(/no style is named "title"/);
  frame();
  display.defineStyle('title', { fontSize: 40 });
  frame();
  expect(ink().area).toBeGreaterThan(300);
});

test('bitmap text in a large script does not measure every pair of its glyphs', async () => {
  const { world, frame } = await displayGame();
  const measure = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'measureText');
  const measureOnPage = vi.spyOn(CanvasRenderingContext2D.prototype, 'measureText');
  const text = String.fromCharCode(...Array.from({ length: 64 }, (_, i) => 0x410 + i));
  world.spawn(centre, BitmapText({ text }));
  frame();
  const calls = measure.mock.calls.length + measureOnPage.mock.calls.length;
  vi.restoreAllMocks();
  expect(calls).toBeGreaterThan(64);
  expect(calls).toBeLessThan(64 * 10);
});
