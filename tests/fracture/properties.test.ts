import {
  type ComponentInit,
  createRandom,
  createRuntime,
  distance,
  type Entity,
  magnitude,
  polar,
  type Random,
  TAU,
  type Vector,
  type World,
} from 'bolide';
import {
  Body,
  Box,
  Capsule,
  Circle,
  Compound,
  type CompoundPart,
  Outline,
  Polygon,
  Position,
  Rotation,
  Velocity,
} from 'bolide/components';
import { carve, shatter, slice } from 'bolide/fracture';
import { add, lerp, outlineFault, polygonCorners } from 'bolide/geometry';
import { describe, expect, test } from 'vitest';
import { ENGINE_PAIRS, physicsGame } from '../support/physics-game.ts';
import { areaOf, clipToConvex, momentsOf, momentumOf, outlineOf } from './measure.ts';

/** Set `FRACTURE_RUNS=100` for a hundred times as many cases. */
const RUNS = Number(process.env.FRACTURE_RUNS ?? 1);
const OPTIONS = { timeout: 30_000 * RUNS };

const star = (random: Random, radius: number, corners: number): Vector[] =>
  Array.from({ length: corners }, (_, at) =>
    polar(((at + random.between(-0.3, 0.3)) * TAU) / corners, radius * random.between(0.35, 1)),
  );

/** Columns of whole tens, so that many corners and edges are in line. */
function comb(random: Random): Vector[] {
  const count = random.integer(3, 9);
  const tops = Array.from({ length: count }, (_, at) => {
    const y = -10 * random.integer(1, 6);
    return [at, at + 1].map((column) => ({ x: 10 * column, y }));
  });
  return [...tops.flat(), { x: 10 * count, y: 10 }, { x: 0, y: 10 }];
}

const part = (random: Random): CompoundPart => ({
  x: random.integer(-30, 30),
  y: random.integer(-30, 30),
  angle: random.pick([0, random.between(-3, 3)]),
  density: random.pick([undefined, 0.5, 6]),
  ...random.pick<CompoundPart>([
    { shape: 'circle', radius: random.integer(15, 30) },
    { shape: 'box', width: random.integer(40, 90), height: random.integer(10, 30) },
    { shape: 'outline', points: star(random, 40, 7) },
  ]),
});

const SINGLE_SHAPES: ((random: Random) => ComponentInit)[] = [
  (random) => Outline({ points: star(random, random.between(30, 200), random.integer(5, 60)) }),
  (random) => Outline({ points: star(random, random.between(30, 200), random.integer(5, 24)).reverse() }),
  (random) => Outline({ points: comb(random) }),
  (random) => Circle({ radius: random.between(12, 150) }),
  (random) => Box({ width: 10 * random.integer(3, 20), height: 10 * random.integer(2, 9) }),
  (random) => Polygon({ sides: random.integer(3, 12), radius: random.between(25, 90) }),
  (random) => Capsule({ radius: random.between(10, 30), length: random.between(0, 80) }),
];
const compound = (random: Random): ComponentInit =>
  Compound({ parts: Array.from({ length: random.integer(2, 5) }, () => part(random)) });

function spawnRock(world: World, random: Random, shapes = SINGLE_SHAPES): Entity {
  return world.spawn(
    Position({ x: random.integer(-500, 500), y: random.integer(-500, 500) }),
    Rotation({ angle: random.pick([0, random.between(-3, 3)]) }),
    Velocity({
      ...polar(random.between(0, TAU), random.between(5, 200)),
      angular: random.pick([-1, 1]) * random.between(0.5, 4),
    }),
    Body({ density: random.between(0.5, 4), mask: 0 }),
    random.pick(shapes)(random),
  );
}

/** A corner, the middle of an edge, or a point between two corners. */
function pointOn(random: Random, outline: readonly Vector[]): Vector {
  const at = random.integer(0, outline.length - 1);
  const [corner, next] = [outline[at], outline[(at + 1) % outline.length]];
  return random.pick([corner, lerp(corner, next, 0.5), lerp(corner, random.pick(outline), random.next())]);
}

/** A slice, which may run along an edge, or a shatter. */
function breakUp(world: World, rock: Entity, random: Random): Entity[] {
  const outline = outlineOf(world, rock);
  const speed = random.pick([0, 80]);
  if (random.chance(0.5)) {
    return shatter(world, rock, {
      at: pointOn(random, outline),
      pieces: random.integer(2, 14),
      speed,
      seed: random.integer(0, 999),
    });
  }
  const [a, b] = random.chance(0.2) ? outline.slice(1) : [pointOn(random, outline), pointOn(random, outline)];
  const beyond = random.pick([0, 1, 20]);
  return slice(world, rock, lerp(a, b, -beyond), lerp(b, a, -beyond), { speed });
}

/** A convex shape to carve. It may have a corner on the outline, or be a square of the same grid as a comb. */
function cutterFor(random: Random, outline: readonly Vector[]): Vector[] {
  const at = pointOn(random, outline);
  const radius = random.between(3, 25);
  const square = [
    [0, 0],
    [10, 0],
    [10, 10],
    [0, 10],
  ].map(([x, y]) => add(at, { x, y }));
  return random.pick([
    square,
    polygonCorners({ sides: random.integer(3, 16), radius }, at, random.between(0, TAU)),
    polygonCorners({ sides: 4, radius }, add(at, { x: -radius, y: 0 })),
  ]);
}

