import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Body,
  Box,
  Burst,
  burst,
  Camera,
  CameraLimits,
  Circle,
  DistanceJoint,
  DrawOrder,
  JointFrame,
  Layer,
  Origin,
  Parent,
  Position,
  Projectile,
  RevoluteJoint,
  Sleeping,
  Velocity,
  WrapArea,
} from '../../components/index.ts';
import { createRuntime, defineComponent, Local, type Plugin } from '../../src/index.ts';
import { hierarchy } from '../hierarchy/index.ts';
import { motion } from '../motion/index.ts';
import { createHost, defineProtocol, inProcess, remote } from '../net/index.ts';
import { box2d } from '../physics/box2d/index.ts';
import { ContactBegun, ContactEnded, ProjectileHit, physics } from '../physics/index.ts';
import { planck } from '../physics/planck/index.ts';
import { rapier } from '../physics/rapier/index.ts';
import { replay, verifyReplay } from '../replay/index.ts';
import { defineScene, scenes } from '../scenes/index.ts';
import { tween, tweens } from '../tweens/index.ts';
import { wrap } from '../wrap/index.ts';
import { moveOrigin, origin } from './index.ts';

async function start(...plugins: Plugin[]) {
  const game = await createRuntime({ plugins });
  onTestFinished(() => game.destroy());
  const { world } = game;
  /** Where an entity would be if the origin had never moved. */
  const placeOf = (entity) => {
    const [{ x, y }, moved] = [world.get(entity, Position), world.resource(Origin)];
    return { x: x + moved.x, y: y + moved.y };
  };
  return { game, world, placeOf };
}

test('a slow entity that is stuck far from the origin moves once the origin has come to it', async () => {
  const { game, world, placeOf } = await start(origin(), motion());
  const snail = world.spawn(Position({ x: 3_000_000 }), Velocity({ x: 5 }));
  moveOrigin(world, world.edit(snail, Position));
  game.step(601);
  expect(world.resource(Origin)).toEqual({ x: 3_000_000, y: 0 });
  expect(placeOf(snail).x).toBeCloseTo(3_000_050, 2);
});

test('tweens, children, listed components and the wrap area move with it, and a later call replaces an earlier', async () => {
  const Waypoint = defineComponent('Waypoint', { x: 'f64', y: 'f64' });
  const plugins = [origin({ components: [Waypoint] }), tweens(), hierarchy(), motion(), wrap({ width: 100 })];
  const { game, world, placeOf } = await start(...plugins);
  const lift = world.spawn(Position(), Waypoint({ x: 1, y: 2 }));
  tween(world, lift, Position, { x: 40 }, { seconds: 1 });
  tween(world, lift, Position, { y: 40 }, { seconds: 0.25, delay: 0.25 });
  const child = world.spawn(Parent({ entity: world.spawn(), x: 7 }));
  const lapper = world.spawn(Position({ x: 90 }), Velocity({ x: 60 }));
  game.step(5);
  moveOrigin(world, { x: 1, y: 1 });
  moveOrigin(world, { x: 999.6, y: -300 });
  game.step(25);
  expect([lift, child, lapper].map(placeOf)).toEqual([
    { x: 20, y: 40 },
    { x: 7, y: 0 },
    { x: 20, y: 0 },
  ]);
  expect(world.get(lift, Waypoint)).toEqual({ x: -999, y: 302 });
  expect(world.resource(WrapArea)).toEqual({ x: -1000, y: 0, width: 100, height: 0 });
});

test('the view follows a move, a rollback and a re-run, but a screen layer stays', async () => {
  const { game, world } = await start(origin());
  const camera = world.spawn(Local(), Camera(), Position({ x: 500 }), CameraLimits({ x: 100, width: 900 }));
  world.spawn(Local(), Layer({ name: 'hud', space: 'screen' }));
  const score = world.spawn(Local(), Position({ x: 20 }), DrawOrder({ layer: 'hud' }));
  const view = () => [
    world.get(camera, Position).x,
    world.get(camera, CameraLimits).x,
    world.get(score, Position).x,
  ];
  const bursts = [];
  game.ticker.add({ name: 'see', frame: () => void bursts.push(...world.events(Burst)) });
  moveOrigin(world, { x: 500, y: 0 });
  const point = game.checkpoint();
  burst(world, { x: 510, y: 0 });
  game.step();
  game.frame(0);
  expect(view()).toEqual([0, -400, 20]);
  expect(bursts).toMatchObject([{ at: { x: 10, y: 0 } }]);
  game.rollback(point);
  expect(view()).toEqual([500, 100, 20]);
  game.rerun(1);
  expect(view()).toEqual([0, -400, 20]);
});

test('what a scene spawns as a load brings it back is not moved a second time', async () => {
  const Level = defineScene({
    name: 'level',
    setup: ({ world }) => void world.spawn(Position({ x: 700 - world.resource(Origin).x })),
  });
  const [first, second] = [await start(scenes([Level]), origin()), await start(scenes([Level]), origin())];
  await first.game.scenes.enter(Level);
  moveOrigin(first.world, { x: 600, y: 0 });
  first.game.step();
  second.game.load(first.game.save());
  for (const { world } of [first, second])
    expect(world.get(world.query(Position).first, Position).x).toBe(100);
});

