import { Settings } from 'planck';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DistanceJoint, Polygon, Position, Rotation, Velocity } from '../../components/index.ts';
import { createRuntime, TAU } from '../../src/index.ts';
import { EARTH, ENGINES, near, pile, start } from '../../tests/support/physics-scene.ts';
import { box2d } from './box2d/index.ts';
import { physics } from './index.ts';
import { planck } from './planck/index.ts';

describe.each(ENGINES)('a game on %s', (_, engine, other) => {
  test('lists each engine once, the starting one first', async () => {
    const [first, second] = [engine(), other()];
    const engines = [second, first, engine(), other()];
    const game = await createRuntime({ plugins: [physics({ engine: first, engines })] });
    expect(game.physics.engines).toEqual([first, second]);
    await game.destroy();
  });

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
    near(world.get(flier, Rotation).angle, 8 - TAU, 0.01);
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

  test('keeps a waiting push through a load, and drops one that no call could have made', async () => {
    const { game, world, ball } = await start(engine());
    const [sound, spoilt] = [ball(0, 0), ball(0, 100)];
    for (const entity of [sound, spoilt]) game.physics.applyImpulse(entity, { x: 1, y: 0 });
    const next = await createRuntime({
      plugins: [physics({ engine: engine() })],
      version: 2,
      migrate({ resources, plugins }) {
        resources.PhysicsPushes.pushes[1].linear.x = Number.NaN;
        resources.PhysicsPushes.pushes.push(null, { entity: spoilt });
        plugins.physics = { contacts: [null, { a: 'rock' }], stirred: 7 };
      },
    });
    next.load(game.save());
    for (const each of [game, next]) each.step();
    expect(world.get(sound, Velocity).x).toBeGreaterThan(7);
    expect(next.world.get(sound, Velocity)).toEqual(world.get(sound, Velocity));
    expect(next.world.get(spoilt, Velocity).x).toBe(0);
  });
});

test('on Box2D the future after a rollback is the same to the bit, mid-collision and with writes waiting', async () => {
  const scene = await start(box2d(), EARTH);
  const { game, world, ball, run } = scene;
  pile(scene);
  const [a, b] = world.query(Polygon);
  world.spawn(DistanceJoint({ a, b, frequency: 2 }));
  run(25);
  game.physics.applyImpulse(ball(40, -100), { x: 0, y: 50 });
  const point = game.checkpoint();
  const play = () => {
    const events = run(20);
    world.despawn(b);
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

test("a game on Planck neither heeds nor changes the settings of an app's own Planck", async () => {
  const hashOfPile = async () => {
    const scene = await start(planck(), EARTH);
    pile(scene);
    scene.ball(300, 0, { restitution: 1 });
    scene.game.step(60);
    return scene.game.hash();
  };
  const alone = await hashOfPile();
  const own = { lengthUnitsPerMeter: 30, velocityThreshold: 99, maxTranslation: 0.01, maxRotation: 0.01 };
  const current = () => Object.fromEntries(Object.keys(own).map((name) => [name, Settings[name]]));
  const found = current();
  onTestFinished(() => void Object.assign(Settings, found));
  Object.assign(Settings, own);
  expect([await hashOfPile(), current()]).toEqual([alone, own]);
});

test('bad options are refused with their fix', () => {
  expect(() => physics({ engine: planck })).toThrow(/remember to call it/);
  expect(() => physics({ engine: planck(), pixelsPerMeter: 0 })).toThrow(/pixelsPerMeter is 0/);
  expect(() => physics({ engine: planck(), gravity: 10 })).toThrow(/give \{ x, y \}/);
});
