import fc from 'fast-check';
import { Graphics, Texture } from 'pixi.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  Blend,
  Box,
  Camera,
  Circle,
  DrawOrder,
  Hidden,
  Layer,
  Outline,
  Position,
  Renderable,
  Rotation,
  Scale,
  Sprite,
  WrapArea,
} from '../../../components/index.ts';
import { createRandom, slotOf } from '../../../src/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';

const SIZE = { width: 64, height: 64 };
const MIDDLE = Position({ x: 32, y: 32 });
const box = (fill) => [MIDDLE, Box({ width: 20, height: 20 }), Renderable({ fill })];
const square = (fill) => new Graphics().rect(-10, -10, 20, 20).fill(fill);
const triangle = Outline({
  points: [
    { x: 0, y: -20 },
    { x: 20, y: 20 },
    { x: -20, y: 20 },
  ],
});

describe.each(APIS)('on %s', (preference) => {
  test('after any edits, shapes, outlines, sprites and containers lie by layer, then z, then slot', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...SIZE, preference });
    const layers = { '': 0, back: -1, front: 1 };
    for (const [name, order] of Object.entries(layers)) if (name) world.spawn(Layer({ name, order }));
    game.render.textures.set('white', Texture.WHITE);
    const items = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0x00ffff, 0xff00ff].map((fill, i) => {
      const sprite = [MIDDLE, Sprite({ texture: 'white', tint: fill }), Scale({ x: 20, y: 20 })];
      const look = [box(fill), [MIDDLE, triangle, Renderable({ fill })], [MIDDLE], sprite][i % 4];
      const entity = world.spawn(...look);
      if (i % 4 === 2) game.render.attach(entity, square(fill));
      return { entity, fill, layer: '', z: 0, isHidden: false };
    });
    const edit = fc.record({
      layer: fc.constantFrom('', 'back', 'front'),
      z: fc.integer({ min: -1, max: 1 }),
      isHidden: fc.boolean(),
    });
    for (const [i, values] of fc.sample(fc.tuple(fc.nat(5), edit), { seed: 1, numRuns: 25 })) {
      const { entity, layer, z, isHidden } = Object.assign(items[i], values);
      world.remove(entity, DrawOrder, Hidden);
      if (layer || z) world.add(entity, DrawOrder({ layer, z }));
      if (isHidden) world.add(entity, Hidden());
      frame();
      const shown = items.filter((item) => !item.isHidden);
      shown.sort((a, b) => layers[a.layer] - layers[b.layer] || a.z - b.z);
      expect(colorAt(32, 32)).toBe(shown.at(-1)?.fill ?? 0);
      expect([...game.render.shown()].map((slot) => world.entityAt(slot))).toEqual(
        shown.map((item) => item.entity),
      );
    }
  });

  test('a blend mode applies to its entity alone, be it a shape or a container', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...SIZE, preference });
    world.spawn(...box(0xff0000));
    const green = world.spawn(...box(0x00ff00), Blend({ mode: 'add' }));
    game.render.attach(world.spawn(MIDDLE, Blend({ mode: 'add' })), square(0x0000ff));
    world.spawn(...box(0x404040), Position({ x: 48, y: 32 }));
    frame();
    expect([colorAt(30, 32), colorAt(40, 32)]).toEqual([0xffffff, 0x404040]);
    const overRed = { multiply: 0x0000ff, screen: 0xffffff, min: 0x0000ff, max: 0xffffff, erase: 0x0000ff };
    for (const [mode, color] of Object.entries(overRed)) {
      world.set(green, Blend({ mode }));
      frame();
      expect(colorAt(30, 32), mode).toBe(color);
    }
    world.remove(green, Blend);
    frame();
    expect(colorAt(30, 32)).toBe(0x00ffff);
  });
});

test('a crowd that is sorted by y stays in order while it moves, changes layer, hides and is replaced', async () => {
  const { game, world, frame } = await drawnGame(SIZE);
  world.spawn(Layer({ name: 'front', order: 1 }));
  const random = createRandom(3);
  const spawn = () => world.spawn(...box(0xff0000), Position({ y: random.next() * 64 }), DrawOrder());
  const crowd = Array.from({ length: 100 }, spawn);
  const sorted = world.select({ position: Position, order: DrawOrder });
  const edits = [
    (i) => world.add(crowd[i], DrawOrder({ layer: random.next() < 0.5 ? 'front' : '' })),
    (i) => world.remove(crowd[i], DrawOrder),
    (i) => (world.has(crowd[i], Hidden) ? world.remove(crowd[i], Hidden) : world.add(crowd[i], Hidden())),
    (i) => (crowd[i] = world.despawn(crowd[i]) && spawn()),
  ];
  for (let round = 0; round < 40; round++) {
    for (const edit of edits) if (random.next() < 0.5) edit(Math.floor(random.next() * crowd.length));
    for (const { position, order } of sorted) order.z = position.y += random.next() * 4 - 2;
    frame();
    const orderOf = (entity) =>
      world.has(entity, DrawOrder) ? world.get(entity, DrawOrder) : { layer: '', z: 0 };
    const expected = crowd
      .filter((entity) => !world.has(entity, Hidden))
      .map((entity) => ({ slot: slotOf(entity), ...orderOf(entity) }))
      .sort((a, b) => a.layer.length - b.layer.length || a.z - b.z || a.slot - b.slot);
    expect([...game.render.shown()]).toEqual(expected.map(({ slot }) => slot));
  }
});