test('a remote client glides through a move of the origin', async () => {
  const protocol = defineProtocol({ name: 'far', components: [Position], resources: [Origin] });
  const server = await start(origin(), motion());
  const ship = server.world.spawn(Position(), Velocity({ x: 60 }));
  const host = await createHost({ game: server.game, protocol });
  const client = await start(remote({ protocol, transport: inProcess(host) }), origin());
  const marker = client.world.spawn(Local(), Position({ x: 5 }));
  await client.game.controller.joined;
  let last = 0;
  for (let step = 0; step < 60; step++) {
    if (step === 30) moveOrigin(server.world, { x: 5000, y: 0 });
    for (const { game } of [server, client]) game.step();
    expect(Math.abs(client.placeOf(ship).x - last)).toBeLessThan(1.2);
    last = client.placeOf(ship).x;
  }
  expect(last).toBeGreaterThan(45);
  expect(client.world.get(marker, Position).x).toBe(-4995);
});

test('a bad point or component is refused, and a move that the wrap area cannot make changes nothing', async () => {
  const { game, world } = await start(origin(), wrap({ x: -1e9, width: 100 }));
  const entity = world.spawn(Position({ x: 3 }));
  expect(() => moveOrigin(world, { x: 1, y: Number.NaN })).toThrow("moveOrigin's y is NaN");
  expect(() => origin({ components: [Circle] })).toThrow('the fields x and y');
  moveOrigin(world, { x: 5, y: 0 });
  expect(() => game.step()).toThrow('WrapArea.x');
  game.step();
  expect([world.get(entity, Position).x, world.resource(Origin).x]).toEqual([3, 0]);
});

describe.each([
  ['Planck', planck],
  ['Box2D', box2d],
  ['Rapier', rapier],
])('on %s', (_, engine) => {
  const simulation = (...more: Plugin[]) =>
    start(physics({ engine: engine(), gravity: { x: 0, y: 500 } }), hierarchy(), tweens(), origin(), ...more);

  function build(world) {
    const floor = world.spawn(
      Position({ y: 110 }),
      Box({ width: 2000, height: 20 }),
      Body({ type: 'static' }),
    );
    const ledge = world.spawn(
      Parent({ entity: floor, x: -500.3, y: -60.3 }),
      Box({ width: 80, height: 10 }),
      Body({ type: 'static' }),
    );
    const crate = (x, y) => world.spawn(Position({ x, y }), Box({ width: 20, height: 20 }), Body());
    const sleepers = [crate(0, 90), crate(-500, 34)];
    const bob = world.spawn(Position({ x: 400, y: -200 }), Circle({ radius: 10 }), Body());
    const hinge = world.spawn(RevoluteJoint({ a: floor, b: bob, anchor: { x: 300.1, y: -200 } }));
    const lift = world.spawn(
      Position({ x: 700 }),
      Box({ width: 80, height: 20 }),
      Body({ type: 'kinematic' }),
    );
    tween(world, lift, Position, { y: -300 }, { seconds: 5 });
    return { floor, sleepers, hinge, all: [floor, ledge, ...sleepers, bob, lift, crate(700, -20)] };
  }

  test('sleepers sleep on, contacts and joints hold, and everything goes where it would have gone', async () => {
    const [moved, twin] = [await simulation(), await simulation()];
    const [{ floor, sleepers, hinge, all }] = [moved, twin].map(({ world }) => build(world));
    const late = [];
    for (const { game, world } of [moved, twin]) {
      game.step(100);
      const anchorA = { x: -200, y: -300 };
      const weight = world.spawn(Position({ x: -150, y: -300 }), Circle({ radius: 10 }), Body());
      late.push(weight);
      // After physics, so that the joint has not taken hold when the origin moves.
      game.ticker.addOnce({
        name: 'tie',
        priority: -100,
        step: () => void world.spawn(DistanceJoint({ a: floor, b: weight, anchorA })),
      });
    }
    const { game, world } = moved;
    const { source, ...frame } = world.get(hinge, JointFrame);
    moveOrigin(world, { x: 3000, y: -2000 });
    for (let step = 0; step < 30; step++) {
      for (const each of [game, twin.game]) each.step();
      expect(sleepers.map((entity) => world.has(entity, Sleeping))).toEqual([true, true]);
      expect([...world.events(ContactBegun), ...world.events(ContactEnded)]).toEqual([]);
    }
    expect(world.get(hinge, JointFrame)).toMatchObject(frame);
    expect(world.get(hinge, RevoluteJoint).anchor).toEqual({ x: 300.1 - 3000, y: 1800 });
    for (const entity of [...all, late[0]]) {
      const { x, y } = twin.placeOf(entity);
      expect(moved.placeOf(entity)).toEqual({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
    }
  });

  test('the points of unread contact and shot events move', async () => {
    const { game, world } = await simulation();
    world.spawn(Position({ x: 500 }), Circle({ radius: 10 }), Body({ type: 'static' }));
    world.spawn(Position({ x: 519 }), Circle({ radius: 10 }), Body());
    world.spawn(Position({ x: 480 }), Velocity({ x: 1200 }), Projectile());
    moveOrigin(world, { x: 500, y: 0 });
    game.step();
    expect(world.events(ProjectileHit)[0].point.x).toBeCloseTo(-10, 1);
    expect(world.events(ContactBegun)[0].point.x).toBeCloseTo(9.5, 0);
  });

  test('a game that keeps moving its origin replays and rolls back exactly', async () => {
    const [live, viewer] = [await simulation(replay({ record: true })), await simulation()];
    for (const { game } of [live, viewer]) {
      game.ticker.add({
        name: 'drift',
        step: ({ world, tick }) => void (tick % 20 === 19 && moveOrigin(world, { x: 300, y: -100 })),
      });
    }
    build(live.world);
    live.world.spawn(Local(), Position());
    live.game.step(50);
    const point = live.game.checkpoint();
    live.game.step(50);
    const hash = live.game.hash();
    live.game.rollback(point);
    live.game.rerun(50);
    expect(live.game.hash()).toBe(hash);
    expect(await verifyReplay(viewer.game, await live.game.replay.export())).toEqual({ tick: 100, hash });
  });
});
