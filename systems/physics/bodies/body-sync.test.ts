import { describe, expect, test } from 'vitest';
import { Body, Box, Circle, Polygon, Position, Rotation, Velocity } from '../../../components/index.ts';
import { Local, slotOf, TAU } from '../../../src/index.ts';
import { EARTH, ENGINES, near, start } from '../../../tests/support/physics-scene.ts';
import { BodyError } from '../index.ts';

describe.each(ENGINES)('a write on %s', (_, engine) => {
  test('through set or into a kept column takes effect on the next step, even on a sleeping body', async () => {
    const { game, world, ball } = await start(engine());
    const entity = ball(0, 0);
    const slot = slotOf(entity);
    const [position, velocity, circle, body] = [Position, Velocity, Circle, Body].map((each) =>
      world.columns(each),
    );
    game.step(60);
    position.y[slot] = 30;
    velocity.x[slot] = 60;
    circle.radius[slot] = 50;
    world.set(entity, Rotation({ angle: 7 }));
    game.step();
    near(world.get(entity, Position).x, 1, 1e-3);
    near(world.get(entity, Position).y, 30, 1e-3);
    near(world.get(entity, Rotation).angle, 7 - TAU, 1e-5);
    near(game.physics.mass(entity), Math.PI, 1e-4);
    body.density[slot] = 2;
    game.step();
    near(game.physics.mass(entity), 2 * Math.PI, 1e-4);
    world.remove(entity, Circle);
    world.add(entity, Box({ width: 50, height: 100 }));
    game.step();
    near(game.physics.mass(entity), 4, 1e-4);
    world.remove(entity, Body);
    game.step();
    expect(game.physics.bodyCount).toBe(0);
  });

  test.each([
    ['moves', (world, ground) => world.set(ground, Position({ y: 2000 }))],
    ['despawns', (world, ground) => world.despawn(ground)],
    ['masks', (world, ground) => world.set(ground, Body({ mask: 2 }))],
  ])('that %s the floor drops what slept on it, with one end event', async (_, change) => {
    const { world, ball, floor, run } = await start(engine(), EARTH);
    const [ground, sleeper] = [floor(), ball(0, 89)];
    expect(run(90)).toEqual([['begun', ground, sleeper]]);
    change(world, ground);
    expect(run(30)).toEqual([['ended', ground, sleeper]]);
    expect(world.get(sleeper, Position).y).toBeGreaterThan(140);
  });

  test('that makes no body is named once, and the rest steps on until it is mended', async () => {
    const { game, world, errors, ball } = await start(engine());
    const good = ball(0, 900, {}, { x: 60 });
    const faults = [
      [() => world.set(bad, Polygon({ radius: 0 })), /Polygon.radius is 0 on entity/],
      [() => world.columns(Polygon).sides.fill(2), /Polygon.sides is 2 on entity/],
      [() => world.columns(Position).x.fill(Number.NaN, slotOf(bad)), /Position.x is NaN/],
      [() => world.columns(Velocity).angular.fill(Infinity, slotOf(bad)), /Velocity.angular is Infinity/],
      [() => world.columns(Body).density.fill(-1, slotOf(bad)), /Body.density is -1/],
      [() => world.remove(bad, Polygon), /no shape/],
      [() => world.remove(bad, Position), /no Position/],
    ];
    const bad = world.spawn(Position(), Polygon(), Body());
    game.step();
    for (const [spoil, message] of faults) {
      spoil();
      game.step(3);
      expect(errors.splice(0)).toEqual([
        expect.objectContaining({
          name: 'BodyError',
          entity: bad,
          message: expect.stringMatching(message),
        }),
      ]);
      expect(game.physics.bodyCount).toBe(1);
      world.add(
        bad,
        Position({ x: 0 }),
        Velocity({ angular: 0 }),
        Polygon({ sides: 3, radius: 9 }),
        Body({ density: 1 }),
      );
      game.step();
      expect(game.physics.bodyCount).toBe(2);
    }
    near(world.get(good, Position).x, game.tick, 0.01);
    world.spawn(Local(), Position(), Circle(), Body());
    game.step(2);
    expect([errors.length, errors[0] instanceof BodyError, game.physics.bodyCount]).toEqual([1, true, 2]);
    expect(errors[0].message).toMatch(/is Local/);
  });
});
