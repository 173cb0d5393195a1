import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  Compound,
  OneWay,
  Polygon,
  Position,
  Rotation,
  Sleeping,
  Velocity,
  WrapArea,
} from '../../components/index.ts';
import { createRuntime, defineComponent, type Runtime, type World } from '../../src/index.ts';
import { box2d } from '../../systems/physics/box2d/index.ts';
import { physics } from '../../systems/physics/index.ts';
import { replay, verifyReplay } from '../../systems/replay/index.ts';
import { EARTH, ENGINES, near, start } from '../support/physics-scene.ts';

const STATIC = Body({ type: 'static' });

/** The top of each is at y = 0 where x is 0. */
const PLATFORMS = {
  'a box': [Position({ y: 10 }), Box({ width: 200, height: 20 }), STATIC],
  'a kinematic box': [Position({ y: 10 }), Box({ width: 200, height: 20 }), Body({ type: 'kinematic' })],
  'a chain': [
    Position(),
    Chain({ points: [-100, -30, 30, 100].map((x) => ({ x, y: x * x > 900 ? 20 : 0 })) }),
    STATIC,
  ],
  'a polygon of many pieces': [
    Position({ y: 40 }),
    Rotation({ angle: 0 }),
    Polygon({ sides: 18, radius: 40.6 }),
    STATIC,
  ],
  'a Compound of two storeys': [
    Position(),
    Compound({ parts: [5, 45].map((y) => ({ shape: 'box', width: 200, height: 10, y })) }),
    STATIC,
  ],
};

const platform = (world: World, side: Partial<OneWay> = {}, x = 0) =>
  world.spawn(Position({ x, y: 10 }), Box({ width: 200, height: 20 }), STATIC, OneWay(side));

/** Its feet are 20 below its position. */
const jumper = (world: World, x: number, y: number, velocity: Partial<Velocity> = {}) =>
  world.spawn(
    Position({ x, y }),
    Velocity(velocity),
    Box({ width: 20, height: 40 }),
    Body({ fixedRotation: true }),
  );

