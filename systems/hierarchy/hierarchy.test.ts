import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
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
import { createRuntime, Local, NO_ENTITY, slotOf } from '../../src/index.ts';
import { storeOf } from '../../src/plugin-kit/index.ts';
import { motion } from '../motion/index.ts';
import { physics } from '../physics/index.ts';
import { planck } from '../physics/planck/index.ts';
import { wrap } from '../wrap/index.ts';
import { ChildPoses } from './child-poses.ts';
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

test.each([
  ['of 0', { x: 0 }],
  ['so small that the offset overflows', { x: 1e-44 }],
])('setParent refuses a parent with a Scale %s, and poses nothing', async (_, scale) => {
  const game = await start();
  const { world } = game;
  const root = world.spawn(Position({ x: 5 }), Scale(scale));
  const flat = world.spawn(Parent({ entity: root, y: 3 }));
  const child = world.spawn(Parent({ entity: world.spawn(Position({ x: 50 })), x: 1 }));
  const before = game.save();
  expect(() => game.hierarchy.setParent(child, flat)).toThrow('Scale of 0');
  expect(game.save()).toEqual(before);
});

test('update refuses a cycle before it poses anything, and the next step still does the work', async () => {
  const game = await start();
  const { world } = game;
  const child = world.spawn(Parent({ entity: world.spawn(Position({ x: 4 })), x: 1 }));
  const loop = world.spawn();
  world.add(loop, Parent({ entity: loop }));
  expect(() => game.hierarchy.update()).toThrow('its own ancestor');
  expect(world.has(child, Position)).toBe(false);
  world.despawn(loop);
  game.step();
  expect(world.get(child, Position).x).toBe(5);
});

test('a step poses only the children that a change affects', async () => {
  const game = await start();
  const { world } = game;
  const ships = Array.from({ length: 200 }, () => world.spawn(Position()));
  const turrets = ships.map((entity) => world.spawn(Parent({ entity, x: 1 })));
  const barrels = turrets.map((entity) => world.spawn(Parent({ entity, x: 1 })));
  const [position, offset] = [world.edit(ships[3], Position), world.edit(barrels[9], Parent)];
  game.step();
  const update = vi.spyOn(ChildPoses.prototype, 'update');
  game.step();
  position.x = 10;
  offset.x = 10;
  game.step(2);
  expect(update.mock.calls.map(([child]) => child)).toEqual([turrets[3], barrels[3], barrels[9]]);
});

test('childrenOf does work in proportion to the children asked for, while Parent is written', async () => {
  const game = await start();
  const { world } = game;
  const ships = Array.from({ length: 400 }, () => world.spawn(Position()));
  for (const entity of ships) world.spawn(Parent({ entity }));
  game.step();
  const visits = [
    vi.spyOn(world, 'entityAt'),
    vi.spyOn(Object.getPrototypeOf(storeOf(world, Parent)), 'has'),
  ];
  for (const ship of ships) {
    for (const child of game.hierarchy.childrenOf(ship)) world.set(child, Parent({ angle: 1 }));
  }
  for (const { mock } of visits) expect(mock.calls.length).toBeLessThanOrEqual(ships.length);
});

test('childrenOf and update see what the running system has written into raw columns', async () => {
  const game = await start();
  const { world } = game;
  const [one, other] = [1, 2].map((x) => world.spawn(Position({ x })));
  const child = world.spawn(Parent({ entity: one }));
  const columns = world.columns(Parent);
  game.hierarchy.update();
  columns.entity[slotOf(child)] = other;
  expect(game.hierarchy.childrenOf(other)).toEqual([child]);
  columns.x[slotOf(child)] = 5;
  game.hierarchy.update();
  expect(world.get(child, Position).x).toBe(7);
});

test('after any edits, steps, frames and rollbacks, posing by changes equals posing everything', async () => {
  const edit = fc.tuple(fc.nat(11), fc.nat(7), fc.nat(7), fc.integer({ min: -3, max: 3 }));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 20, maxLength: 80 }), async (edits) => {
    const [game, fresh] = await Promise.all(
      [0, 1].map(() => createRuntime({ plugins: [hierarchy()], onError() {} })),
    );
    const { world } = game;
    const all = Array.from({ length: 8 }, () => world.spawn());
    let point = game.checkpoint();
    for (const [kind, at, other, value] of edits) {
      if (!world.isAlive(all[at])) all[at] = world.spawn();
      const entity = all[at];
      if (kind < 2) world.add(entity, Parent({ entity: all[other], x: value, angle: value }));
      else if (kind === 2) world.add(entity, Position({ x: value }), Rotation({ angle: other }));
      else if (kind === 3) world.add(entity, Scale({ x: value }));
      else if (kind === 4) world.remove(entity, [Parent, Position, Scale, Hidden][other % 4]);
      else if (kind === 5) world.despawn(entity);
      else if (kind === 6) world.add(entity, other % 2 ? Hidden() : Body());
      else if (kind === 7) point = game.checkpoint();
      else if (kind === 8) game.rollback(point);
      else {
        fresh.load(game.save());
        for (const each of [game, fresh]) {
          each.step();
          each.frame(0);
        }
        expect(game.hash()).toBe(fresh.hash());
        expect([...world.query(HiddenByParent)]).toEqual([...fresh.world.query(HiddenByParent)]);
        expect(game.hierarchy.childrenOf(entity)).toEqual(
          [...world.query(Parent)].filter((child) => world.get(child, Parent).entity === entity),
        );
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
