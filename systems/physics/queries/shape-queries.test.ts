import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Capsule,
  Chain,
  Circle,
  Outline,
  Polygon,
  Position,
  Rotation,
} from '../../../components/index.ts';
import { shapeContains, shapeOutline } from '../../../src/geometry/index.ts';
import { createRandom, distance, polar, TAU } from '../../../src/index.ts';
import { physicsGame } from '../../../tests/support/physics-game.ts';
import { wrap } from '../../wrap/index.ts';
import { planck } from '../planck/index.ts';

const COMPONENTS = {
  circle: Circle,
  box: Box,
  polygon: Polygon,
  outline: Outline,
  chain: Chain,
  capsule: Capsule,
};
const KINDS = Object.keys(COMPONENTS);
const STATIC = Body({ type: 'static' });
const BALL = { shape: 'circle', radius: 10 };

function randomFields(kind, next) {
  const size = () => 4 + Math.floor(next() * 26);
  const star = (count) => Array.from({ length: count }, (_, at) => polar((at * TAU) / count, size()));
  return {
    circle: () => ({ radius: size() }),
    box: () => ({ width: 2 * size(), height: size() }),
    polygon: () => ({ sides: 3 + (size() % 12), radius: size() }),
    outline: () => ({ points: star(7) }),
    chain: () => ({ points: star(2 + (size() % 16)), loop: false }),
    capsule: () => ({ radius: size() / 2, length: size() - 4 }),
  }[kind]();
}

function edgesOf(shape) {
  const { points, isClosed } = shapeOutline(shape, () => 64);
  return points.slice(isClosed ? 0 : 1).map((end, at) => [points.at(isClosed ? at - 1 : at), end]);
}

const side = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

function toEdge(p, a, b) {
  const [x, y] = [b.x - a.x, b.y - a.y];
  const share = Math.max(0, Math.min(1, ((p.x - a.x) * x + (p.y - a.y) * y) / (x * x + y * y)));
  return Math.sqrt((p.x - a.x - x * share) ** 2 + (p.y - a.y - y * share) ** 2);
}

/** By brute force over the two outlines: the gap between two placed shapes, or 0 if they overlap. */
function gap(one, other) {
  const [first, second] = [edgesOf(one), edgesOf(other)];
  if (shapeContains(one, second[0][0]) || shapeContains(other, first[0][0])) return 0;
  let least = Infinity;
  for (const [a, b] of first) {
    for (const [c, d] of second) {
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) return 0;
      least = Math.min(least, toEdge(a, c, d), toEdge(b, c, d), toEdge(c, a, b), toEdge(d, a, b));
    }
  }
  return least;
}

/** The outlines of two circles fall short by this much. */
const ROUGH = 0.09;
const moved = (from, way, by) => ({ x: from.x + way.x * by, y: from.y + way.y * by });

describe.each(KINDS)('against brute force, a %s', (kind) => {
  async function* pairs() {
    const { world, physics } = await physicsGame(planck());
    const random = createRandom(KINDS.indexOf(kind) + 1);
    const next = () => random.next();
    // Half of the angles are 0, where edges are parallel.
    const angle = () => (next() < 0.5 ? 0 : Math.fround(next() * 6 - 3));
    for (let round = 0; round < 90; round++) {
      const other = KINDS[round % KINDS.length];
      const [fields, turn] = [randomFields(other, next), angle()];
      const entity = world.spawn(
        Position({ x: 5, y: -3 }),
        Rotation({ angle: turn }),
        COMPONENTS[other](fields),
        STATIC,
      );
      const body = { shape: other, ...fields, x: 5, y: -3, angle: turn };
      yield { physics, next, body, shape: { shape: kind, ...randomFields(kind, next), angle: angle() } };
      world.despawn(entity);
    }
  }

  test('is cast up to its first touch of any shape', async () => {
    let hits = 0;
    for await (const { physics, next, body, shape } of pairs()) {
      const heading = next() * TAU;
      const [from, way] = [polar(heading, -90), polar(heading + next() - 0.5, 1)];
      const hit = physics.castShape(shape, from, moved(from, way, 180));
      const end = hit ? hit.distance - 0.01 : 180;
      // Moving by the gap can pass through nothing.
      for (let gone = 0; gone < end; ) {
        const free = gap({ ...shape, ...moved(from, way, gone) }, body);
        expect(free).toBeGreaterThan(0);
        gone += Math.max(free, 0.5);
      }
      if (!hit) continue;
      hits++;
      const stop = moved(from, way, hit.distance);
      expect(gap({ ...shape, ...stop }, body)).toBeLessThan(ROUGH);
      expect(shapeContains(body, hit.point, 1e-6)).toBe(true);
      expect(shapeContains({ ...shape, ...stop }, hit.point, 1e-6)).toBe(true);
      expect(distance(hit.normal, { x: 0, y: 0 })).toBeCloseTo(1);
      expect(hit.normal.x * way.x + hit.normal.y * way.y).toBeLessThanOrEqual(0);
    }
    expect(hits).toBeGreaterThan(30);
  });

  test('leaves any shape by the depth of their overlap, and by no less', async () => {
    let overlaps = 0;
    for await (const { physics, next, body, shape } of pairs()) {
      const at = polar(next() * TAU, next() * 40);
      const [overlap] = physics.overlapShape(shape, at);
      const gapAt = (place) => gap({ ...shape, ...place }, body);
      expect(overlap ? gapAt(at) < ROUGH : gapAt(at) > 0).toBe(true);
      if (!overlap) continue;
      overlaps++;
      const { normal, depth } = overlap;
      expect(gapAt(moved(at, normal, depth + 0.001))).toBeGreaterThan(0);
      expect(gapAt(moved(at, normal, depth))).toBeLessThan(ROUGH);
      if ('points' in shape || 'points' in body || depth < 0.2) continue;
      for (let turn = 0; turn < 12; turn++)
        expect(gapAt(moved(at, polar((turn * TAU) / 12, 1), depth - 0.2))).toBe(0);
    }
    expect(overlaps).toBeGreaterThan(30);
  });
});

