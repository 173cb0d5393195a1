import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Body, Polygon, Position } from '../../../components/index.ts';
import { distance, slotOf } from '../../../src/index.ts';
import { EARTH, ENGINES, near, start } from '../../../tests/support/physics-scene.ts';
import { ContactBegun, SensorEntered, SensorLeft } from '../index.ts';

describe.each(ENGINES)('contacts on %s', (_, engine) => {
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

  test('tell what an entity is touching, until they part or one is despawned', async () => {
    const { game, world, ball, floor, run } = await start(engine(), EARTH);
    const [left, ground, right, high] = [ball(-50, 90), floor(), ball(50, 90), ball(0, -500)];
    run(5);
    const { touching } = game.physics;
    expect([touching(ground), touching(left), touching(high)]).toEqual([[left, right], [ground], []]);
    world.despawn(left);
    expect([touching(ground), touching(left)]).toEqual([[right], []]);
    world.set(right, Position({ y: -100 }));
    run(2);
    expect(touching(ground)).toEqual([]);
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

  test('tell where, which way and how hard two bodies met', async () => {
    const { game, world, ball } = await start(engine());
    const [right, left] = [ball(60, 7, {}, { x: -40 }), ball(0, 7, {}, { x: 80 })];
    while (world.events(ContactBegun).length === 0 && game.tick < 60) game.step();
    const [{ a, b, point, normal, speed }] = world.events(ContactBegun);
    expect([a, b]).toEqual([right, left]);
    near(distance(point, { x: 36.7, y: 7 }), 0, 2);
    near(distance(normal, { x: -1, y: 0 }), 0, 1e-3);
    near(speed, 120, 0.5);
    expect(game.physics.contactPoints()).toHaveLength(1);
  });

  test('say who entered and left a sensor, even one that is loaded and then despawned', async () => {
    const { game, world, ball } = await start(engine());
    const visitor = ball(0, 0, {}, { x: 6 });
    const sensor = ball(5, 0, { type: 'static', sensor: true });
    const log = [];
    game.ticker.add({
      name: 'log',
      step() {
        for (const type of [SensorEntered, SensorLeft])
          for (const visit of world.events(type)) log.push([type.name, visit]);
      },
    });
    game.step(5);
    game.load(game.save());
    game.step(5);
    expect(log.splice(0)).toEqual([['SensorEntered', { sensor, visitor }]]);
    world.despawn(sensor);
    game.step(5);
    expect(log).toEqual([['SensorLeft', { sensor, visitor }]]);
  });

  test('from two shots in one step split a rock once, for a game that checks it is alive', async () => {
    const { game, world, ball } = await start(engine());
    const rock = ball(0, 0);
    const shots = [ball(-40, 0, {}, { x: 300 }), ball(40, 0, {}, { x: -300 })];
    const hits = [];
    game.ticker.add({
      name: 'split',
      step() {
        for (const { a, b } of world.events(ContactBegun)) if (a === rock) hits.push([b, world.despawn(a)]);
      },
    });
    game.step(8);
    expect(hits).toEqual([
      [shots[0], true],
      [shots[1], false],
    ]);
  });
});
