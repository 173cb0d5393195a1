import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  Position,
  Projectile,
  Rotation,
  Velocity,
} from '../../../components/index.ts';
import { Priority, polar, rotate } from '../../../src/index.ts';
import { ENGINE_PAIRS, eventsOver, physicsGame } from '../../../tests/support/physics-game.ts';
import { motion } from '../../motion/index.ts';
import { wrap } from '../../wrap/index.ts';
import { ProjectileHit } from './index.ts';

const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
const fire = (world, from, velocity, shot = {}) =>
  world.spawn(Position(from), Velocity(velocity), Projectile(shot));
const hitsOf = (game, steps = 1) => eventsOver(game, steps, ProjectileHit);

describe.each(ENGINE_PAIRS)('on %s', (_, engine) => {
  test.each([
    ['with', [motion()]],
    ['without', []],
  ])('a shot moves and turns once a step %s motion()', async (_, plugins) => {
    const game = await physicsGame(engine, plugins, 500);
    const shot = fire(game.world, { x: 0, y: 0 }, { x: 60, angular: 1 });
    game.world.add(shot, Rotation());
    game.step(60);
    expect(game.world.get(shot, Position)).toEqual(near(60, 0));
    expect(game.world.get(shot, Rotation).angle).toBeCloseTo(1, 4);
  });

  test('a shot that comes in the middle of physics waits for the next step, even in the slot of another', async () => {
    const game = await physicsGame(engine);
    const { world } = game;
    const [old, other] = [0, 50].map((y) => fire(world, { x: 0, y }, { x: 60 }));
    let late = old;
    const stop = game.ticker.add({
      name: 'replace',
      priority: Priority.LOW,
      step() {
        world.despawn(old);
        late = fire(world, { x: 100, y: 0 }, { x: 60 });
      },
    });
    game.step();
    stop();
    expect([late, other].map((shot) => world.get(shot, Position).x)).toEqual([100, 1]);
    game.step();
    expect([late, other].map((shot) => world.get(shot, Position).x)).toEqual([101, 2]);
  });

  test('at any speed a shot stops at a line of no thickness', async () => {
    const game = await physicsGame(engine);
    const points = [-500, 0, 500].map((y) => ({ x: 0, y }));
    const target = game.world.spawn(Position({ x: 20 }), Chain({ points }), Body({ type: 'static' }));
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(3, 9), between(-1, 1), fc.constantFrom(0, 3), (power, angle, radius) => {
        const projectile = fire(game.world, { x: 0, y: 0 }, polar(angle, 10 ** power), { radius });
        expect(hitsOf(game, 3)[0]).toMatchObject({
          projectile,
          target,
          point: near(20, (20 - radius) * Math.tan(angle)),
          normal: near(-1, 0),
        });
        expect(game.world.get(projectile, Position).x).toBeLessThan(20 - radius);
        game.world.despawn(projectile);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('a shot hits a moving, turning plank when sampling the step finely says so', async () => {
    const game = await physicsGame(engine);
    const { world } = game;
    const number = (most) => fc.integer({ min: -most, max: most });
    const pair = (most) => fc.record({ x: number(most), y: number(most) });
    let hitCount = 0;
    fc.assert(
      fc.property(pair(60), pair(9000), pair(4000), number(30), (from, speed, drift, angular) => {
        const plank = world.spawn(
          Position(),
          Box({ width: 100, height: 1 }),
          Velocity({ ...drift, angular }),
          Body({ type: 'kinematic' }),
        );
        const shot = fire(world, from, speed, { radius: 2 });
        const [hit] = hitsOf(game);
        const [end, { angle }] = [world.get(plank, Position), world.get(plank, Rotation)];
        let least = Infinity;
        for (let time = 0; time <= 1; time += 1 / 2048) {
          const apart = (axis) => from[axis] + (speed[axis] / 60 - end[axis]) * time;
          const { x, y } = rotate({ x: apart('x'), y: apart('y') }, -angle * time);
          least = Math.min(least, Math.hypot(Math.max(0, Math.abs(x) - 50), Math.max(0, Math.abs(y) - 0.5)));
        }
        if (Math.abs(least - 2) > 0.1) expect(hit !== undefined).toBe(least < 2);
        if (hit) hitCount++;
        world.despawn(plank);
        world.despawn(shot);
      }),
      { seed: 2, numRuns: 300 },
    );
    expect(hitCount).toBeGreaterThan(30);
  });

  test('hits come in the order they happened, honour mask and ignore, and push nothing', async () => {
    const game = await physicsGame(engine);
    const { world } = game;
    const ship = world.spawn(Position(), Circle(), Body());
    world.spawn(Position({ x: 50 }), Circle(), Body({ layer: 2 }));
    const rock = world.spawn(Position({ x: 100 }), Circle(), Body());
    const shots = [6000, 9000, 9000].map((x) =>
      fire(world, { x: 0, y: 0 }, { x }, { ignore: ship, mask: 1 }),
    );
    expect(hitsOf(game)).toMatchObject(
      [1, 2, 0].map((index) => ({ projectile: shots[index], target: rock })),
    );
    expect(world.get(rock, Velocity)).toEqual({ x: 0, y: 0, angular: 0 });

    world.despawn(shots[0]);
    world.set(shots[1], Velocity({ x: -60 }));
    world.set(shots[2], Projectile({ ignore: rock }));
    expect(hitsOf(game, 2)).toEqual([]);
    expect(world.get(shots[2], Position).x).toBeCloseTo(390, 0);
  });

  test('shots find a rock on the corner of a wrapping world from every side, and cross the edge to it', async () => {
    const game = await physicsGame(engine, [wrap({ width: 800, height: 600 })]);
    const target = game.world.spawn(Position(), Box({ width: 40, height: 40 }), Body());
    fire(game.world, { x: 700, y: 590 }, { x: 60_000 });
    fire(game.world, { x: 10, y: 500 }, { y: 60_000 });
    fire(game.world, { x: 790, y: 100 }, { y: -60_000 });
    expect(hitsOf(game)).toMatchObject(
      [near(780, 590), near(10, 580), near(790, 20)].map((point) => ({ target, point })),
    );

    const beyond = game.world.spawn(Position({ x: 100, y: 300 }), Circle(), Body({ layer: 2 }));
    fire(game.world, { x: 700, y: 300 }, { x: 1e12 }, { mask: 2 });
    expect(hitsOf(game).find(({ target }) => target === beyond).point).toEqual(near(90, 300));
  });
});