test('a cast lists bodies nearest first, obeys its filter, and hits at 0 from inside', async () => {
  const { world, physics } = await physicsGame(planck());
  const [far, near] = [900, 100].map((x) => world.spawn(Position({ x }), Box(), Body({ layer: x })));
  const path = [
    { x: 0, y: 0 },
    { x: 1000, y: 0 },
  ];
  expect(physics.castShapeAll(BALL, ...path)).toEqual([
    { entity: near, distance: 80, point: { x: 90, y: 0 }, normal: { x: -1, y: 0 } },
    { entity: far, distance: 880, point: { x: 890, y: 0 }, normal: { x: -1, y: 0 } },
  ]);
  expect(physics.castShape(BALL, ...path, { ignore: near }).entity).toBe(far);
  expect(physics.castShape(BALL, ...path, { mask: 512 }).entity).toBe(far);
  expect(physics.castShape(BALL, { x: 115, y: 0 }, path[1])).toMatchObject({
    distance: 0,
    normal: { x: 1, y: 0 },
  });
  expect(physics.overlapShape(BALL, { x: 80, y: 0 })).toEqual([
    { entity: near, depth: 0, normal: { x: -1, y: 0 } },
  ]);
});

test('a line that is cast along another meets it end on', async () => {
  const { world, physics } = await physicsGame(planck());
  const points = [
    { x: -10, y: 0 },
    { x: 10, y: 0 },
  ];
  world.spawn(Position({ x: 100 }), Chain({ points }), STATIC);
  const hit = physics.castShape({ shape: 'chain', points, loop: false }, { x: 0, y: 0 }, { x: 200, y: 0 });
  expect(hit.distance).toBeCloseTo(80);
});

test('casts and overlaps reach across the edge of a wrapping world', async () => {
  const { world, physics } = await physicsGame(planck(), [wrap({ width: 400, height: 300 })]);
  const entity = world.spawn(Position({ x: 15, y: 100 }), Box(), STATIC);
  const hit = physics.castShape(BALL, { x: 300, y: 100 }, { x: 398, y: 100 });
  expect(hit).toEqual({ entity, distance: 95, point: { x: 5, y: 100 }, normal: { x: -1, y: 0 } });
  expect(physics.overlapShape(BALL, { x: 398, y: 100 })).toEqual([
    { entity, depth: 3, normal: { x: -1, y: 0 } },
  ]);
});

test('a shape or a point that is not valid is refused', async () => {
  const { physics } = await physicsGame(planck());
  const at = { x: 0, y: 0 };
  expect(() => physics.castShape({ radius: 3 }, at, at)).toThrow(/needs a shape such as/);
  expect(() => physics.overlapShape({ ...BALL, radius: -1 }, at)).toThrow(/radius above 0/);
  expect(() => physics.overlapShape({ ...BALL, angle: Number.NaN }, at)).toThrow(/shape.angle/);
  expect(() => physics.castShapeAll(BALL, at, { x: Infinity, y: 0 })).toThrow(/to.x/);
});
