import { createRuntime, Priority } from 'bolide';
import {
  Body,
  Box,
  Circle,
  DistanceJoint,
  Outline,
  Position,
  Projectile,
  Sleeping,
  Velocity,
  WrapArea,
} from 'bolide/components';
import { ContactBegun, ContactEnded, Gravity, ProjectileHit, physics, SwapEngine } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { conditionsOf, prepareFor } from 'bolide/plugin-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, NOTCHED, spawnMachines, watched } from './jointed-scene.ts';

/** Does one random thing to the game, from the world's own generator. */
function meddle(game, loose) {
  const { world } = game;
  const between = (low, high) => low + world.random.next() * (high - low);
  const any = () => world.entityAt(loose.slots[Math.floor(between(0, loose.size))]);
  const place = () => Position({ x: between(0, 900), y: between(380, 480) });
  const speed = () => Velocity({ x: between(-400, 400), y: between(-100, 200) });
  const kind = Math.floor(between(0, loose.size < 8 ? 4 : 12));
  if (kind < 2) world.spawn(place(), speed(), Circle({ radius: between(8, 25) }), Body({ restitution: 0.5 }));
  else if (kind === 2) world.spawn(place(), speed(), Outline({ points: NOTCHED }), Body({ bullet: true }));
  else if (kind === 3)
    world.spawn(place(), Box({ width: 40, height: 30 }), Body({ sensor: between(0, 2) < 1 }));
  else if (kind === 4) world.despawn(any());
  else if (kind === 5) world.set(any(), place());
  else if (kind === 6) game.physics.applyImpulse(any(), { x: between(-99, 99), y: -50 });
  else if (kind === 7) world.spawn(place(), Velocity({ x: 2000 }), Projectile());
  else if (kind === 8) world.set(any(), Body({ friction: between(0, 1) }));
  else if (kind === 9) {
    const [a, b] = [any(), any()];
    if (a !== b) world.spawn(DistanceJoint({ a, b }));
  }
}

/** Machines, a sleeping stack, and systems on both sides of physics that keep changing things. */
async function busyGame(engine, { wraps = false } = {}) {
  const { game, ground } = await createGame(engine);
  const { world } = game;
  if (wraps) Object.assign(world.resource(WrapArea), { x: -300, width: 1200 });
  spawnMachines(world, ground);
  for (const y of [480, 440]) world.spawn(Position({ x: -200, y }), Box({ width: 40, height: 40 }), Body());
  const loose = world.query(Body, Velocity, Circle);
  const events = [];
  game.ticker.add({
    name: 'before',
    step({ tick }) {
      if (tick > 60 && tick % 2) meddle(game, loose);
      for (const type of [ContactBegun, ContactEnded, ProjectileHit]) events.push(...world.events(type));
      for (const { projectile } of world.events(ProjectileHit)) world.despawn(projectile);
    },
  });
  game.ticker.add({
    name: 'after',
    priority: Priority.UTILITY,
    step: ({ tick }) => tick > 60 && meddle(game, loose),
  });
  const future = (steps) => {
    events.length = 0;
    game.step(steps);
    return { hash: game.hash(), events: events.slice() };
  };
  return { game, future };
}

