import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  DistanceJoint,
  JointFrame,
  Position,
  Rotation,
  Sleeping,
  Velocity,
  WrapArea,
} from '../../../components/index.ts';
import { EARTH, ENGINES, near, start } from '../../../tests/support/physics-scene.ts';
import { Gravity } from '../index.ts';

const STATIC = Body({ type: 'static' });
const WALL = [Box({ width: 20, height: 40 }), STATIC];

describe.each(ENGINES)('on %s', (_, engine, other) => {
  const load = (game) => game.load(game.save());
  const swap = (game) => game.physics.swap(other());
  const nothing = () => undefined;

  /** Runs a change with a rebuild before it, after it, and both. */
  describe.each([
    ['with no rebuild', nothing, nothing],
    ['before a load', nothing, load],
    ['before a swap', nothing, swap],
    ['after a load', load, nothing],
    ['after a swap', swap, nothing],
    ['between two loads', load, load],
  ])('%s,', (_, before, after) => {
    async function change(game, action, steps = 40) {
      await before(game);
      action();
      await after(game);
      game.step(steps);
    }

    async function hangingWeight() {
      const scene = await start(engine(), EARTH);
      const post = scene.world.spawn(Position(), Circle({ radius: 2 }), STATIC);
      const weight = scene.ball(0, 100);
      const rod = scene.world.spawn(DistanceJoint({ a: post, b: weight }));
      scene.game.step(45);
      expect(scene.world.has(weight, Sleeping)).toBe(true);
      return { ...scene, post, weight, rod };
    }

    test('a raised post lifts the weight that sleeps on its rod', async () => {
      const { game, world, post, weight } = await hangingWeight();
      await change(game, () => world.set(post, Position({ y: -50 })));
      near(world.get(weight, Position).y, 50, 3);
    });

    test('a post that is left out for an error drops the weight', async () => {
      const { game, world, errors, post, weight } = await hangingWeight();
      await change(game, () => world.set(post, Circle({ radius: 0 })));
      expect([errors.length, world.get(weight, Position).y > 150]).toEqual([1, true]);
    });

    test('a new joint that brings its own frame pulls on a sleeper', async () => {
      const { game, world, post, rod } = await hangingWeight();
      const other = world.spawn(
        Position({ x: 200 }),
        Circle({ radius: 10 }),
        Body({ gravityScale: 0 }),
        Sleeping(),
      );
      game.step();
      const frame = { ...world.get(rod, JointFrame), b: other };
      await change(game, () => world.spawn(DistanceJoint({ a: post, b: other }), JointFrame(frame)));
      expect(world.get(other, Position).x).toBeLessThan(110);
    });

    test.each([
      ['is spawned into', ({ world }) => world.spawn(Position({ x: 15, y: 80 }), ...WALL)],
      ['is moved into', ({ world, wall }) => world.set(wall, Position({ x: 15 }))],
      ['grows into', ({ world, wall }) => world.set(wall, Box({ width: 390 }))],
      [
        'is a new chain through',
        ({ world }) =>
          world.spawn(
            Position({ x: 5 }),
            Chain({
              points: [
                { x: 0, y: 0 },
                { x: 0, y: 100 },
              ],
            }),
            STATIC,
          ),
      ],
    ])('a wall that %s a sleeping ball pushes it out, and wakes no other', async (_, intrude) => {
      const { game, world, ball, floor } = await start(engine(), EARTH);
      floor();
      const wall = world.spawn(Position({ x: 200, y: 80 }), ...WALL);
      const [sleeper, bystander] = [ball(0, 90), ball(-300, 90)];
      game.step(60);
      await change(game, () => intrude({ world, wall }), 1);
      expect([game.physics.touching(sleeper).length, world.has(bystander, Sleeping)]).toEqual([2, true]);
      game.step(20);
      expect(world.get(sleeper, Position).x).toBeLessThan(-4);
    });

    test('a wall pushes out a ball that sleeps across the edge of a world that wraps', async () => {
      const { game, world, ball } = await start(engine());
      Object.assign(world.resource(WrapArea), { width: 400, height: 400 });
      const sleeper = ball(395, 200);
      game.step(45);
      await change(game, () => world.spawn(Position({ x: 10, y: 200 }), ...WALL));
      expect(world.get(sleeper, Position).x).toBeLessThan(391);
    });

    test('a body that is spawned asleep as gravity changes sleeps on', async () => {
      const { game, world } = await start(engine());
      const hang = () => {
        world.resource(Gravity).y = 500;
        world.spawn(Position(), Rotation(), Velocity(), Circle(), Body(), Sleeping());
      };
      await change(game, hang, 2);
      expect(world.query(Sleeping).size).toBe(1);
    });

    test('a body that is spawned asleep along with its ground sleeps on', async () => {
      const { game, world, floor } = await start(engine(), EARTH);
      const sleeper = [
        Position({ y: 90 }),
        Rotation(),
        Velocity(),
        Circle({ radius: 10 }),
        Body(),
        Sleeping(),
      ];
      await change(game, () => [world.spawn(...sleeper), floor()], 2);
      expect(world.query(Sleeping).size).toBe(1);
    });
  });

  test('a fault that a rebuild met is not reported once a load has replaced it', async () => {
    const { game, world, errors, ball } = await start(engine());
    const [body, sound] = [ball(0, 0), game.save()];
    world.set(body, Circle({ radius: 0 }));
    load(game);
    game.load(sound);
    game.step();
    expect(errors).toEqual([]);
  });

  test('reading the Velocity or Rotation of a new body says when it will exist', async () => {
    const { game, world } = await start(engine());
    const body = world.spawn(Position(), Circle(), Body());
    expect(() => world.get(body, Velocity)).toThrow(/first physics step.*spawn it with Velocity\(\)/);
    expect(() => world.edit(body, Rotation)).toThrow(/first physics step.*spawn it with Rotation\(\)/);
    expect(() => world.get(world.spawn(Position()), Velocity)).toThrow(/check world.has/);
    game.step();
    expect(world.get(body, Velocity)).toEqual({ x: 0, y: 0, angular: 0 });
  });
});
