import { Graphics } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Box,
  Chain,
  Circle,
  NO_COLOR,
  Outline,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Scale,
  WrapArea,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';

const dart = [
  { x: 24, y: 0 },
  { x: -16, y: 18 },
  { x: -6, y: 0 },
  { x: -16, y: -18 },
];
const zigzag = [
  { x: -20, y: 0 },
  { x: 0, y: -14 },
  { x: 20, y: 8 },
];
const centre = Position({ x: 100, y: 100 });

/** Each as a component, as a Pixi path, and with its fill and its scale. */
const FIGURES = [
  [Polygon({ sides: 5, radius: 22 }), (g) => g.regularPoly(0, 0, 22, 5, Math.PI / 2), 0x2266aa, [1.3, 0.6]],
  [
    Polygon({ sides: 12, radius: 20 }),
    (g) => g.regularPoly(0, 0, 20, 12, Math.PI / 2),
    0xaa6622,
    [-0.7, 1.4],
  ],
  [Polygon({ sides: 3, radius: 26 }), (g) => g.regularPoly(0, 0, 26, 3, Math.PI / 2), NO_COLOR, [-1, 0.7]],
  [Circle({ radius: 20 }), (g) => g.circle(0, 0, 20), 0x22aa66, [1.4, 0.5]],
  [Box({ width: 36, height: 20 }), (g) => g.rect(-18, -10, 36, 20), 0x884488, [0.6, 2]],
  [Box({ width: 34, height: 34 }), (g) => g.rect(-17, -17, 34, 34), NO_COLOR, [1.1, -0.5]],
  [Outline({ points: dart }), (g) => g.poly(dart), 0xaa2244, [-1.2, 0.8]],
  [Chain({ points: zigzag }), (g) => g.poly(zigzag, false), NO_COLOR, [1, 2]],
];

/** The picture that Pixi `Graphics` makes with 36 samples a pixel. */
async function pixiPicture(preference, isScaled) {
  const { game, frame, pixels } = await drawnGame({ preference, antialias: true, resolution: 3 });
  for (const [i, [, path, fill, [x, y]]] of FIGURES.entries()) {
    const graphics = path(new Graphics({ ...poseOf(i), scale: isScaled ? { x, y } : 1 }));
    if (fill !== NO_COLOR) graphics.fill(fill);
    game.render.stage.addChild(graphics.stroke({ color: 0xffffff, width: 3 }));
  }
  frame();
  const picture = new Float32Array(200 * 200 * 4);
  pixels().forEach((value, i) => {
    const [x, y] = [(i >> 2) % 600, Math.floor((i >> 2) / 600)];
    picture[(Math.floor(y / 3) * 200 + Math.floor(x / 3)) * 4 + (i & 3)] += value / 9;
  });
  return picture;
}

const poseOf = (i) => ({ x: 35 + (i % 3) * 65, y: 35 + Math.floor(i / 3) * 65, rotation: 0.4 + i });

describe.each(APIS)('on %s', (preference) => {
  test.each([false, true])('every shape matches Pixi Graphics (scaled: %s)', async (isScaled) => {
    const expected = await pixiPicture(preference, isScaled);
    const { world, frame, pixels } = await drawnGame({ preference });
    for (const [i, [shape, , fill, [x, y]]] of FIGURES.entries()) {
      const { rotation: angle, ...at } = poseOf(i);
      const paint = Renderable({ fill, stroke: 0xffffff, strokeWidth: 3 });
      const entity = world.spawn(Position(at), Rotation({ angle }), shape, paint);
      if (isScaled) world.add(entity, Scale({ x, y }));
    }
    frame();
    const errors = Array.from(pixels(), (value, i) => Math.abs(value - expected[i]));
    const mean = errors.reduce((sum, error) => sum + error) / errors.length;
    expect(expected.filter((value, i) => i % 4 === 0 && value > 250).length).toBeGreaterThan(1000);
    expect(mean).toBeLessThan(0.3);
    expect(errors.filter((error) => error > 32).length / errors.length).toBeLessThan(0.0005);
  });

  test('edges stay one pixel wide however far a shape is stretched', async () => {
    const { world, frame, colorAt, ink } = await drawnGame({ preference });
    const square = [
      { x: 1, y: 1 },
      { x: -1, y: 1 },
      { x: -1, y: -1 },
      { x: 1, y: -1 },
    ];
    for (const shape of [Box({ width: 2, height: 2 }), Circle({ radius: 1 }), Outline({ points: square })]) {
      const entity = world.spawn(
        Position({ x: 100, y: 100.5 }),
        shape,
        Renderable(),
        Scale({ x: 80.5, y: 8 }),
      );
      frame();
      const across = [179, 180, 181].map((x) => Math.round((colorAt(x, 100) & 255) / 128));
      const down = [107, 108, 109].map((y) => Math.round((colorAt(100, y) & 255) / 128));
      expect([across, down]).toEqual([
        [2, 1, 0],
        [2, 1, 0],
      ]);
      world.set(entity, Scale({ x: 0 }));
      frame();
      expect(ink().area).toBe(0);
      world.despawn(entity);
    }
  });

  test('a Scale is blended between steps, mirrors at once, and goes when it is removed', async () => {
    const { game, world, frame, ink } = await drawnGame({ preference });
    const entity = world.spawn(centre, Box({ width: 20, height: 20 }), Renderable(), Scale());
    const other = world.spawn(Position(), Scale());
    const widths = [1, 3, -3];
    game.ticker.add({
      name: 'grow',
      step: () => widths.length && world.set(entity, Scale({ x: widths.shift() })),
    });
    const areaAfter = (steps) => {
      frame(steps);
      return Math.round(ink().area / 20);
    };
    expect([0, 1.5, 1, 1].map(areaAfter)).toEqual([20, 20, 40, 60]);
    world.remove(entity, Scale);
    expect(areaAfter(0)).toBe(20);
    world.despawn(other);
    expect(areaAfter(0)).toBe(20);
  });

  test('a large ring shows on both sides of a wrapping edge, after storage has grown', async () => {
    const { world, frame, ink, colorAt } = await drawnGame({ preference });
    world.spawn(centre, Circle({ radius: 0 }), Renderable());
    world.spawn(centre, Box({ width: 1, height: 1 }), Renderable({ fill: 0 }));
    frame();
    for (let i = 0; i < 5000; i++) world.spawn(Position());
    Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
    const ring = Renderable({ fill: NO_COLOR, stroke: 0xffffff, strokeWidth: 4 });
    world.spawn(Position({ x: 0, y: 100 }), Circle({ radius: 60 }), ring);
    frame(1);
    expect([colorAt(60, 100), colorAt(140, 100)]).toEqual([0xffffff, 0xffffff]);
    expect(ink().area / (2 * Math.PI * 60 * 4)).toBeCloseTo(1, 1);
  });
});