describe.each([
  ['Box2D', box2d(), planck()],
  ['Planck', planck(), box2d()],
  ['Rapier', rapier(), box2d()],
])('on %s', (_, engine, other) => {
  test.each([false, true])(
    'any rollback gives the future of a game that never rolled back (wrapping: %s)',
    async (wraps) => {
      const plain = await busyGame(engine, { wraps });
      const hashes = Array.from({ length: 201 }, (_, tick) => plain.future(tick && 1).hash);
      const { game, future } = await busyGame(engine, { wraps });
      const points = [game.checkpoint()];
      let [touches, sleepers] = [0, 0];
      for (let tick = 1; tick <= 200; tick++) {
        const { hash, events } = future(1);
        expect(hash).toBe(hashes[tick]);
        points.push(game.checkpoint());
        touches += events.length;
        sleepers += game.world.query(Sleeping).size;
      }
      expect(Math.min(touches, sleepers)).toBeGreaterThan(50);
      expect(game.physics.info.exactRollback).toBe(true);

      fc.assert(
        fc.property(fc.nat(180), fc.nat(20), (tick, steps) => {
          // The other game takes whatever this one has left in Planck's pools.
          plain.game.step();
          game.rollback(points[tick]);
          expect(future(steps).hash).toBe(hashes[tick + steps]);
        }),
        { seed: 5, numRuns: 12 },
      );
    },
  );

  test('checkpoints that reuse the memory of spent ones leave the others whole', async () => {
    const { game, future } = await busyGame(engine, { wraps: true });
    game.step(80);
    const kept = [];
    for (let step = 0; step < 40; step++) {
      const { hash } = future(1);
      kept.push({ hash, point: game.checkpoint(kept.length === 8 ? kept.shift().point : undefined) });
    }
    for (const { point } of kept) {
      game.rollback(point);
      expect(future(120 - point.tick).hash).toBe(kept.at(-1).hash);
    }
  });

  test('a rollback across swaps returns to the engine of that moment, exactly', async () => {
    const { game, future } = await busyGame(engine, { wraps: true });
    game.step(100);
    const early = game.checkpoint();
    const unswapped = future(20);
    await game.physics.swap(other);
    const swapped = game.checkpoint();
    const second = future(20);
    await game.physics.swap({ ...engine });
    for (const [point, running, expected] of [
      [early, engine, unswapped],
      [swapped, other, second],
      [early, engine, unswapped],
    ]) {
      game.rollback(point);
      expect(future(20)).toEqual(expected);
      expect(game.physics.engine).toBe(running);
    }
  });

  test('the command that a swap leaves makes the same change when it is sent again', async () => {
    const { game, future } = await busyGame(engine);
    game.step(100);
    const seen = [];
    game.ticker.add({ name: 'listen', step: ({ world }) => seen.push(...world.commands(SwapEngine)) });
    for (const swaps of [[other], [other], [engine, other], [engine]]) {
      const point = game.checkpoint();
      for (const next of swaps) await game.physics.swap(next);
      const live = future(15);
      const { name } = swaps.at(-1);
      expect(seen.splice(0)).toEqual([{ player: 0, engine: name }]);
      game.rollback(point);
      game.send(SwapEngine({ engine: name }));
      expect(future(15)).toEqual(live);
      seen.length = 0;
    }
  });

  test('a rollback is exact after its outlines have been forgotten', async () => {
    const { game, future } = await busyGame(engine);
    const { world } = game;
    game.step(120);
    const point = game.checkpoint();
    const expected = future(20);
    for (const entity of world.query(Outline)) world.despawn(entity);
    const scrap = world.spawn(Outline({ points: NOTCHED }));
    for (let shift = 1; shift < 600; shift++)
      world.set(scrap, Outline({ points: NOTCHED.map(({ x, y }) => ({ x: x + shift, y })) }));
    game.step();
    game.rollback(point);
    expect(future(20)).toEqual(expected);
  });

  test('a loaded game goes on the same whatever the runtime did before', async () => {
    const source = await busyGame(engine, { wraps: true });
    source.game.step(120);
    const bytes = source.game.save();
    const used = await busyGame(other);
    used.game.step(90);
    await used.game.physics.swap(engine);
    used.game.world.resource(Gravity).y = 900;
    used.game.step(90);
    const builds = engine.name === 'box2d' ? [box2d({ build: 'plain' }), box2d({ build: 'simd' })] : [engine];
    const fresh = await Promise.all(builds.map((build) => busyGame(build)));
    const [first, ...others] = [source, used, ...fresh].map(({ game, future }) => {
      game.load(bytes);
      return future(100);
    });
    for (const each of others) expect(each).toEqual(first);
  });
});

test('listed engines load only when asked for, and a command for another is refused', async () => {
  const made = [];
  const engines = [watched(box2d(), (world) => made.push(world))];
  const game = await createRuntime({ plugins: [physics({ engine: planck(), engines })] });
  game.send(SwapEngine({ engine: 'box2d' }));
  expect(() => game.step()).toThrow(/"box2d", which is not loaded/);
  expect([made.length, game.physics.engine.name]).toEqual([0, 'planck']);
  await game.physics.preload();
  game.send(SwapEngine({ engine: 'box2d' }));
  game.step();
  expect([made.length, game.physics.engine.name]).toEqual([1, 'box2d']);
});

test('an engine with no snapshot says that rollback is inexact, and is rebuilt', async () => {
  const { game, ground } = await createGame(
    watched(planck(), (world) => Object.assign(world, { snapshot: undefined })),
  );
  const { bob } = spawnMachines(game.world, ground);
  const point = game.checkpoint();
  game.step(10);
  const swung = game.world.get(bob, Position);
  const told = [];
  game.ticker.add({ name: 'listen', step: ({ world }) => told.push(...world.commands(SwapEngine)) });
  game.rollback(point);
  game.step(10);
  expect(told).toEqual([{ player: 0, engine: 'planck' }]);
  expect(game.world.get(bob, Position).x).toBeCloseTo(swung.x);
  expect(game.physics.info.exactRollback).toBe(false);
});

test('preparing for a replay loads its engines, or refuses with nothing changed', async () => {
  const create = (options) => createRuntime({ plugins: [physics({ engine: planck(), ...options })] });
  const conditions = conditionsOf(await create({ engine: box2d() }));
  const lacking = await create();
  await expect(prepareFor(lacking, conditions, [])).rejects.toThrow(/"box2d" is needed/);
  await expect(
    prepareFor(lacking, conditionsOf(lacking), [SwapEngine({ engine: 'rapier' })]),
  ).rejects.toThrow(/"rapier" is needed/);
  await expect(prepareFor(await create({ pixelsPerMeter: 30 }), conditions, [])).rejects.toThrow(
    /pixelsPerMeter 50/,
  );

  const game = await create({ engines: [box2d()] });
  const apply = await prepareFor(game, conditions, []);
  expect(game.physics.engine.name).toBe('planck');
  apply();
  expect(game.physics.engine.name).toBe('box2d');
});
