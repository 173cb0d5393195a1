import { CanvasSource, Graphics, Rectangle, RenderTexture, Texture, TextureSource } from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import {
  AnimationEnded,
  Box,
  Outline,
  Position,
  Renderable,
  Sprite,
  SpriteAnimation,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';
import { assets } from '../../assets/index.ts';
import { largestTexture } from '../canvas/largest-texture.ts';

const [RED, GREEN, BLUE] = [0xff0000, 0x00ff00, 0x0000ff];
const centre = Position({ x: 100, y: 100 });

/** Squares of 10 pixels, side by side. */
function strip(...colors: string[]) {
  const source = new CanvasSource({ width: 10 * colors.length, height: 10 });
  for (const [i, color] of colors.entries()) {
    source.context2D.fillStyle = color;
    source.context2D.fillRect(i * 10, 0, 10, 10);
  }
  return source;
}

/** A game that knows red and lime as frames of one image, and blue as another. */
async function spriteGame(options = {}) {
  const drawn = await drawnGame(options);
  const source = strip('red', 'lime');
  const { textures } = drawn.game.render;
  textures.set('red', new Texture({ source, frame: new Rectangle(0, 0, 10, 10) }));
  textures.set('lime', new Texture({ source, frame: new Rectangle(10, 0, 10, 10) }));
  textures.set('blue', new Texture({ source: strip('blue') }));
  const colorAfter = (steps: number) => {
    drawn.frame(steps);
    return drawn.colorAt(100, 100);
  };
  return { ...drawn, textures, colorAfter };
}

describe.each(APIS)('on %s', (preference) => {
  test('an image too large for the device is reported once, and the rest is drawn', async () => {
    const { game, world, textures, colorAfter } = await spriteGame({ preference });
    const width = largestTexture(game.render.renderer) + 1;
    textures.set('sky', new Texture({ source: new TextureSource({ width, height: 1 }) }));
    for (const texture of ['red', 'sky']) world.spawn(centre, Sprite({ texture }));
    expect(() => colorAfter(0)).toThrow(`"sky", whose image is ${width}×1 pixels`);
    expect(colorAfter(1)).toBe(RED);
  });

  test('sprites interleave with shapes, and follow a texture that is redrawn, resized or replaced', async () => {
    const warn = vi.spyOn(console, 'warn');
    const { game, world, textures, colorAfter, ink } = await spriteGame({ preference });
    const target = textures.set('target', RenderTexture.create({ width: 20, height: 20 }));
    const paint = (color: number) =>
      game.render.renderer.render({ container: new Graphics().rect(0, 0, 99, 99).fill(color), target });
    const points = [
      { x: 0, y: 0 },
      { x: 9, y: 0 },
      { x: 0, y: 9 },
    ];
    world.spawn(centre, Box({ width: 90, height: 90 }), Renderable({ fill: BLUE }));
    const entity = world.spawn(centre, Sprite({ texture: 'target' }));
    world.spawn(Position(), Outline({ points }), Renderable({ fill: GREEN }));
    paint(GREEN);
    expect(colorAfter(0)).toBe(GREEN);
    target.resize(40, 30);
    paint(RED);
    expect([colorAfter(0), ink().area]).toEqual([RED, 1200]);
    expect(game.render.spriteBounds(entity).rectangle).toMatchObject({
      x: -20,
      y: -15,
      width: 40,
      height: 30,
    });

    textures.set('target', textures.get('lime'));
    expect(colorAfter(0)).toBe(GREEN);
    target.destroy(true);
    expect(warn).not.toHaveBeenCalled();
    textures.get('lime').destroy();
    expect(colorAfter(0)).toBe(BLUE);
  });
});

test('a still scene of sprites uploads nothing, even with its columns handed out for writing', async () => {
  const { world, gl, frame, colorAfter } = await spriteGame();
  for (const texture of ['blue', 'lime', 'red']) world.spawn(centre, Sprite({ texture }));
  const top = world.spawn(centre, Sprite(), SpriteAnimation({ frames: ['red', 'lime'], rate: 0 }));
  for (const component of [Position, Sprite]) world.columns(component);
  frame();
  frame(1);
  const spies = ['texImage2D', 'texSubImage2D', 'bufferData', 'bufferSubData'].map((call) =>
    vi.spyOn(gl, call),
  );
  const uploads = () => spies.flatMap((spy) => spy.mock.calls).length;
  expect([0.7, 0.7, 0.7].map(colorAfter)).toEqual([RED, RED, RED]);
  expect(uploads()).toBe(0);
  world.set(top, SpriteAnimation({ playhead: 1 }));
  expect([colorAfter(1), uploads()]).toEqual([GREEN, 1]);
});

test('an animation loops across images on game time, and rolls back', async () => {
  const { game, world, colorAfter } = await spriteGame();
  const animation = SpriteAnimation({ frames: ['red', 'lime', 'blue'], rate: 30, playhead: 0.5 });
  const entity = world.spawn(centre, Sprite({ texture: 'blue' }), animation);
  const start = game.checkpoint();
  expect([0, 2, 2, 2, 2].map(colorAfter)).toEqual([RED, GREEN, BLUE, RED, GREEN]);
  game.ticker.paused = true;
  expect(colorAfter(2)).toBe(GREEN);
  game.ticker.paused = false;
  game.ticker.speed = 2;
  expect(colorAfter(1)).toBe(BLUE);
  game.rollback(start);
  expect(colorAfter(0)).toBe(RED);
  world.remove(entity, SpriteAnimation);
  expect(colorAfter(0)).toBe(BLUE);
});

test('an animation that does not loop stops at its end, says so once, and can play backwards', async () => {
  const { game, world, colorAfter } = await spriteGame();
  const once = SpriteAnimation({ frames: ['red', 'lime'], rate: 36, loop: false });
  const entity = world.spawn(centre, Sprite(), once);
  const ended = [];
  game.ticker.add({ name: 'listen', frame: () => ended.push(...world.events(AnimationEnded)) });
  expect([0, 2, 2, 2, 2].map(colorAfter)).toEqual([RED, GREEN, GREEN, GREEN, GREEN]);
  expect(ended).toEqual([{ entity }]);
  world.set(entity, SpriteAnimation({ rate: -36 }));
  expect([1, 1, 4, 1].map(colorAfter)).toEqual([GREEN, RED, RED, RED]);
  expect(ended).toHaveLength(2);
});

test('an unknown name is reported once, spoils nothing else, and shows when it comes', async () => {
  const { world, textures, frame, colorAt, colorAfter } = await spriteGame();
  world.spawn(centre, Sprite({ texture: 'red' }));
  world.spawn(centre, Sprite({ texture: 'hreo' }));
  expect(() => frame()).toThrow(/"hreo".*no assets\(\) plugin/);
  expect(colorAt(100, 100)).toBe(RED);
  world.spawn(centre, Sprite({ texture: 'hreo' }));
  expect(colorAfter(1)).toBe(RED);
  textures.set('hreo', textures.get('blue'));
  expect(colorAfter(1)).toBe(BLUE);
});

test('an asset loads when a sprite names it, and is freed with the last that shows it', async () => {
  const warn = vi.spyOn(console, 'warn');
  const { game, world, colorAfter } = await spriteGame();
  await game.addPlugin(assets());
  game.assets.add({ gem: strip('lime').resource.toDataURL(), broken: 'data:image/png;base64,AAAA' });
  const [first, second] = [0, 1].map(() => world.spawn(centre, Sprite({ texture: 'gem' })));
  expect(colorAfter(0)).toBe(0);
  await expect.poll(() => colorAfter(1)).toBe(GREEN);
  const texture = game.assets.texture('gem');
  world.despawn(first);
  expect(colorAfter(1)).toBe(GREEN);
  world.set(second, Sprite({ texture: 'broken' }));
  expect(colorAfter(1)).toBe(0);
  await expect.poll(() => texture.destroyed).toBe(true);
  await vi.waitFor(() => expect(() => colorAfter(1)).toThrow(/"broken"/), 30_000);
  expect(colorAfter(1)).toBe(0);
  expect(warn).not.toHaveBeenCalled();
});

test('an atlas plays by name, is held by its sprite, outlasts a lost context, and goes with the game', async () => {
  const warn = vi.spyOn(console, 'warn');
  const { game, world, gl, colorAfter } = await spriteGame();
  const atlas = {
    frames: { a: { frame: { x: 0, y: 0, w: 10, h: 10 } }, b: { frame: { x: 10, y: 0, w: 10, h: 10 } } },
    animations: { blink: ['a', 'b'] },
    meta: { image: strip('blue', 'lime').resource.toDataURL(), scale: 1 },
  };
  await game.addPlugin(assets());
  game.assets.add({ lamp: `data:application/json;base64,${btoa(JSON.stringify(atlas))}` });
  const hold = await game.assets.load('lamp');
  const lamp = world.spawn(centre, Sprite({ texture: 'a' }));
  expect(colorAfter(0)).toBe(BLUE);
  hold.release();
  world.add(lamp, SpriteAnimation({ name: 'blink', rate: 30, playhead: 1.5 }));
  expect(colorAfter(0)).toBe(GREEN);

  const next = (type: string) => new Promise((resolve) => game.render.canvas.addEventListener(type, resolve));
  const control = gl.getExtension('WEBGL_lose_context');
  control.loseContext();
  await next('webglcontextlost');
  await new Promise((resolve) => setTimeout(resolve));
  control.restoreContext();
  await next('webglcontextrestored');
  expect([0, 2, 2].map(colorAfter)).toEqual([GREEN, BLUE, GREEN]);

  const { source } = game.assets.texture('a');
  await game.destroy();
  await expect.poll(() => source.destroyed).toBe(true);
  expect(warn).not.toHaveBeenCalled();
});

test('a sprite whose image is destroyed under it draws nothing, and the rest go on', async () => {
  vi.spyOn(console, 'warn')
    .mockImplementationOnce(() => {})
    .mockImplementationOnce(() => {});
  const { world, textures, colorAfter } = await spriteGame();
  for (const texture of ['red', 'blue']) world.spawn(centre, Sprite({ texture }));
  expect(colorAfter(0)).toBe(BLUE);
  textures.get('blue').source.destroy();
  expect(colorAfter(1)).toBe(RED);
});

test('a texture may go in the same frame as its last sprite', async () => {
  const { world, textures, colorAfter } = await spriteGame();
  const entity = world.spawn(centre, Sprite({ texture: 'blue' }));
  expect(colorAfter(0)).toBe(BLUE);
  world.despawn(entity);
  textures.delete('blue');
  expect(colorAfter(1)).toBe(0);
});
