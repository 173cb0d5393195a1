import fc from 'fast-check';
import { Graphics } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import {
  Box,
  Capsule,
  Chain,
  Compound,
  NO_COLOR,
  Outline,
  Position,
  Renderable,
  Rotation,
} from '../../../components/index.ts';
import { outlineArea } from '../../../src/geometry/index.ts';
import { polar, TAU } from '../../../src/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';

const centre = Position({ x: 100, y: 100 });
const path = (...xys) => xys.flatMap((x, i) => (i % 2 ? [] : [{ x, y: xys[i + 1] }]));
const star = (radii) => radii.map((radius, i) => polar((TAU * i) / radii.length, radius));
const square = (half) => path(-half, -half, half, -half, half, half, -half, half);
const cup = path(-70, -60, -30, -60, -30, 20, 30, 20, 30, -60, 70, -60, 70, 60, -70, 60);
const hills = path(-90, 0, -50, -40, -50, -40, -10, 30, 20, -50, 30, 40, 90, 10);

test('an outline covers its true area once, at any angle and of either winding', async () => {
  const { world, frame, ink } = await drawnGame();
  const radii = fc.array(fc.integer({ min: 35, max: 90 }), { minLength: 3, maxLength: 40, size: 'max' });
  const property = fc.property(radii, fc.boolean(), fc.nat(6), (lengths, isReversed, angle) => {
    const points = isReversed ? star(lengths).reverse() : star(lengths);
    const entity = world.spawn(centre, Rotation({ angle }), Outline({ points }), Renderable({ alpha: 0.4 }));
    frame();
    world.despawn(entity);
    expect(ink().area / 0.4 / Math.abs(outlineArea(points))).toBeCloseTo(1, 1.7);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

const parts = [
  { shape: 'box', width: 120, height: 40, y: -30 },
  { shape: 'circle', radius: 25, x: -40 },
  { shape: 'polygon', sides: 5, radius: 25, x: 45, y: 20, angle: 0.5 },
  { shape: 'outline', points: square(10), y: 60 },
];

test.each([
  ['a concave outline', Outline({ points: cup }), 0x884422, (g, paint) => paint(g.poly(cup))],
  ['a hollow outline', Outline({ points: cup }), NO_COLOR, (g, paint) => paint(g.poly(cup))],
  ['a chain', Chain({ points: hills }), NO_COLOR, (g, paint) => paint(g.poly(hills.toSpliced(1, 1), false))],
  ['a loop', Chain({ points: cup, loop: true }), NO_COLOR, (g, paint) => paint(g.poly(cup))],
  [
    'a compound',
    Compound({ parts }),
    0x884422,
    (g, paint) => {
      paint(g.rect(-60, -50, 120, 40));
      paint(g.circle(-40, 0, 25));
      paint(g.regularPoly(45, 20, 25, 5, Math.PI / 2 + 0.5));
      paint(g.rect(-10, 50, 20, 20));
    },
  ],
])('%s matches Pixi Graphics with multisampling', async (_, shape, fill, draw) => {
  const ours = await drawnGame();
  ours.world.spawn(
    centre,
    Rotation({ angle: 0.2 }),
    shape,
    Renderable({ fill, stroke: 0xffffff, strokeWidth: 5 }),
  );
  const theirs = await drawnGame({ antialias: true });
  const graphics = theirs.game.render.stage.addChild(new Graphics({ x: 100, y: 100, rotation: 0.2 }));
  draw(graphics, (g) => (fill === NO_COLOR ? g : g.fill(fill)).stroke({ color: 0xffffff, width: 5 }));
  ours.frame();
  theirs.frame();
  const expected = theirs.pixels();
  const wrong = ours.pixels().filter((value, i) => i % 4 === 0 && Math.abs(value - expected[i]) > 100);
  expect(ours.ink().area / theirs.ink().area).toBeCloseTo(1, 1.7);
  expect(wrong.length).toBeLessThan(10);
});

test('alpha fades fill and stroke as one, and a chain with no stroke takes the fill colour', async () => {
  const { world, frame, colorAt } = await drawnGame();
  const paint = Renderable({ fill: 0xff0000, stroke: 0x00ff00, strokeWidth: 10, alpha: 0.2 });
  world.spawn(centre, Outline({ points: cup }), paint);
  world.spawn(centre, Chain({ points: square(90), loop: true }), Renderable({ fill: 0x0000ff }));
  frame();
  const colors = [150, 167, 173, 100, 190].map((x) => colorAt(x, 100));
  expect(colors).toEqual([0x330000, 0x003300, 0x003300, 0, 0x0000ff]);
});

test('edges stay one pixel wide on a scaled stage', async () => {
  const { game, world, frame, pixels } = await drawnGame();
  game.render.stage.scale.set(10);
  world.spawn(
    Position({ x: 10, y: 10 }),
    Rotation({ angle: 0.3 }),
    Outline({ points: square(5) }),
    Renderable(),
  );
  frame();
  const partlyLit = pixels().filter((value, i) => i % 4 === 0 && value > 0 && value < 255).length;
  expect(partlyLit / 400).toBeCloseTo(1, 1);
});

test('outlines and boxes in turn keep their order in one draw call, and a long stretch gets its own', async () => {
  const { world, gl, frame, colorAt } = await drawnGame();
  for (let half = 100; half > 0; half--) {
    const shape = half % 2 ? Outline({ points: square(half) }) : Box({ width: half * 2, height: half * 2 });
    world.spawn(centre, shape, Renderable({ fill: half }));
  }
  const draws = vi.spyOn(gl, 'drawElements');
  frame();
  expect([draws.mock.calls.length, colorAt(150, 100), colorAt(151, 100)]).toEqual([1, 51, 52]);
  const corner = Position({ x: 10, y: 10 });
  for (let i = 0; i < 5000; i++) world.spawn(corner, Box(), Renderable({ fill: 0xff0000 }));
  world.spawn(corner, Outline({ points: square(3) }), Renderable({ fill: 0x00ff00 }));
  draws.mockClear();
  frame();
  const seen = [draws.mock.calls.length, colorAt(150, 100), colorAt(2, 2), colorAt(10, 10)];
  expect(seen).toEqual([3, 51, 0xff0000, 0x00ff00]);
});

test('equal outlines share geometry, and the room of unused geometry is used again', async () => {
  const { world, gl, frame, ink } = await drawnGame();
  const outline = (half) => Outline({ points: square(half) });
  const entities = Array.from({ length: 1000 }, (_, i) =>
    world.spawn(centre, i === 0 ? outline(5) : Box({ width: 0 }), Renderable()),
  );
  for (const entity of entities.slice(1)) world.add(entity, outline(5));
  frame();
  // Hidden outlines hold geometry but add no quads, so no other texture has cause to grow.
  const growths = vi.spyOn(gl, 'texImage2D');
  for (const entity of entities.slice(1)) {
    world.set(entity, Renderable({ alpha: 0 }));
    world.remove(entity, Box);
  }
  for (let i = 0; i < 100; i++) {
    world.despawn(entities[0]);
    entities[0] = world.spawn(centre, outline(10 + i / 10), Renderable());
    frame();
  }
  expect(growths).not.toHaveBeenCalled();
  expect(ink().area / 39.8 ** 2).toBeCloseTo(1, 2);
});

test('a capsule covers its area, follows a change of size, and is not drawn with no radius', async () => {
  const { world, frame, ink, colorAt } = await drawnGame();
  const pill = world.spawn(centre, Capsule({ radius: 20, length: 60 }), Renderable({ fill: 0xffffff }));
  for (const length of [60, 0, 100]) {
    world.set(pill, Capsule({ length }));
    frame();
    expect(ink().area / (Math.PI * 400 + 40 * length)).toBeCloseTo(1, 1);
    expect([colorAt(100, 117 + length / 2), colorAt(118, 117 + length / 2)]).toEqual([0xffffff, 0]);
  }
  world.set(pill, Capsule({ radius: 0 }));
  frame();
  expect(ink().area).toBe(0);
});
