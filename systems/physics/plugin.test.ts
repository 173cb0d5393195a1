import fc from 'fast-check';
import { Settings } from 'planck';
import { describe, expect, test } from 'vitest';
import { Body, Box, Circle, Polygon, Position, Rotation, Velocity } from '../../components/index.ts';
import { createRuntime, Local, polygonArea, polygonCorners, slotOf } from '../../src/index.ts';
import { box2d } from './box2d/index.ts';
import { BodyError, ContactBegun, ContactEnded, Gravity, physics } from './index.ts';
import { planck } from './planck/index.ts';

const EARTH = { x: 0, y: 500 };

async function start(engine, gravity) {
  const errors = [];
  const game = await createRuntime({
    plugins: [physics({ engine, gravity })],
    onError: ({ cause }) => errors.push(cause),
  });
  const { world } = game;
  return {
    game,
    world,
    errors,
    ball: (x, y, body = {}, velocity = {}) =>
      world.spawn(Position({ x, y }), Velocity(velocity), Circle({ radius: 10 }), Body(body)),
    /** Its top is at y = 100. */
    floor: (body = {}) =>
      world.spawn(Position({ y: 110 }), Box({ width: 2000, height: 20 }), Body({ type: 'static', ...body })),
    /** Steps, and returns the contact events. */
    run(steps) {
      const events = [];
      for (let step = 0; step < steps; step++) {
        game.step();
        for (const { a, b } of world.events(ContactBegun)) events.push(['begun', a, b]);
        for (const { a, b } of world.events(ContactEnded)) events.push(['ended', a, b]);
      }
      return events;
    },
  };
}

const near = (actual, expected, margin) =>
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(margin);

function pile({ world, floor }) {
  floor();
  for (let index = 0; index < 30; index++) {
    world.spawn(
      Position({ x: (index % 5) * 23 + index, y: 80 - Math.floor(index / 5) * 26 }),
      Polygon({ sides: 3 + (index % 9), radius: 12 }),
      Body(),
    );
  }
}

