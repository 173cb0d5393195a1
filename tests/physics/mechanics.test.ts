import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Circle,
  Compound,
  Polygon,
  Position,
  PrismaticJoint,
  RevoluteJoint,
  Rotation,
  teleport,
  Velocity,
  WeldJoint,
  WheelJoint,
  WrapArea,
} from '../../components/index.ts';
import { cos, distance, type Entity, magnitude, polar, rotate, TAU, type World } from '../../src/index.ts';
import { BodyError, ContactBegun, type Engine } from '../../systems/physics/index.ts';
import { EARTH, ENGINES, near, start } from '../support/physics-scene.ts';

const ICE = { type: 'static', friction: 0 } as const;
const TILE = 32;

/** The centres of a row of tiles whose top is at y = 0. */
const row = (count: number) => Array.from({ length: count }, (_, at) => ({ x: at * TILE, y: TILE / 2 }));

const tile = (world: World, at: { x: number; y: number }, angle = 0): Entity =>
  world.spawn(
    Position(rotate(at, angle)),
    Rotation({ angle }),
    Box({ width: TILE, height: TILE }),
    Body(ICE),
  );

const partsAt = (places: { x: number; y: number }[]) =>
  Compound({ parts: places.map((at) => ({ shape: 'box', width: TILE, height: TILE, ...at })) });

const FLOORS: Record<string, (world: World) => unknown> = {
  'flush static boxes': (world) => row(70).map((at) => tile(world, at)),
  'two layers of boxes': (world) =>
    row(70).map(({ x, y }) => [tile(world, { x, y }), tile(world, { x, y: y + TILE })]),
  'the parts of a Compound': (world) => world.spawn(Position(), partsAt(row(70)), Body(ICE)),
  'a kinematic Compound': (world) =>
    world.spawn(Position(), partsAt(row(70)), Body({ ...ICE, type: 'kinematic' })),
};

const MOVERS = {
  'an upright box': [Box({ width: 24, height: 40 }), Body({ fixedRotation: true })],
  'a free box': [Box({ width: 50, height: 40 }), Body()],
  'a ball': [Circle({ radius: 20 }), Body()],
};

