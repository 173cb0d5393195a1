import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Body,
  Circle,
  Hidden,
  HiddenByParent,
  Parent,
  Position,
  Rotation,
  Scale,
  Velocity,
} from '../../components/index.ts';
import { createRuntime, Local, NO_ENTITY } from '../../src/index.ts';
import { motion } from '../motion/index.ts';
import { physics } from '../physics/index.ts';
import { planck } from '../physics/planck/index.ts';
import { wrap } from '../wrap/index.ts';
import { hierarchy } from './index.ts';

const start = () => createRuntime({ plugins: [hierarchy(), motion()] });

test('a child follows physics and wrapping in the same step', async () => {
  const game = await createRuntime({
    plugins: [
      hierarchy(),
      physics({ engine: planck(), gravity: { x: 0, y: 0 } }),
      wrap({ width: 100, height: 100 }),
    ],
  });
  const { world } = game;
  const ship = world.spawn(
    Position({ x: 99, y: 50 }),
    Rotation({ angle: Math.PI / 2 }),
    Scale({ x: 2 }),
    Velocity({ x: 120 }),
    Circle(),
    Body(),
  );
  const gun = world.spawn(Parent({ entity: ship, x: 10, angle: 0.5, scaleY: 3 }));
  game.step();
  expect(world.get(gun, Position)).toEqual({ x: expect.closeTo(1, 3), y: expect.closeTo(70, 3) });
  expect(world.get(gun, Rotation).angle).toBeCloseTo(Math.PI / 2 + 0.5);
  expect(world.get(gun, Scale)).toEqual({ x: 2, y: 3 });
});

test('a line 100,000 deep, children in the lower slots, moves and dies in one step', async () => {
  const game = await start();
  const { world } = game;
  const line = Array.from({ length: 100_001 }, () => world.spawn(Position()));
  for (let at = 0; at < 100_000; at++) world.add(line[at], Parent({ entity: line[at + 1], x: 1 }));
  game.step();
  expect(world.get(line[0], Position).x).toBe(100_000);
  world.despawn(line[100_000]);
  game.step();
  expect(world.size).toBe(0);
});

test('Local children are posed and despawned while paused, and frames leave the hash alone', async () => {
  const [game, headless] = [await start(), await start()];
  const [ship] = [game, headless].map(({ world }) => {
    const parent = world.spawn(Position({ x: 5 }), Velocity({ x: 60 }), Hidden());
    world.spawn(Parent({ entity: parent, x: 3 }));
    return parent;
  });
  game.ticker.paused = true;
  const label = game.world.spawn(Local(), Parent({ entity: ship, y: 7 }));
  game.frame(0);
  expect(game.world.get(label, Position)).toEqual({ x: 5, y: 7 });
  expect(game.hash()).toBe(headless.hash());
  for (const each of [game, headless]) each.step(2);
  expect(game.hash()).toBe(headless.hash());
  game.world.despawn(ship);
  game.frame(1);
  expect(game.world.isAlive(label)).toBe(false);
});

test('hiding passes down, and leaves a child its own Hidden', async () => {
  const game = await start();
  const { world } = game;
  const root = world.spawn(Position(), Hidden());
  const child = world.spawn(Parent({ entity: root }), Hidden());
  const leaf = world.spawn(Parent({ entity: child }));
  const inherited = () => {
    game.frame(0);
    return [child, leaf].map((each) => world.has(each, HiddenByParent));
  };
  expect(inherited()).toEqual([true, true]);
  world.remove(root, Hidden);
  expect(inherited()).toEqual([false, true]);
  world.remove(leaf, Parent);
  expect(inherited()).toEqual([false, false]);
});

test('setParent refuses a cycle, a Local parent and a dead one, and changes nothing', async () => {
  const game = await start();
  const { world } = game;
  const root = world.spawn(Position());
  const child = world.spawn(Parent({ entity: root, x: 1 }));
  const [local, dead] = [world.spawn(Local()), world.spawn()];
  world.despawn(dead);
  const before = game.hash();
  expect(() => game.hierarchy.setParent(root, child)).toThrow('its own ancestor');
  expect(() => game.hierarchy.setParent(root, root)).toThrow('its own ancestor');
  expect(() => game.hierarchy.setParent(child, local)).toThrow('Local entity');
  expect(() => game.hierarchy.setParent(child, dead)).toThrow('not alive');
  expect(game.hash()).toBe(before);
});

test('a bad link written by hand is reported and not followed, while other children go on', async () => {
  const game = await start();
  const { world } = game;
  const one = world.spawn(Position({ x: 1 }));
  const other = world.spawn(Position({ x: 2 }), Parent({ entity: one, x: 9 }));
  const sound = world.spawn(Parent({ entity: world.spawn(Position({ x: 4 })), x: 1 }));
  world.add(one, Parent({ entity: other, x: 9 }));
  expect(() => game.step()).toThrow('its own ancestor');
  expect([one, other, sound].map((each) => world.get(each, Position).x)).toEqual([1, 2, 5]);
  world.set(one, Parent({ entity: world.spawn(Local(), Position()) }));
  expect(() => game.step()).toThrow('Local entity');
  world.remove(one, Parent);
  game.step();
  expect(world.get(other, Position).x).toBe(10);
});

test('childrenOf follows changes and rollbacks', async () => {
  const game = await start();
  const root = game.world.spawn(Position());
  const children = [1, 2].map(() => game.world.spawn(Parent({ entity: root })));
  const point = game.checkpoint();
  game.hierarchy.setParent(children[0], NO_ENTITY);
  expect(game.hierarchy.childrenOf(root)).toEqual([children[1]]);
  game.rollback(point);
  expect(game.hierarchy.childrenOf(root)).toEqual(children);
  game.world.despawn(children[1]);
  expect(game.hierarchy.childrenOf(root)).toEqual([children[0]]);
});

test('setParent keeps the pose under any parent, mirrored and uneven too', async () => {
  const game = await start();
  const { world } = game;
  const [place, factor] = [fc.integer({ min: -300, max: 300 }), fc.constantFrom(-2, -0.5, 1, 3)];
  const pose = fc.tuple(place, place, place, factor, factor);
  const read = (entity: typeof NO_ENTITY) =>
    [Position, Rotation, Scale].flatMap((each) => Object.values(world.get(entity, each as typeof Position)));
  const keepsPose = fc.property(pose, pose, (...poses) => {
    const [parent, child] = poses.map(([x, y, turn, across, down]) =>
      world.spawn(Position({ x, y }), Rotation({ angle: turn / 100 }), Scale({ x: across, y: down })),
    );
    const before = read(child);
    game.hierarchy.setParent(child, parent);
    game.step();
    expect(read(child)).toEqual(before.map((value) => expect.closeTo(value, 2)));
  });
  fc.assert(keepsPose, { seed: 1 });
});