describe.each([
  ['Planck', planck, box2d],
  ['Box2D', box2d, planck],
])('on %s', (_, engine, other) => {
  describe('a body', () => {
    test('falls freely, scaled and damped as its fields say, and gets a Velocity to show it', async () => {
      const { game, world, ball } = await start(engine(), EARTH);
      const plain = world.spawn(Position(), Circle(), Body());
      const light = ball(100, 0, { gravityScale: 0.5 });
      const damped = ball(
        200,
        0,
        { gravityScale: 0, linearDamping: 1, angularDamping: 2 },
        { x: 100, angular: 5 },
      );
      game.step(60);
      near(world.get(plain, Position).y, 250, 5);
      near(world.get(plain, Velocity).y, 500, 0.1);
      near(world.get(light, Velocity).y, 250, 0.1);
      near(world.get(damped, Velocity).x, 100 / Math.E, 0.5);
      near(world.get(damped, Velocity).angular, 5 / Math.E ** 2, 0.03);
    });

    test('moves by its velocity alone if kinematic, not at all if static, and may change type', async () => {
      const { game, world, ball } = await start(engine(), EARTH);
      const lift = ball(0, 0, { type: 'kinematic' }, { x: 60 });
      const post = ball(0, 500, { type: 'static' }, { x: 60 });
      game.step(60);
      near(world.get(lift, Position).x, 60, 0.01);
      expect([world.get(lift, Position).y, world.get(post, Position)]).toEqual([0, { x: 0, y: 500 }]);
      world.set(post, Body({ type: 'dynamic' }));
      game.step(60);
      near(world.get(post, Position).y, 750, 5);
      near(world.get(post, Position).x, 60, 0.01);
    });

    test('keeps counting its angle past a full turn, unless its rotation is fixed', async () => {
      const { game, world, ball } = await start(engine());
      const wheel = ball(0, 0, {}, { angular: 10 });
      const upright = ball(100, 0, {}, { angular: 10 });
      game.step(6);
      world.set(upright, Body({ fixedRotation: true }));
      game.step(54);
      near(world.get(wheel, Rotation).angle, 10, 0.02);
      near(world.get(upright, Rotation).angle, 1, 0.01);
    });

    test('rebounds however slowly it drifts, yet comes to rest under gravity', async () => {
      const { game, world, ball, floor } = await start(engine());
      const left = ball(0, 0, { restitution: 1 }, { x: 5 });
      const right = ball(25, 0, { restitution: 1 }, { x: -5 });
      game.step(90);
      near(world.get(left, Velocity).x, -5, 0.05);
      near(world.get(right, Velocity).x, 5, 0.05);
      floor();
      const bouncer = ball(500, 0, { restitution: 0.6 });
      world.resource(Gravity).y = 500;
      game.step(400);
      near(world.get(bouncer, Position).y, 90, 1);
      expect(world.get(bouncer, Velocity)).toEqual({ x: 0, y: 0, angular: 0 });
    });

    test('slides as far as friction lets it', async () => {
      const { game, world, floor } = await start(engine(), EARTH);
      floor({ friction: 0.8 });
      const crate = world.spawn(
        Position({ y: 90 }),
        Velocity({ x: 200 }),
        Box({ width: 60 }),
        Body({ friction: 0.2 }),
      );
      game.step(90);
      near(world.get(crate, Position).x, 200 ** 2 / (2 * 0.4 * 500), 4);
    });

    test('as a bullet does not pass through a thin moving body', async () => {
      const { game, world, ball } = await start(engine());
      world.spawn(Position({ x: 250 }), Box({ width: 4, height: 200 }), Body({ density: 1000 }));
      const shot = ball(0, 0, { bullet: true }, { x: 6000 });
      game.step(6);
      expect(world.get(shot, Position).x).toBeLessThan(260);
    });

    test('is pushed by forces, impulses and torque, from the step it is spawned in', async () => {
      const { game, world } = await start(engine());
      // One square metre of 2 kg, whose moment of inertia is 2 · 50² / 6 kg·px².
      const crates = [0, 1, 2, 3, 4].map((at) =>
        world.spawn(Position({ x: at * 200 }), Box({ width: 50, height: 50 }), Body({ density: 2 })),
      );
      const inertia = (2 * 50 ** 2) / 6;
      game.physics.applyImpulse(crates[0], { x: 0, y: 100 }, { x: 10, y: 0 });
      game.physics.applyForce(crates[1], { x: 600, y: 0 });
      game.physics.applyTorque(crates[2], inertia * 60);
      game.physics.applyAngularImpulse(crates[3], inertia);
      game.physics.applyForce(crates[4], { x: 1, y: 1 });
      world.despawn(crates[4]);
      game.step(2);
      near(game.physics.mass(crates[0]), 2, 1e-4);
      near(world.get(crates[0], Velocity).y, 50, 0.01);
      near(world.get(crates[0], Velocity).angular, 1000 / inertia, 0.01);
      near(world.get(crates[1], Velocity).x, 5, 0.01);
      near(world.get(crates[2], Velocity).angular, 1, 0.01);
      near(world.get(crates[3], Velocity).angular, 1, 0.01);
      expect(() => game.physics.applyForce(crates[0], { x: Number.NaN, y: 0 })).toThrow(/force's x is NaN/);
      expect(() => game.physics.applyTorque(crates[4], 1)).toThrow(/dead or has no Body/);
    });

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
  });

  describe('a write', () => {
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
      near(world.get(entity, Rotation).angle, 7, 1e-5);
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

  describe('contacts', () => {
    test('come once for a pair however many pieces touch, and outlast a change of shape, type or material', async () => {
      const { world, floor, run } = await start(engine(), EARTH);
      const ground = floor();
      const rock = world.spawn(
        Position({ y: 60 }),
        Polygon({ sides: 24, radius: 40 }),
        Body({ fixedRotation: true }),
      );
      expect(run(60)).toEqual([['begun', ground, rock]]);
      world.set(rock, Polygon({ sides: 48 }), Body({ friction: 1 }));
      expect(run(60)).toEqual([]);
      world.set(ground, Body({ type: 'kinematic' }));
      expect(run(60)).toEqual([]);
    });

    test('end for a despawned entity and begin for the one that takes its slot', async () => {
      const { world, ball, floor, run } = await start(engine(), EARTH);
      const [ground, old] = [floor(), ball(0, 90)];
      run(5);
      world.despawn(old);
      const heir = ball(0, 90);
      expect(slotOf(heir)).toBe(slotOf(old));
      expect(run(5)).toEqual([
        ['begun', ground, heir],
        ['ended', ground, old],
      ]);
    });

    test('with a sensor are reported and push nothing; across layers there are none', async () => {
      const { game, world, ball, run } = await start(engine());
      const gate = ball(50, 0, { type: 'static', sensor: true });
      const runner = ball(0, 0, { layer: 2 ** 31 }, { x: 120 });
      ball(90, 0, { mask: 1 });
      expect(run(25)).toEqual([['begun', gate, runner]]);
      expect(game.physics.contacts()).toEqual([{ a: gate, b: runner, sensor: true }]);
      expect(run(35)).toEqual([['ended', gate, runner]]);
      near(world.get(runner, Position).x, 120, 0.01);
    });

    test('are ordered by slot and alternate between begun and ended, whatever happens', async () => {
      const action = fc.tuple(fc.nat(6), fc.nat(20), fc.nat(60));
      const play = async (actions) => {
        const { game, world, errors, ball, run } = await start(engine());
        const entities = [0, 1, 2, 3, 4].map((at) => ball(at * 12, at));
        const open = new Set();
        const follow = () => {
          const events = run(1);
          const begun = events
            .filter(([kind]) => kind === 'begun')
            .map(([, a, b]) => slotOf(a) * 1000 + slotOf(b));
          expect(begun).toEqual(begun.toSorted((x, y) => x - y));
          for (const [kind, a, b] of events) {
            expect(open.has(`${a} ${b}`)).toBe(kind === 'ended');
            open[kind === 'begun' ? 'add' : 'delete'](`${a} ${b}`);
          }
        };
        for (const [kind, which, amount] of actions) {
          const entity = entities[which % entities.length];
          if (kind === 0 || !world.isAlive(entity)) entities.push(ball(amount, which));
          else if (kind === 1) world.despawn(entity);
          else if (kind === 2) world.add(entity, Polygon({ sides: 3 + amount, radius: 15 }));
          else if (kind === 3) world.set(entity, Body({ type: amount % 2 ? 'static' : 'dynamic' }));
          else if (kind === 4) world.set(entity, Position({ x: amount }));
          else if (kind === 5) game.rollback(game.checkpoint());
          else game.load(game.save());
          if (amount % 3) follow();
        }
        for (const entity of world.query(Body)) world.set(entity, Position({ x: slotOf(entity) * 500 }));
        follow();
        follow();
        expect([open.size, errors]).toEqual([0, []]);
      };
      await fc.assert(fc.asyncProperty(fc.array(action, { minLength: 15, maxLength: 40 }), play), {
        seed: 1,
        numRuns: 15,
      });
    });
  });

  describe('the engine', () => {
    test('is swapped with no jump and no contact event', async () => {
      const { game, world, ball, floor, run } = await start(engine(), EARTH);
      floor();
      ball(0, 90);
      const flier = ball(0, -500, { gravityScale: 0 }, { x: 60, angular: 4 });
      run(60);
      const before = game.hash();
      await game.physics.swap(other());
      expect([game.physics.engine.name, game.physics.bodyCount, game.hash()]).toEqual([
        other().name,
        3,
        before,
      ]);
      expect([game.physics.native(engine()), typeof game.physics.native(other())]).toEqual([
        undefined,
        'object',
      ]);
      expect(run(60)).toEqual([]);
      near(world.get(flier, Position).x, 120, 0.01);
      near(world.get(flier, Rotation).angle, 8, 0.01);
    });

    test('runs on when another fails to load, and a swap may outlive the game', async () => {
      const { game, world, ball } = await start(engine());
      const flier = ball(0, 0, {}, { x: 60 });
      await expect(
        game.physics.swap({ name: 'absent', createWorld: () => Promise.reject(new Error('offline')) }),
      ).rejects.toThrow('offline');
      game.step(10);
      near(world.get(flier, Position).x, 10, 0.01);
      const api = game.physics;
      await Promise.all([api.swap(other()), game.destroy()]);
      expect(api.engine.name).toBe(engine().name);
    });

    test('agrees with the components after a load or a rollback, also across a swap', async () => {
      const { game, world, ball, floor, run } = await start(engine(), EARTH);
      floor();
      const rester = ball(0, 90);
      const flier = ball(0, -500, { gravityScale: 0 }, { x: 60 });
      run(30);
      const [bytes, point] = [game.save(), game.checkpoint()];
      const returns = [() => game.load(bytes), () => game.rollback(point)];
      for (const back of [...returns, () => game.physics.swap(other()).then(returns[1]), returns[0]]) {
        world.despawn(rester);
        world.set(flier, Velocity({ x: -99 }));
        ball(300, 0);
        run(10);
        await back();
        expect(run(30)).toEqual([]);
        expect(game.physics.bodyCount).toBe(3);
        near(world.get(flier, Position).x, 60, 0.01);
        near(world.get(rester, Position).y, 90, 1);
      }
    });

    test('shares nothing with a second runtime', async () => {
      const { velocityThreshold } = Settings;
      const shared = engine();
      const [alone, first, second] = await Promise.all([
        start(shared, EARTH),
        start(shared, EARTH),
        start(shared),
      ]);
      [alone, first, second].forEach(pile);
      alone.game.step(60);
      for (let step = 0; step < 60; step++) for (const { game } of [first, second]) game.step();
      expect(first.game.hash()).toBe(alone.game.hash());
      expect(Settings.velocityThreshold).toBe(velocityThreshold);
    });
  });
});

test('on Box2D the future after a rollback is the same to the bit, mid-collision and with writes waiting', async () => {
  const scene = await start(box2d(), EARTH);
  const { game, world, ball, run } = scene;
  pile(scene);
  run(25);
  game.physics.applyImpulse(ball(40, -100), { x: 0, y: 50 });
  const point = game.checkpoint();
  const play = () => {
    const events = run(20);
    world.despawn([...world.query(Polygon)][3]);
    ball(50, -50);
    return [events, run(40), game.hash()];
  };
  const future = play();
  game.rollback(point);
  expect(play()).toEqual(future);
  game.load(game.save());
  game.rollback(point);
  expect(play()).toEqual(future);
});

test('bad options are refused with their fix', () => {
  expect(() => physics({ engine: planck })).toThrow(/remember to call it/);
  expect(() => physics({ engine: planck(), pixelsPerMeter: 0 })).toThrow(/pixelsPerMeter is 0/);
  expect(() => physics({ engine: planck(), gravity: 10 })).toThrow(/give \{ x, y \}/);
});