test('layers can be reordered, hidden, despawned and rolled back', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { game, world, frame, colorAt } = await drawnGame(SIZE);
  const layer = world.spawn(Layer({ name: 'sky', order: 1 }));
  game.render.attach(world.spawn(MIDDLE, DrawOrder({ layer: 'sky', z: 1 })), square(0x0000ff));
  world.spawn(...box(0xff0000));
  const point = game.checkpoint();
  const after = (edit) => {
    edit();
    frame();
    return colorAt(32, 32);
  };
  expect(after(() => {})).toBe(0x0000ff);
  expect(after(() => world.add(layer, Hidden()))).toBe(0xff0000);
  expect(after(() => world.remove(layer, Hidden))).toBe(0x0000ff);
  expect(after(() => world.set(layer, Layer({ order: -1 })))).toBe(0xff0000);
  expect(warn).not.toHaveBeenCalled();
  expect(after(() => world.despawn(layer))).toBe(0x0000ff);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('No layer is named "sky"'));
  expect(after(() => game.rollback(point))).toBe(0x0000ff);
  expect(after(() => world.set(layer, Layer({ order: -1 })))).toBe(0xff0000);
});

test('a screen layer is neither moved by the camera nor wrapped', async () => {
  const { world, frame, ink } = await drawnGame(SIZE);
  Object.assign(world.resource(WrapArea), { width: 30, height: 30 });
  world.spawn(Camera({ zoom: 3 }), Position({ x: 500, y: 500 }));
  world.spawn(Layer({ name: 'hud', space: 'screen' }));
  world.spawn(...box(0xff0000), DrawOrder({ layer: 'hud' }));
  frame();
  expect(ink()).toEqual({ area: 400, x: 32, y: 32 });
});

test('an attached container is blended, turned and scaled with its entity, and outlives it', async () => {
  const { game, world, frame, ink } = await drawnGame(SIZE);
  const entity = world.spawn(Position({ x: 20, y: 20 }), Rotation({ angle: Math.PI / 2 }), Scale({ x: 2 }));
  const flag = new Graphics().rect(0, -2, 10, 4).fill(0xff0000);
  const detach = game.render.attach(entity, flag);
  frame();
  game.ticker.add({ name: 'move', step: () => world.set(entity, Position({ x: 40 })) });
  frame(1.5);
  expect(ink()).toEqual({ area: 80, x: 30, y: 30 });
  detach();
  frame();
  expect(ink().area).toBe(0);

  game.render.attach(entity, flag);
  frame();
  expect(ink().area).toBe(80);
  world.despawn(entity);
  world.spawn(MIDDLE);
  frame();
  expect([ink().area, flag.parent, flag.destroyed]).toEqual([0, null, false]);
  expect(() => game.render.attach(entity, flag)).toThrow('not alive');
  expect(() => game.render.attach(world.spawn(), {})).toThrow('Pixi Container');
});

test('bounds hug the pixels of any entity', async () => {
  const { game, world, frame, pixels } = await drawnGame(SIZE);
  const paint = Renderable({ stroke: 0xffffff, strokeWidth: 4 });
  for (const shape of [Circle({ radius: 14 }), Box({ width: 30, height: 10 }), triangle, undefined]) {
    const entity = world.spawn(MIDDLE, Rotation({ angle: 0.5 }), Scale({ x: -0.9, y: 0.6 }));
    if (shape) world.add(entity, shape, paint);
    else game.render.attach(entity, square(0xffffff));
    frame();
    const bytes = pixels();
    const lit = Array.from({ length: 64 * 64 }, (_, i) => i).filter((i) => bytes[i * 4] > 40);
    const [xs, ys] = [lit.map((i) => i % 64), lit.map((i) => 63 - (i >> 6))];
    const drawn = [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
    const { minX, minY, maxX, maxY } = game.render.bounds(entity);
    for (const [i, side] of [minX, minY, maxX, maxY].entries())
      expect(Math.abs(side - drawn[i])).toBeLessThan(1.5);
    world.despawn(entity);
  }
  const unseen = world.spawn(Position({ x: 5, y: 7 }), Circle({ radius: 2 }));
  expect(game.render.bounds(unseen)).toMatchObject({ minX: 3, minY: 5, maxX: 7, maxY: 9 });
  world.remove(unseen, Circle);
  expect(game.render.bounds(unseen)).toMatchObject({ minX: 5, minY: 7, maxX: 5, maxY: 7 });
});
