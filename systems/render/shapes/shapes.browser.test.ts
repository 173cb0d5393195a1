import fc from 'fast-check';
import { Graphics } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { Box, Circle, NO_COLOR, Polygon, Position, Renderable, Rotation } from '../../../components/index.ts';
import { polygonArea } from '../../../src/geometry/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';

const centre = Position({ x: 100, y: 100 });
const hollow = (strokeWidth) => Renderable({ fill: NO_COLOR, stroke: 0xffffff, strokeWidth });
const between = (min, max) => fc.double({ min, max, noNaN: true });

test('a polygon covers its true area, filled or hollow, at any size and angle', async () => {
  const { world, frame, ink } = await drawnGame();
  const sidesOf = fc.oneof(fc.integer({ min: 3, max: 14 }), fc.integer({ min: 3, max: 255 }));
  const property = fc.property(sidesOf, between(12, 85), between(-50, 50), (sides, radius, angle) => {
    const entity = world.spawn(centre, Rotation({ angle }), Polygon({ sides, radius }), Renderable());
    frame();
    const { area, x, y } = ink();
    world.set(entity, hollow(3));
    frame();
    const outline = ink();
    world.despawn(entity);
    expect(area / polygonArea({ sides, radius })).toBeCloseTo(1, 1.7);
    expect(Math.hypot(x - 100, y - 100)).toBeLessThan(0.15);
    expect(outline.area / (3 * 2 * sides * radius * Math.sin(Math.PI / sides))).toBeCloseTo(1, 1.2);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test.each([
  ['a circle', Circle({ radius: 70 }), Math.PI * 70 * 70, 2 * Math.PI * 70],
  ['a small circle', Circle({ radius: 9 }), Math.PI * 81, 2 * Math.PI * 9],
  ['a wide box', Box({ width: 150, height: 60 }), 9000, 420],
  ['a tall box', Box({ width: 10, height: 150 }), 1500, 320],
])(
  '%s covers its true area, and a stroke thinner than a pixel its share',
  async (_, shape, area, perimeter) => {
    const { world, frame, ink } = await drawnGame();
    const entity = world.spawn(centre, Rotation({ angle: 0.3 }), shape, Renderable());
    frame();
    expect(ink().area / area).toBeCloseTo(1, 2);
    world.set(entity, hollow(0.5));
    frame();
    expect(ink().area / (perimeter * 0.5)).toBeCloseTo(1, 1);
  },
);

test('the picture matches Pixi Graphics with multisampling', async () => {
  const ours = await drawnGame();
  const paint = Renderable({ fill: 0x223344, stroke: 0xffffff, strokeWidth: 6 });
  ours.world.spawn(
    Position({ x: 60, y: 60 }),
    Rotation({ angle: 0.4 }),
    Polygon({ sides: 5, radius: 40 }),
    paint,
  );
  ours.world.spawn(Position({ x: 140, y: 150 }), Box({ width: 80, height: 30 }), paint);
  ours.frame();
  const theirs = await drawnGame({ antialias: true });
  const graphics = new Graphics().regularPoly(60, 60, 40, 5, Math.PI / 2 + 0.4).rect(100, 135, 80, 30);
  theirs.game.render.stage.addChild(graphics.fill(0x223344).stroke({ color: 0xffffff, width: 6 }));
  ours.frame();
  theirs.frame();
  const expected = theirs.pixels();
  const worst = ours.pixels().reduce((most, value, i) => Math.max(most, Math.abs(value - expected[i])), 0);
  expect(theirs.colorAt(60, 60)).toBe(0x223344);
  expect(worst).toBeLessThan(100);
});

test('the first corner lies on +x until a Rotation turns it clockwise, and again once that is removed', async () => {
  const { world, frame, colorAt } = await drawnGame();
  const entity = world.spawn(centre, Polygon({ sides: 3, radius: 80 }), Renderable());
  const tips = () => {
    frame();
    return [colorAt(170, 100), colorAt(100, 170)];
  };
  expect(tips()).toEqual([0xffffff, 0]);
  world.add(entity, Rotation({ angle: Math.PI / 2 }));
  expect(tips()).toEqual([0, 0xffffff]);
  world.remove(entity, Rotation);
  expect(tips()).toEqual([0xffffff, 0]);
});

test('alpha fades fill and stroke as one over what lies in earlier slots', async () => {
  const { world, frame, colorAt } = await drawnGame();
  world.spawn(centre, Box({ width: 200, height: 200 }), Renderable({ fill: 0x0000ff }));
  world.spawn(
    centre,
    Circle({ radius: 50 }),
    Renderable({ fill: 0xff0000, stroke: 0x00ff00, strokeWidth: 10, alpha: 0.2 }),
  );
  frame();
  expect([colorAt(100, 100), colorAt(147, 100), colorAt(160, 100)]).toEqual([0x3300cc, 0x0033cc, 0x0000ff]);
});

test('writes straight into columns show, and a value that makes no shape hides that entity alone', async () => {
  const { world, frame, ink } = await drawnGame();
  world.spawn(Position({ x: 10, y: 10 }), Box({ width: 10, height: 10 }), Renderable());
  world.spawn(centre, Polygon({ sides: 3, radius: 50 }), Renderable());
  const { sides, radius } = world.columns(Polygon);
  const [slot] = world.query(Polygon).slots;
  for (const [n, r, area] of [
    [4, 50, 5100],
    [2, 50, 100],
    [4, Number.NaN, 100],
    [4, 0, 100],
    [4, 20, 900],
  ]) {
    sides[slot] = n;
    radius[slot] = r;
    frame();
    expect(ink().area / area).toBeCloseTo(1, 1.5);
  }
});

test('20,000 shapes take one draw call, and despawning them all leaves nothing', async () => {
  const { world, gl, frame, ink } = await drawnGame();
  const spawn = (i) => {
    const position = Position({ x: (i % 200) + 0.5, y: Math.floor(i / 200) + 0.5 });
    return world.spawn(position, Box({ width: 1, height: 1 }), Renderable());
  };
  const first = spawn(0);
  frame();
  const entities = [first, ...Array.from({ length: 19_999 }, (_, i) => spawn(i + 1))];
  const draws = vi.spyOn(gl, 'drawElements');
  frame(1);
  expect(draws).toHaveBeenCalledTimes(1);
  expect(ink().area).toBeCloseTo(20_000, -2);
  for (const entity of entities) world.despawn(entity);
  frame(1);
  expect(ink().area).toBe(0);
});

test('edges stay one pixel wide on a dense screen and a scaled stage', async () => {
  const { game, world, frame, pixels, ink } = await drawnGame({ resolution: 2 });
  game.render.stage.scale.set(10);
  world.spawn(Position({ x: 10, y: 10 }), Circle({ radius: 5 }), Renderable());
  frame();
  const partlyLit = pixels().filter((value, i) => i % 4 === 0 && value > 0 && value < 255).length;
  expect(ink().area / (Math.PI * 100 * 100)).toBeCloseTo(1, 2);
  expect(partlyLit / (2 * Math.PI * 100)).toBeCloseTo(1, 1);
});