describe.each(ENGINES)('on %s', (_, engine) => {
  describe.each(Object.entries(FLOORS))('over %s', (_, build) => {
    test.each(Object.entries(MOVERS))('%s slides as over one long box', async (_, parts) => {
      const { game, world } = await start(engine(), EARTH);
      build(world);
      const mover = world.spawn(Position({ y: -21 }), Velocity(), ...parts);
      for (const speed of [15, 150, 1300, -500, -50]) {
        game.step(20);
        const from = world.get(mover, Position);
        world.set(mover, Velocity({ x: speed }));
        for (let step = 0; step < 60; step++) {
          game.step();
          near(world.get(mover, Position).y, from.y, 0.3);
        }
        near(world.get(mover, Position).x - from.x, speed, 1);
        world.set(mover, Velocity({ x: 0 }));
      }
    });
  });

  test.each([0.4, TAU / 4, TAU / 2])('a box slides along tiles that are turned by %f', async (angle) => {
    const { game, world } = await start(engine(), rotate(EARTH, angle));
    for (const at of row(20)) tile(world, at, angle);
    const place = Position(rotate({ x: 0, y: -20.5 }, angle));
    const box = world.spawn(
      place,
      Rotation({ angle }),
      Velocity(polar(angle, 200)),
      ...MOVERS['an upright box'],
    );
    game.step(120);
    near(rotate(world.get(box, Position), -angle).x, 400, 1);
  });

  test('a box that lands hard at speed does not catch on the next tile', async () => {
    const { game, world } = await start(engine(), EARTH);
    for (const at of row(40)) tile(world, at);
    const boxes = Array.from({ length: 16 }, (_, at) =>
      world.spawn(
        Position({ x: at * 2, y: -60 - at * 13 }),
        Velocity({ x: 300 }),
        Box({ width: 24, height: 40 }),
        Body({ fixedRotation: true, layer: 2, mask: 1 }),
      ),
    );
    game.step(120);
    for (const box of boxes) near(world.get(box, Velocity).x, 300, 3);
  });

  test('tiles still stop a box at a step, report their own contacts, and let it fall once they are gone', async () => {
    const { game, world, run } = await start(engine(), EARTH);
    const tiles = row(8).map((at) => tile(world, at));
    const step = tile(world, { x: 6 * TILE, y: TILE / 2 - 4 });
    const box = world.spawn(Position({ y: -20.5 }), Velocity({ x: 200 }), ...MOVERS['an upright box']);
    const met = run(90).flatMap(([kind, a]) => (kind === 'begun' ? [a] : []));
    expect([...new Set(met)]).toEqual([...tiles.slice(0, 6), step]);
    near(world.get(box, Position).x, 5.5 * TILE - 12, 1.5);
    for (const each of [tiles[4], tiles[5]]) world.despawn(each);
    game.step(60);
    expect(world.get(box, Position).y).toBeGreaterThan(100);
  });

  test('a Compound of tiles is one body to contacts and joints', async () => {
    const { game, world, run } = await start(engine(), EARTH);
    const floor = world.spawn(Position(), partsAt(row(20)), Body(ICE));
    const box = world.spawn(Position({ y: -20.5 }), Velocity({ x: 200 }), ...MOVERS['an upright box']);
    const arm = world.spawn(Position({ x: 560, y: -40 }), Box({ width: 20, height: 20 }), Body());
    world.spawn(PrismaticJoint({ a: floor, b: arm, axis: { x: 0, y: 1 } }));
    expect(run(60)).toEqual([['begun', floor, box]]);
    expect(world.get(arm, Position).y).toBeGreaterThan(150);
    expect([game.physics.bodyCount, game.physics.jointCount]).toEqual([3, 1]);
  });

  test('a box slides over the seam at a wrap edge', async () => {
    const { game, world } = await start(engine(), EARTH);
    Object.assign(world.resource(WrapArea), { x: -TILE / 2, y: 0, width: 10 * TILE, height: 0 });
    for (const at of row(10)) tile(world, at);
    const box = world.spawn(Position({ y: -20.5 }), Velocity({ x: 250 }), ...MOVERS['an upright box']);
    game.step(240);
    near(world.get(box, Velocity).x, 250, 1);
  });

  test.each([600, 900])('a ball of radius 8 keeps rolling at %i px/s', async (speed) => {
    const { game, world } = await start(engine(), EARTH);
    world.spawn(Position({ y: 10 }), Box({ width: 10_000, height: 20 }), Body({ type: 'static' }));
    const ball = world.spawn(
      Position({ y: -8 }),
      Velocity({ x: speed, angular: speed / 8 }),
      Circle({ radius: 8 }),
      Body(),
    );
    game.step(180);
    near(world.get(ball, Velocity).x, speed, speed * 0.03);
  });

  test('a stick that spins at the cap does not pass through a thin wall', async () => {
    const { game, world } = await start(engine());
    world.spawn(Position({ x: 200 }), Box({ width: 4, height: 100_000 }), Body({ type: 'static' }));
    const sticks = Array.from({ length: 20 }, (_, at) =>
      world.spawn(
        Position({ x: at, y: at * 200 }),
        Velocity({ x: 2000, angular: 500 }),
        Box({ width: 60, height: 4 }),
        Body(),
      ),
    );
    game.step(30);
    for (const stick of sticks) expect(world.get(stick, Position).x).toBeLessThan(200);
  });

  test('an aligned stack of 14 boxes stands', async () => {
    const { game, world } = await start(engine(), EARTH);
    world.spawn(Position({ y: 10 }), Box({ width: 2000, height: 20 }), Body({ type: 'static' }));
    const stack = Array.from({ length: 14 }, (_, at) =>
      world.spawn(Position({ x: TILE, y: -20 - at * 40 }), Box({ width: 40, height: 40 }), Body()),
    );
    game.step(1200);
    near(distance(world.get(stack[13], Position), { x: TILE, y: -540 }), 0, 10);
  });

  test('a slow motor keeps turning under gravity', async () => {
    const { game, world } = await start(engine(), EARTH);
    const [pivot, hand] = [Body({ type: 'static' }), Body()].map((body) =>
      world.spawn(Position(), Circle({ radius: 20 }), body),
    );
    world.spawn(RevoluteJoint({ a: pivot, b: hand, motorSpeed: 0.08, maxMotorTorque: 1e6 }));
    game.step(300);
    near(world.get(hand, Rotation).angle, 0.4, 0.02);
  });

  test.each([
    ['for ten minutes in space', 0, 36_000],
    ['for a minute under gravity', 100, 3600],
  ])(
    'frictionless polygons with restitution 1 keep their energy %s',
    async (_, gravity, steps) => {
      const { game, world } = await start(engine(), { x: 0, y: gravity });
      for (const side of [-1, 1]) {
        world.spawn(Position({ x: 425 * side }), Box({ width: 50, height: 700 }), Body(ICE));
        world.spawn(Position({ y: 325 * side }), Box({ width: 900, height: 50 }), Body(ICE));
      }
      const rocks = Array.from({ length: 8 }, (_, at) =>
        world.spawn(
          Position({ x: (at % 4) * 150 - 225, y: (at >> 2) * 150 - 150 }),
          Velocity(polar(at * 2, 150)),
          Polygon({ sides: 3 + at, radius: 30 }),
          Body({ friction: 0, restitution: 1 }),
        ),
      );
      const energy = (): number =>
        rocks.reduce((sum, rock) => {
          const velocity = world.get(rock, Velocity);
          const gyration = (30 ** 2 / 6) * (2 + cos(TAU / world.get(rock, Polygon).sides));
          const moving = (magnitude(velocity) ** 2 + gyration * velocity.angular ** 2) / 2;
          return sum + game.physics.mass(rock) * (moving + gravity * (300 - world.get(rock, Position).y));
        }, 0);
      game.step();
      const first = energy();
      game.step(steps);
      near(energy() / first, 1, 0.2);
    },
    60_000,
  );

  test.each([0, 0.5, 1])(
    'a thin dynamic wall stops a bullet at 18,000 px/s, with restitution %f',
    async (restitution) => {
      const { game, world } = await start(engine());
      const pairs = [1, 30, 1000].flatMap((density, at) =>
        [2, 4, 10].flatMap((width, index) =>
          [40, 299, 500, 610].map((x, place) => {
            const y = (at * 12 + index * 4 + place) * 400;
            return [
              world.spawn(
                Position({ y }),
                Velocity({ x: 18_000 }),
                Circle({ radius: 4 }),
                Body({ bullet: true, restitution }),
              ),
              world.spawn(Position({ x, y }), Box({ width, height: 100 }), Body({ density })),
            ];
          }),
        ),
      );
      game.step(30);
      const through = pairs.filter(
        ([bullet, wall]) => world.get(bullet, Position).x > world.get(wall, Position).x,
      );
      expect(through.map(([, wall]) => [world.get(wall, Box).width, world.get(wall, Body).density])).toEqual(
        [],
      );
    },
  );

  describe.each(Object.entries({ WheelJoint, PrismaticJoint, RevoluteJoint, WeldJoint }))(
    'a car on two %ss',
    (_, Joint) => {
      test.each([
        [200, 0, false],
        [-700, -300, false],
        [200, 0, true],
      ])('follows its chassis when that is teleported by (%i, %i); with a load: %s', async (x, y, loads) => {
        const { game, world, floor } = await start(engine(), EARTH);
        floor();
        const chassis = world.spawn(Position({ y: 55 }), Box({ width: 100, height: 20 }), Body());
        const wheels = [-40, 40].map((x) =>
          world.spawn(Position({ x, y: 85 }), Circle({ radius: 15 }), Body()),
        );
        const sprung =
          Joint === WheelJoint || Joint === PrismaticJoint ? { axis: { x: 0, y: 1 }, frequency: 4 } : {};
        for (const b of wheels) world.spawn(Joint({ a: chassis, b, ...sprung }));
        game.step(60);
        const before = world.get(chassis, Position);
        teleport(world, chassis, { x: before.x + x, y: before.y + y });
        if (loads) game.load(game.save());
        game.step(180);
        near(distance(world.get(chassis, Position), { x, y: before.y }), 0, 10);
        for (const wheel of wheels)
          near(distance(world.get(wheel, Position), world.get(chassis, Position)), 50, 4);
      });
    },
  );

  test.each([Number.NaN, 1e30])(
    "a solver's %f never reaches the world, and the game goes on",
    async (bad) => {
      let isFailing = false;
      const real = engine();
      const failing: Engine = {
        name: 'failing',
        async createWorld(definition) {
          const world = await real.createWorld(definition);
          const step = world.step.bind(world);
          world.step = (dt) => {
            const result = step(dt);
            if (!isFailing) return result;
            result.moves.values.fill(bad, 1, 4);
            return { ...result, begun: result.begun.map((touch) => ({ ...touch, speed: Number.NaN })) };
          };
          return world;
        },
      };
      const { game, world, errors, ball, floor } = await start(failing, EARTH);
      const body = ball(0, 90, {}, { x: 60 });
      game.step();
      const before = world.get(body, Position);
      floor();
      isFailing = true;
      game.step();
      isFailing = false;
      expect([world.get(body, Position), world.get(body, Velocity)]).toEqual([
        before,
        { x: 0, y: 0, angular: 0 },
      ]);
      expect(world.events(ContactBegun).map(({ speed }) => speed)).toEqual([0]);
      expect(errors.splice(0)).toEqual([expect.any(BodyError)]);
      world.set(body, Velocity({ x: 60 }));
      game.step(30);
      expect(world.get(body, Position).x).toBeGreaterThan(15);
    },
  );
});