function expectValid(world: World, pieces: readonly Entity[], seed: number): void {
  for (const piece of pieces)
    expect(outlineFault(world.get(piece, Outline).points), `seed ${seed}`).toBeUndefined();
}

test(
  'slices and shatters keep area within 0.5% and both momenta within 1%, in valid pieces',
  OPTIONS,
  async () => {
    const { world } = await createRuntime();
    let broken = 0;
    for (let seed = 0; seed < 500 * RUNS; seed++) {
      const random = createRandom(seed);
      const isCompound = seed % 5 === 0;
      const rock = spawnRock(world, random, isCompound ? [compound] : SINGLE_SHAPES);
      // A point at rest relative to the rock would make the angular momentum a small difference of large sums.
      const { x, y, angular } = world.get(rock, Velocity);
      world.set(rock, Velocity(seed % 2 ? { x: 0, y: 0 } : { angular: angular / 4 }));
      const about = world.get(rock, Position);
      const [area, before] = [areaOf(world, [rock]), momentumOf(world, [rock], about)];

      const pieces = breakUp(world, rock, random);
      const after = momentumOf(world, pieces, about);
      const label = `seed ${seed}`;
      if (!isCompound) expect(Math.abs(areaOf(world, pieces) / area - 1), label).toBeLessThan(0.005);
      expect(Math.abs(after.mass / before.mass - 1), label).toBeLessThan(0.005);
      expect(distance(after.linear, before.linear) / (before.mass * magnitude({ x, y })), label).toBeLessThan(
        0.01,
      );
      if (seed % 2) expect(Math.abs(after.angular / before.angular - 1), label).toBeLessThan(0.01);
      if (pieces.length > 1) {
        broken++;
        expectValid(world, pieces, seed);
      }
      for (const piece of pieces) world.despawn(piece);
    }
    expect(broken).toBeGreaterThan(350 * RUNS);
  },
);

test(
  'each of a series of carves removes the area that it covers, within 0.5% of the whole',
  OPTIONS,
  async () => {
    const { world } = await createRuntime();
    for (let seed = 0; seed < 120 * RUNS; seed++) {
      const random = createRandom(seed);
      let pieces = [spawnRock(world, random)];
      const [whole, outline] = [areaOf(world, pieces), outlineOf(world, pieces[0])];
      for (let count = 0; count < 8; count++) {
        const cutter = cutterFor(random, outline);
        const covered = pieces.map((piece) => momentsOf(clipToConvex(outlineOf(world, piece), cutter)).area);
        const expected = areaOf(world, pieces) - covered.reduce((sum, area) => sum + area, 0);
        pieces = pieces.flatMap((piece) => carve(world, piece, cutter));
        expect(Math.abs(areaOf(world, pieces) - expected) / whole, `seed ${seed}`).toBeLessThan(0.005);
      }
      expectValid(
        world,
        pieces.filter((piece) => world.has(piece, Outline)),
        seed,
      );
      for (const piece of pieces) world.despawn(piece);
    }
  },
);

test(
  '500 craters and caves in one terrain stay within the limit of points, and hold its area',
  OPTIONS,
  async () => {
    const { world } = await createRuntime();
    const random = createRandom(1);
    let pieces = [world.spawn(Position(), Box({ width: 2000, height: 500 }), Body({ type: 'static' }))];
    let expected = 2000 * 500;
    for (let count = 0; count < 500; count++) {
      const at = { x: random.between(-1000, 1000), y: random.between(-260, 200) };
      const crater = polygonCorners({ sides: 12, radius: random.between(8, 30) }, at);
      pieces = pieces.flatMap((piece) => {
        const before = outlineOf(world, piece);
        expected -= momentsOf(clipToConvex(before, crater)).area;
        return carve(world, piece, crater);
      });
    }
    expectValid(world, pieces, 1);
    expect(expected).toBeLessThan(700_000);
    expect(Math.abs(areaOf(world, pieces) / expected - 1)).toBeLessThan(0.005);
  },
);

describe.each(ENGINE_PAIRS)('on %s', (_, engine) => {
  test(
    'the engine takes every piece, and finds the mass and momentum of the whole in them',
    OPTIONS,
    async () => {
      const game = await physicsGame(engine);
      const { world, physics } = game;
      const momentum = (bodies: Entity[]): Vector =>
        bodies.reduce((sum, body) => add(sum, world.get(body, Velocity), physics.mass(body)), { x: 0, y: 0 });
      for (let seed = 0; seed < 40 * RUNS; seed++) {
        const random = createRandom(seed);
        const rock = spawnRock(world, random, [...SINGLE_SHAPES, compound]);
        game.step();
        const [mass, before, speed] = [
          physics.mass(rock),
          momentum([rock]),
          magnitude(world.get(rock, Velocity)),
        ];
        const pieces = breakUp(world, rock, random);
        game.step();
        const total = pieces.reduce((sum, piece) => sum + physics.mass(piece), 0);
        expect(Math.abs(total / mass - 1), `seed ${seed}`).toBeLessThan(0.005);
        expect(distance(momentum(pieces), before) / (mass * speed), `seed ${seed}`).toBeLessThan(0.01);

        const left = pieces.flatMap((piece) =>
          carve(world, piece, cutterFor(random, outlineOf(world, piece))),
        );
        game.step();
        expect(physics.bodyCount, `seed ${seed}`).toBe(left.length);
        for (const piece of left) world.despawn(piece);
      }
    },
  );
});
