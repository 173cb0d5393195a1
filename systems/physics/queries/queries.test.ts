import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  Compound,
  Outline,
  Polygon,
  Position,
  Rotation,
  Velocity,
} from '../../../components/index.ts';
import { outlineContains, polygonCorners } from '../../../src/geometry/index.ts';
import { createRandom, distance, polar, rotate } from '../../../src/index.ts';
import { ENGINE_PAIRS, physicsGame } from '../../../tests/support/physics-game.ts';
import { wrap } from '../../wrap/index.ts';
import { planck } from '../planck/index.ts';

const at = (x, y) => ({ x, y });
const near = (x, y) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });
const CUP = [
  at(-30, -30),
  at(-10, -30),
  at(-10, 10),
  at(10, 10),
  at(10, -30),
  at(30, -30),
  at(30, 30),
  at(-30, 30),
];

describe.each(ENGINE_PAIRS)('on %s', (_, engine) => {
  test('a ray gives the point, normal and distance of each body, nearest first, and honours its filter', async () => {
    const { world, physics } = await physicsGame(engine);
    const ball = world.spawn(Position(at(200, 6)), Circle({ radius: 10 }), Body({ layer: 2 ** 31 }));
    const box = world.spawn(Position(at(100, 0)), Box({ width: 20, height: 20 }), Body({ type: 'static' }));
    world.spawn(Position(at(50, 0)), Circle());
    const ray = [at(0, 0), at(300, 0)];
    expect(physics.raycastAll(...ray)).toEqual([
      { entity: box, point: near(90, 0), normal: near(-1, 0), distance: expect.closeTo(90) },
      { entity: ball, point: near(192, 0), normal: near(-0.8, -0.6), distance: expect.closeTo(192) },
    ]);
    expect(physics.raycast(...ray, { ignore: box }).entity).toBe(ball);
    expect(physics.raycast(...ray, { mask: 1 << 31 }).entity).toBe(ball);
    expect(physics.raycast(at(0, 0), at(89, 0))).toBeUndefined();
    expect(physics.raycast(at(100, 0), at(100, 50))).toMatchObject({ distance: 0, normal: near(0, -1) });
  });

  test('answers follow every kind of change at once, before and after steps', async () => {
    const game = await physicsGame(engine);
    const { world, physics } = game;
    const found = (x) => physics.overlapPoint(at(x, 0));
    expect(found(0)).toEqual([]);
    const ball = world.spawn(Position(), Circle({ radius: 10 }), Velocity({ x: 600 }), Body());
    expect(found(0)).toEqual([ball]);
    game.step(10);
    expect([found(0), found(100)]).toEqual([[], [ball]]);
    const point = game.checkpoint();
    world.set(ball, Position({ x: 500 }));
    expect([found(100), found(500), found(530)]).toEqual([[], [ball], []]);
    world.set(ball, Circle({ radius: 40 }));
    expect(found(530)).toEqual([ball]);
    world.columns(Circle).radius.fill(10);
    expect(found(530)).toEqual([]);
    world.columns(Position).x.fill(900);
    expect(found(900)).toEqual([ball]);
    world.despawn(ball);
    expect(found(900)).toEqual([]);
    game.rollback(point);
    expect(found(100)).toEqual([ball]);
    world.remove(ball, Body);
    expect(found(100)).toEqual([]);
  });

  test('asking changes nothing of the future', async () => {
    const play = async (asks) => {
      const game = await physicsGame(engine, [], 500);
      game.world.spawn(Position(at(0, 100)), Box({ width: 400 }), Body({ type: 'static' }));
      for (let step = 0; step < 60; step++) {
        if (step % 6 === 0) game.world.spawn(Position(at(step / 4, 0)), Polygon({ sides: 5 }), Body());
        if (asks) expect(game.physics.raycast(at(0, -50), at(0, 200))).toBeDefined();
        game.step();
      }
      return game.hash();
    };
    expect(await play(true)).toBe(await play(false));
  });
});

test('a notch is empty, a chain has two sides and no inside, and the parts of a compound are one body', async () => {
  const { world, physics } = await physicsGame(planck());
  const cup = world.spawn(Position(), Outline({ points: CUP }), Body());
  expect(physics.overlapCircle(at(0, -10), 9)).toEqual([]);
  expect(physics.raycast(at(0, -99), at(0, 99))).toMatchObject({ entity: cup, point: near(0, 10) });
  const ring = world.spawn(
    Position(at(200, 0)),
    Chain({ points: CUP, loop: true }),
    Body({ type: 'static' }),
  );
  expect(physics.overlapBox(at(200, 20), { width: 10, height: 10 })).toEqual([]);
  expect(physics.overlapBox(at(200, 20), { width: 30, height: 2, angle: 1.5 })).toEqual([ring]);
  expect(physics.raycast(at(200, 20), at(200, 99)).normal).toEqual(near(0, -1));
  expect(physics.raycast(at(200, 99), at(200, 20)).normal).toEqual(near(0, 1));
  const parts = [-20, 20].map((x) => ({ shape: 'circle', radius: 5, x }));
  world.spawn(Position(at(400, 0)), Compound({ parts }), Body());
  expect(physics.raycastAll(at(300, 0), at(500, 0))).toMatchObject([{ point: near(375, 0) }]);
  expect(physics.overlapPoint(at(400, 0))).toEqual([]);
});

