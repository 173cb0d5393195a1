import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Character,
  Circle,
  ForceField,
  Parent,
  Position,
  Projectile,
  Rotation,
  Sleeping,
  Velocity,
} from '../../components/index.ts';
import { createRuntime, distance, Local, TAU } from '../../src/index.ts';
import { ENGINE_PAIRS, physicsGame } from '../../tests/support/physics-game.ts';
import { characters } from '../characters/index.ts';
import { hierarchy } from '../hierarchy/index.ts';
import { wrap } from '../wrap/index.ts';
import { blast, fields } from './index.ts';

const steps = (game, count) => Array.from({ length: count }, () => game.step());
const ball = (world, at, ...more) => world.spawn(Position(at), Circle({ radius: 4 }), Body(), ...more);

/** The acceleration at each of some points, in a field at the origin. */
async function probe(field, points, ...more) {
  const game = await createRuntime({ plugins: [fields()] });
  game.world.spawn(Position(), ForceField(field), ...more);
  const probes = points.map(([x, y]) => game.world.spawn(Position({ x, y }), Velocity()));
  game.step();
  return probes.map((each) => {
    const { x, y } = game.world.get(each, Velocity);
    return [Math.round(x * 60) + 0, Math.round(y * 60) + 0];
  });
}

test.each([
  ['none', [0, -400, -800, -800, -800, 0]],
  ['linear', [0, -400, -800, -600, -200, 0]],
  ['inverse-square', [0, -400, -800, -200, -50, 0]],
])(
  'a pull with falloff %s is full at the inner radius, and 0 at the centre and outside',
  async (falloff, pulls) => {
    const points = [0, 10, 20, 40, 80, 101].map((x) => [x, 0]);
    const found = await probe({ pull: 800, innerRadius: 20, radius: 100, falloff }, points);
    expect(found).toEqual(pulls.map((pull) => [pull, 0]));
  },
);

test('a wind and its rectangle turn with the entity', async () => {
  const points = [
    [0, 90],
    [90, 0],
  ];
  const found = await probe({ pushX: 300, width: 200, height: 20 }, points, Rotation({ angle: TAU / 4 }));
  expect(found).toEqual([
    [0, 300],
    [0, 0],
  ]);
});

test('a Local field does nothing, so that a view cannot change the game', async () => {
  expect(await probe({ pushX: 300 }, [[5, 5]], Local())).toEqual([[0, 0]]);
});

describe.each(ENGINE_PAIRS)('on %s', (_, engine) => {
  test('a body and a shot keep a circular orbit across a wrap edge, and a rollback repeats it', async () => {
    const game = await physicsGame(engine, [wrap({ width: 600, height: 600 }), fields()]);
    const { world } = game;
    const well = { x: 0, y: 300 };
    world.spawn(Position(well), ForceField({ pull: 1600, innerRadius: 50, falloff: 'inverse-square' }));
    // The pull at 100 px is 400 px/s², which holds a speed of 200 px/s.
    const moon = ball(world, { x: 100, y: 300 }, Velocity({ y: 200 }));
    const shot = world.spawn(Position({ x: 500, y: 300 }), Velocity({ y: -200 }), Projectile());
    const start = game.checkpoint();
    for (let step = 0; step < 190; step++) {
      game.step();
      for (const each of [moon, shot]) {
        const { x, y } = world.get(each, Position);
        expect(Math.abs(distance({ x: Math.min(x, 600 - x), y }, well) - 100)).toBeLessThan(3);
      }
    }
    expect(distance(world.get(moon, Position), { x: 100, y: 305 })).toBeLessThan(5);
    const hash = game.hash();
    game.rollback(start);
    steps(game, 190);
    expect(game.hash()).toBe(hash);
  });

  test('a wind wakes a sleeper and brings it to push / drag; it leaves what it must not move', async () => {
    const game = await physicsGame(engine, [fields(), characters()]);
    const { world } = game;
    const leaf = ball(world, { y: 0 });
    const walker = ball(
      world,
      { y: 50 },
      Body({ type: 'kinematic' }),
      Velocity(),
      Character({ topDown: true }),
    );
    const spared = [
      ball(world, { y: 100 }, Body({ layer: 2 })),
      ball(world, { y: 200 }, Body({ type: 'kinematic' })),
      world.spawn(Position({ y: 300 }), Velocity(), Projectile()),
    ];
    steps(game, 150);
    expect(world.has(leaf, Sleeping)).toBe(true);
    spared.push(ball(world, { y: 400 }, ForceField({ pushX: 400, drag: 8, mask: 1, shots: false })));
    steps(game, 90);
    for (const each of [leaf, walker]) expect(world.get(each, Velocity).x).toBeCloseTo(50, 1);
    expect(spared.map((each) => world.get(each, Position).x)).toEqual([0, 0, 0, 0]);
  });

  test('a blast throws new bodies and shots outwards, also across a wrap edge', async () => {
    const game = await physicsGame(engine, [wrap({ width: 600, height: 600 })]);
    const { world } = game;
    const near = ball(world, { x: 560, y: 300 });
    const shot = world.spawn(Position({ x: 10, y: 450 }), Velocity({ x: 7 }), Projectile());
    const bomber = ball(world, { x: 30, y: 300 });
    ball(world, { x: 300, y: 300 });
    world.spawn(Position({ x: 10, y: 200 }), Box(), Body({ type: 'static' }));
    expect(blast(world, { x: 10, y: 300 }, { radius: 200, speed: 400, ignore: bomber })).toEqual([
      { entity: near, strength: 0.75 },
      { entity: shot, strength: 0.25 },
    ]);
    game.step();
    expect(world.get(near, Position).x).toBeCloseTo(555, 2);
    expect(world.get(shot, Velocity)).toMatchObject({ x: 7, y: 100 });
  });
});

test('a field on a child acts where the child is, and never at the origin', async () => {
  const game = await createRuntime({ plugins: [hierarchy(), fields()] });
  const { world } = game;
  const ship = world.spawn(Position({ x: 500 }));
  world.spawn(Parent({ entity: ship, x: 40 }), Position(), ForceField({ pushY: 60, radius: 10 }));
  const probes = [0, 540].map((x) => world.spawn(Position({ x }), Velocity()));
  game.step();
  expect(probes.map((each) => world.get(each, Velocity).y)).toEqual([0, 1]);
});

test('a refused blast names its fault and moves nothing', async () => {
  const { world } = await createRuntime();
  const shot = world.spawn(Position({ x: 5 }), Velocity());
  expect(() => blast(world, { x: 0, y: 0 }, { radius: 50 })).toThrow("The blast's speed");
  expect(() => blast(world, { x: Number.NaN, y: 0 }, { radius: 50, speed: 1 })).toThrow("The blast's x");
  expect(() => blast(world, { x: 0, y: 0 }, { radius: 50, speed: 1, shot: false })).toThrow('shots');
  expect(world.get(shot, Velocity).x).toBe(0);
});
