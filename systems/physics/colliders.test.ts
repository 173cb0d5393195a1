import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Body, Box, Chain, Compound, Outline, Polygon, Position, Velocity } from '../../components/index.ts';
import { outlineArea, polygonArea, polygonCorners } from '../../src/geometry/index.ts';
import { createRuntime, polar, TAU } from '../../src/index.ts';
import { EARTH, ENGINES, near, start } from '../../tests/support/physics-scene.ts';
import { piecesOf } from './index.ts';

const points = (...numbers) => numbers.flatMap((x, at) => (at % 2 ? [] : { x, y: numbers[at + 1] }));

/** Open at the top, with an inside 60 wide whose bottom is at y = 30. Its area is 5,200. */
const CUP = points(-50, -50, -30, -50, -30, 30, 30, 30, 30, -50, 50, -50, 50, 50, -50, 50);

describe.each(ENGINES)('a shape on %s', (_, engine) => {
  test('has the true mass and outline of a polygon with any number of sides', async () => {
    const { game, world, ball, run } = await start(engine());
    const rock = world.spawn(Position(), Polygon({ radius: 200 }), Body({ sensor: true }));
    for (const sides of [3, 8, 9, 13, 19, 64, 255]) {
      world.set(rock, Polygon({ sides }));
      const corners = polygonCorners({ sides, radius: 207 });
      const probes = corners.map(({ x, y }) => ball(x, y, { layer: 2, mask: 1 }));
      const misses = polygonCorners(
        { sides, radius: 200 * Math.cos(Math.PI / sides) + 13 },
        undefined,
        Math.PI / sides,
      );
      const all = [...probes, ...misses.map(({ x, y }) => ball(x, y, { layer: 2, mask: 1 }))];
      const begun = run(2).filter(([kind]) => kind === 'begun');
      expect(begun.map(([, , b]) => b).sort()).toEqual(probes.sort());
      near(game.physics.mass(rock) / (polygonArea({ sides, radius: 200 }) / 2500), 1, 1e-4);
      for (const probe of all) world.despawn(probe);
    }
    world.set(rock, Polygon({ sides: 64, radius: 1 }));
    game.step();
    near(game.physics.mass(rock) / (polygonArea({ sides: 64, radius: 1 }) / 2500), 1, 1e-4);
  });

  test.each([
    ['clockwise', CUP],
    ['anticlockwise', CUP.toReversed()],
  ])(
    'that is concave and %s has its true mass, an empty notch and one contact a pair',
    async (_, outline) => {
      const { game, world, ball, floor, run } = await start(engine(), EARTH);
      const ground = floor();
      const cup = world.spawn(Position({ y: 50 }), Outline({ points: outline }), Body());
      const dropped = ball(0, -40);
      expect(run(90)).toEqual([
        ['begun', ground, cup],
        ['begun', cup, dropped],
      ]);
      near(world.get(dropped, Position).y, 70, 2);
      near(game.physics.mass(cup), 5200 / 2500, 1e-4);
    },
  );

  test('has the mass of its area, whatever the outline', async () => {
    const { game, world, errors } = await start(engine());
    const rock = world.spawn(Position(), Outline(), Body());
    const radii = fc.array(fc.integer({ min: 20, max: 90 }), { minLength: 3, maxLength: 256, size: 'max' });
    fc.assert(
      fc.property(radii, (list) => {
        const outline = list.map((radius, at) => polar((at * TAU) / list.length, radius));
        world.set(rock, Outline({ points: outline }));
        game.step();
        expect(errors).toEqual([]);
        near((game.physics.mass(rock) * 2500) / outlineArea(outline), 1, 1e-3);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test('that is a sliver, or a chain that is dynamic or has no length, is named while the rest steps on', async () => {
    const { game, world, errors, ball } = await start(engine());
    const good = ball(0, 900, {}, { x: 60 });
    for (const [shape, type, message] of [
      [Outline({ points: points(0, 0, 100, 0, 50, 0.01) }), 'dynamic', /Outline is a sliver/],
      [Outline({ points: points(0, 0, 1e9, 0, 0, 1e9) }), 'dynamic', /reach of Outline/],
      [Compound({ parts: [{ shape: 'circle', radius: 0.01 }] }), 'dynamic', /parts.0..radius is 0.01/],
      [Chain(), 'dynamic', /static or kinematic/],
      [Chain({ points: points(1, 1, 1, 1) }), 'static', /no length/],
    ]) {
      const entity = world.spawn(Position(), shape, Body({ type }));
      game.step(2);
      expect(errors.splice(0)).toEqual([
        expect.objectContaining({ entity, message: expect.stringMatching(message) }),
      ]);
    }
    near(world.get(good, Position).x, 10, 0.01);
  });

  test('that is a chain lets a box slide over its joins', async () => {
    const { world, run } = await start(engine(), EARTH);
    const line = Array.from({ length: 60 }, (_, at) => ({ x: at * 15 - 100, y: 100 }));
    const ground = world.spawn(Position(), Chain({ points: line }), Body({ type: 'static', friction: 0 }));
    const crate = world.spawn(Position({ y: 89.5 }), Velocity({ x: 200 }), Box(), Body());
    expect(run(120)).toEqual([['begun', ground, crate]]);
    near(world.get(crate, Velocity).x, 200, 1);
    near(world.get(crate, Position).y, 90, 1);
  });

  test('that is a compound places its parts and gives each its own material', async () => {
    const { game, world, ball } = await start(engine());
    const parts = [
      { shape: 'box', width: 100, height: 25, x: -100, angle: TAU / 4, density: 300 },
      { shape: 'circle', radius: 50, x: 100, restitution: 1 },
    ];
    const body = world.spawn(Position(), Compound({ parts }), Body({ density: 200, fixedRotation: true }));
    const [stopped, through, bounced] = [-100, -60, 100].map((x) => ball(x, -100, {}, { y: 100 }));
    game.step(45);
    near(game.physics.mass(body), 300 + 200 * Math.PI, 0.01);
    near(world.get(stopped, Position).y, -60, 1.5);
    near(world.get(through, Position).y, -25, 0.01);
    near(world.get(bounced, Velocity).y, -100, 1);
  });
});

test('points that make no shape are refused at once, with the cause', async () => {
  const { world } = await createRuntime();
  for (const [shape, message] of [
    [Outline({ points: points(0, 0, 1, 1, 5, 5) }), /collinear/],
    [Outline({ points: points(0, 0, 9, 9, 9, 0, 0, 9) }), /cross or touch itself/],
    [Outline({ points: points(0, 0, 9, Number.NaN, 0, 9) }), /point 1 needs a finite/],
    [Outline({ points: polygonCorners({ sides: 257, radius: 9 }) }), /3 to 256/],
    [Chain({ points: points(0, 0) }), /needs 2 to/],
    [Compound({ parts: [{ shape: 'box', width: 0, height: 1 }] }), /in part 0, a box/],
    [Compound({ parts: [{ shape: 'star' }] }), /must be 'circle'/],
  ])
    expect(() => world.spawn(shape)).toThrow(message);
  expect(world.size).toBe(0);
});

test('piecesOf gives every shape of an entity in pixels, and leaves out one of no size', async () => {
  const { world } = await createRuntime();
  const entity = world.spawn(
    Box({ width: 0 }),
    Compound({ parts: [{ shape: 'circle', radius: 4, x: 9 }] }),
    Chain(),
  );
  expect(piecesOf(world, entity)).toEqual([
    { kind: 'circle', center: { x: 9, y: 0 }, radius: 4 },
    { kind: 'chain', ...world.get(entity, Chain) },
  ]);
});