describe.each([
  ...ENGINES,
  ['Box2D with threads', () => box2d({ threads: 2 }), box2d] as (typeof ENGINES)[0],
])('on %s', (_, engine, other) => {
  test.each(Object.entries(PLATFORMS))('a body jumps up through %s and lands on it', async (_, parts) => {
    const { game, world, run } = await start(engine(), EARTH);
    const ledge = world.spawn(...parts, OneWay());
    const [body, free] = [0, 500].map((x) => jumper(world, x, 130, { y: -450 }));
    expect(run(54)).toEqual([]);
    near(world.get(body, Position).y, world.get(free, Position).y, 0.01);
    expect(run(120)).toEqual([['begun', ledge, body]]);
    near(world.get(body, Position).y, -20, 1);
    expect(world.has(body, Sleeping)).toBe(true);
    expect(game.physics.jointCount).toBe(0);
  });

  test('a jump that does not clear it falls back, and a body passes its ends', async () => {
    const { world, run, ball } = await start(engine(), EARTH);
    world.set(platform(world), Body({ layer: 5 }));
    const short = jumper(world, 0, 80, { y: -305 });
    const across = ball(-150, 12, { gravityScale: 0, layer: 2, mask: 4 }, { x: 200 });
    expect(run(90)).toEqual([]);
    expect(world.get(short, Position).y).toBeGreaterThan(100);
    near(world.get(across, Position).x, 150, 0.1);
  });

  test.each([0, 300, 1000, 6000])(
    'bodies that meet it at %i px/s stop from above, and pass from below',
    async (speed) => {
      const { game, world, ball } = await start(engine(), EARTH);
      platform(world);
      const fallers = [0, 1, 2, 3].map((at) => jumper(world, at * 25 - 90, -50 - at * 7, { y: speed }));
      const riser = ball(60, 100, { gravityScale: 0 }, { y: -speed });
      game.step(60);
      for (const body of fallers) near(world.get(body, Position).y, -20, 1);
      near(world.get(riser, Position).y, 100 - speed, 0.1);
    },
  );

  test('the solid side can be chosen, turns with the body, and can be changed under a sleeper', async () => {
    const { game, world, ball } = await start(engine(), EARTH);
    const wall = Box({ width: 20, height: 200 });
    world.spawn(Position({ x: 1000 }), wall, STATIC, OneWay({ x: -5, y: 0 }));
    world.spawn(Position({ x: 2000 }), wall, Rotation({ angle: Math.PI }), STATIC, OneWay({ x: -1, y: 0 }));
    const balls = [1000, 2000].flatMap((x) =>
      [-1, 1].map((side) => ball(x + 100 * side, 50 * side, { gravityScale: 0 }, { x: -100 * side })),
    );
    const ledge = platform(world);
    const sleeper = jumper(world, 0, -21);
    game.step(120);
    for (const [at, x] of [980, 900, 2100, 2020].entries()) near(world.get(balls[at], Position).x, x, 1);
    expect(world.has(sleeper, Sleeping)).toBe(true);
    world.set(ledge, OneWay({ y: 0 }));
    game.step(12);
    world.set(ledge, OneWay({ y: -1 }));
    game.step(48);
    expect(world.get(sleeper, Position).y).toBeGreaterThan(200);
    world.remove(ledge, OneWay);
    world.set(sleeper, Position({ y: 100 }), Velocity({ y: -450 }));
    game.step(20);
    expect(world.get(sleeper, Position).y).toBeGreaterThan(39);
  });

  test('a lift picks up a sleeper that is above it, and passes down through one below', async () => {
    const { game, world, floor } = await start(engine(), EARTH);
    floor();
    const body = jumper(world, 0, 80);
    const lift = world.spawn(
      Position(),
      Velocity({ y: 60 }),
      Box({ width: 100, height: 10 }),
      Body({ type: 'kinematic' }),
      OneWay(),
    );
    game.step(120);
    near(world.get(body, Position).y, 80, 1);
    world.set(lift, Velocity({ y: -60 }));
    game.step(120);
    near(world.get(body, Position).y, -25, 1.5);
  });

  test('a body walks along one-way tiles, and a plank stays on a dynamic one', async () => {
    const { game, world } = await start(engine(), EARTH);
    for (let at = 0; at < 4; at++) world.set(platform(world, {}, at * 200), Body({ friction: 0 }));
    const walker = jumper(world, 0, -20.5, { x: 200 });
    world.spawn(Position({ x: -500, y: 60 }), Box({ width: 20, height: 100 }), STATIC);
    world.spawn(
      Position({ x: -500 }),
      Box({ width: 200, height: 20 }),
      Body({ fixedRotation: true }),
      OneWay(),
    );
    const [above, below] = [jumper(world, -500, -60), jumper(world, -560, 80, { y: -450 })];
    game.step(150);
    near(world.get(walker, Position).x, 500, 1);
    for (const body of [above, below]) near(world.get(body, Position).y, -30, 2);
  });

  test('it works across a wrap edge', async () => {
    const { game, world } = await start(engine(), EARTH);
    Object.assign(world.resource(WrapArea), { x: 0, y: 0, width: 600, height: 0 });
    platform(world, {}, 10);
    const bodies = [560, 599, 40].map((x) => jumper(world, x, 100, { y: -450 }));
    game.step(150);
    for (const body of bodies) near(world.get(body, Position).y, -20, 1);
  });

  test.each<
    [
      string,
      (game: Runtime & { physics: { swap(next: ReturnType<typeof engine>): Promise<void> } }) => unknown,
    ]
  >([
    ['load', (game) => game.load(game.save())],
    ['swap', (game) => game.physics.swap(game.tick % 2 ? engine() : other())],
  ])("a %s at any step changes nobody's side", async (kind, interrupt) => {
    const { game, world, floor } = await start(engine(), EARTH);
    floor();
    platform(world);
    world.spawn(Position({ x: 300, y: 70 }), Box({ width: 100, height: 10 }), STATIC, OneWay());
    const bodies = [
      jumper(world, -60, 80, { y: -400 }),
      jumper(world, 0, 80, { y: -305 }),
      jumper(world, 60, -250),
      jumper(world, 300, 80),
    ];
    for (let step = 0; step < 140; step++) {
      game.step();
      if (kind === 'load' || step % 9 === 0) await interrupt(game);
    }
    for (const [at, y] of [-20, 80, -20, 80].entries()) near(world.get(bodies[at], Position).y, y, 1.5);
  });

  test('a rollback and a replay repeat it exactly', async () => {
    const create = () =>
      createRuntime({ plugins: [physics({ engine: engine(), gravity: EARTH }), replay()] });
    const game = await create();
    const { world } = game;
    for (const x of [0, 200]) platform(world, {}, x);
    for (let at = 0; at < 10; at++)
      world.spawn(
        Position({ x: at * 30, y: 60 + at * 9 }),
        Velocity({ x: 30, y: -420 }),
        Circle({ radius: 9 }),
        Body(),
      );
    game.replay.record();
    game.step(12);
    const checkpoint = game.checkpoint();
    game.step(120);
    const hash = game.hash();
    game.rollback(checkpoint);
    game.step(120);
    expect(game.hash()).toBe(hash);
    const second = await create();
    expect(await verifyReplay(second, await game.replay.export())).toEqual({ tick: 132, hash });
    for (const each of [game, second]) each.destroy();
  });
});

test("a game's own component named OneWay still works beside physics", async () => {
  const { game, world, ball } = await start(box2d());
  const Own = defineComponent('OneWay', { street: 'u8' });
  const body = ball(0, 0);
  game.step();
  world.add(body, Own({ street: 3 }));
  game.load(game.save());
  game.step();
  expect(world.get(body, Own)).toEqual({ street: 3 });
});