test('a bad question is refused by name', async () => {
  const { physics } = await physicsGame(planck(), [wrap({ width: 100 })]);
  expect(() => physics.raycast(at(0, 0), at(Number.NaN, 0))).toThrow(/to\.x is NaN/);
  expect(() => physics.overlapPoint()).toThrow(/point\.x is undefined/);
  expect(() => physics.overlapCircle(at(0, 0), -1)).toThrow(/radius is -1/);
  expect(() => physics.overlapBox(at(0, 0), { width: 1 })).toThrow(/height is undefined/);
  expect(() => physics.overlapPoint(at(0, 0), { mask: 0.5 })).toThrow(/mask is 0.5/);
  expect(() => physics.raycast(at(0, 0), at(1e6, 0))).toThrow(/over 1000 times/);
});

// The reference knows whole outlines only: no convex pieces, no tree, and every lap tried.
const edgesOf = (points) => points.map((a, index) => [a, points[(index + 1) % points.length]]);
function crossing([p, q], [a, b]) {
  const cross = (q.x - p.x) * (b.y - a.y) - (q.y - p.y) * (b.x - a.x);
  const t = ((a.x - p.x) * (b.y - a.y) - (a.y - p.y) * (b.x - a.x)) / cross;
  const u = ((a.x - p.x) * (q.y - p.y) - (a.y - p.y) * (q.x - p.x)) / cross;
  return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? t : Infinity;
}
const rayTo = (points, ray) =>
  outlineContains(points, ray[0]) ? 0 : Math.min(...edgesOf(points).map((edge) => crossing(ray, edge)));
function gapTo([a, b], p) {
  const t = Math.max(
    0,
    Math.min(1, ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2),
  );
  return distance(p, at(a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t));
}
const placed = (points, center, angle) =>
  points.map((point) => rotate(point, angle)).map(({ x, y }) => at(center.x + x, center.y + y));

test.each([
  ['an open', {}],
  ['a wrapping', { x: -50, y: 20, width: 400, height: 300 }],
  ['a half-wrapping', { width: 400 }],
])('in %s world, every query agrees with brute force', async (_, area) => {
  const { world, physics } = await physicsGame(planck(), area.width ? [wrap(area)] : []);
  const shifts = (size) => (size ? [-3, -2, -1, 0, 1, 2, 3].map((lap) => lap * size) : [0]);
  let hitCount = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const between = (least, most) => Math.fround(least + random.next() * (most - least));
      const somewhere = () => at(between(-100, 450), between(-50, 350));
      for (const entity of world.query(Body)) world.despawn(entity);
      const bodies = Array.from({ length: 14 }, (_, index) => {
        const polygon = { sides: 3 + index, radius: between(5, 50) };
        const [shape, points] =
          index % 3 ? [Polygon(polygon), polygonCorners(polygon)] : [Outline({ points: CUP }), CUP];
        const [center, angle] = [somewhere(), between(-3, 3)];
        const images = shifts(area.width).flatMap((x) =>
          shifts(area.height).map((y) => placed(points, at(center.x + x, center.y + y), angle)),
        );
        return { entity: world.spawn(Position(center), Rotation({ angle }), shape, Body()), images };
      });
      const those = (meets) => bodies.filter(({ images }) => images.some(meets)).map(({ entity }) => entity);

      for (let round = 0; round < 4; round++) {
        const [from, radius, angle, way] = [
          somewhere(),
          between(0, 60),
          between(-3, 3),
          polar(between(-4, 4), 500),
        ];
        const ray = [from, at(from.x + way.x, from.y + way.y)];
        const hits = bodies
          .map(({ entity, images }) => ({
            entity,
            far: 500 * Math.min(...images.map((image) => rayTo(image, ray))),
          }))
          .filter(({ far }) => far < Infinity)
          .sort((a, b) => a.far - b.far);
        hitCount += hits.length;
        expect(physics.raycastAll(...ray)).toMatchObject(
          hits.map(({ entity, far }) => ({ entity, distance: expect.closeTo(far, 5) })),
        );
        expect(physics.overlapPoint(from)).toEqual(those((image) => outlineContains(image, from)));
        expect(physics.overlapCircle(from, radius)).toEqual(
          those(
            (image) =>
              outlineContains(image, from) || edgesOf(image).some((edge) => gapTo(edge, from) <= radius),
          ),
        );
        const box = placed([at(-70, -radius), at(70, -radius), at(70, radius), at(-70, radius)], from, angle);
        expect(physics.overlapBox(from, { width: 140, height: 2 * radius, angle })).toEqual(
          those(
            (image) => outlineContains(box, image[0]) || edgesOf(box).some((edge) => rayTo(image, edge) <= 1),
          ),
        );
      }
    }),
    { seed: 3, numRuns: 25 },
  );
  expect(hitCount).toBeGreaterThan(50);
});
