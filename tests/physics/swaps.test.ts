import { Body, Box, Position, Rotation, Sleeping, Velocity } from 'bolide/components';
import { ContactBegun, ContactEnded } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { beforeAll, expect, test } from 'vitest';
import { catchRapierMemory } from '../support/rapier-memory.ts';
import { weighHeap } from '../support/weigh-heap.ts';
import { createGame, spawnMachines, watched } from './jointed-scene.ts';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

let rapierMemory: WebAssembly.Memory;
beforeAll(async () => {
  rapierMemory = await catchRapierMemory();
});

/** Each swap to the next of these, round and round, goes through every pair of engines in both directions. */
const TOUR = [box2d(), planck(), rapier(), box2d(), rapier(), planck()];
const PAIRS = TOUR.map((to, index) => [TOUR.at(index - 1), to]);

test('204 swaps through every pair of engines leave counts and memory flat, and every kind of joint working', async () => {
  const worlds = [];
  const instances = [];
  const engines = TOUR.map((engine) =>
    watched(engine, (world) => {
      worlds.push(new WeakRef(world));
      if (world.native.b2) instances.push(new WeakRef(world.native.b2.HEAPU8.buffer));
    }),
  );
  const { game, ground } = await createGame(engines.at(-1));
  const { world } = game;
  const { bob, paddle, weight, lift, chassis, joints } = spawnMachines(world, ground);
  const wasm = [];
  const swap = async (count) => {
    for (let index = 0; index < count; index++) {
      await game.physics.swap({ ...engines[index % engines.length] });
      game.step(3);
      const running = worlds.at(-1).deref();
      expect([game.physics.bodyCount, running.bodies.count, running.joints.count]).toEqual([8, 8, 6]);
      if (running.memoryInUse) wasm.push(running.memoryInUse());
    }
  };

  game.step(60);
  await swap(36);
  const warm = await weighHeap();
  const warmRapier = rapierMemory.buffer.byteLength;
  await swap(204);
  const growth = (await weighHeap()) - warm;

  // One Box2D instance is 16 MB; the allowance is for code that the JavaScript engine compiles meanwhile.
  expect(growth).toBeLessThan(2_000_000);
  expect(rapierMemory.buffer.byteLength).toBe(warmRapier);
  // One world is kept for each engine's name.
  expect(worlds.filter((each) => each.deref())).toHaveLength(3);
  expect(instances.filter((each) => each.deref())).toHaveLength(1);
  expect(Math.max(...wasm.slice(-20))).toBeLessThan(Math.max(...wasm.slice(0, 20)) + 4096);

  const at = (entity) => world.get(entity, Position);
  expect(joints.every((joint) => world.isAlive(joint))).toBe(true);
  expect(distance(at(bob), { x: 100, y: 100 })).toBeCloseTo(100, 0);
  expect(distance(at(paddle), at(weight))).toBeCloseTo(50, 0);
  expect(distance(at(lift), { x: 500, y: 350 })).toBeLessThan(1);
  // 13 s on wheels of 15 px at 2 radians a second.
  expect(Math.abs(at(chassis).x - 700 - 390)).toBeLessThan(20);
  await game.destroy();
});

test.each(PAIRS.map(([from, to]) => [`${from.name} to ${to.name}`, from, to]))(
  'a swap from %s makes no jump and no contact event, and wakes nothing',
  async (_, from, to) => {
    const { game, ground } = await createGame(from);
    const { world } = game;
    const { bodies } = spawnMachines(world, ground);
    const stack = [480, 440, 400].map((y) =>
      world.spawn(Position({ x: -200, y }), Box({ width: 40, height: 40 }), Body()),
    );
    game.step(180);
    const read = () =>
      bodies.map((body) => [Position, Rotation, Velocity].map((part) => world.get(body, part)));
    const before = read();
    const contacts = game.physics.contacts();
    const events = [];
    game.ticker.add({
      name: 'listen',
      step: () => events.push(...world.events(ContactBegun), ...world.events(ContactEnded)),
    });

    await game.physics.swap(to);
    expect(read()).toEqual(before);
    game.step();
    for (const [index, [position]] of read().entries()) {
      const [{ x, y }, , velocity] = before[index];
      expect(distance(position, { x: x + velocity.x / 60, y: y + velocity.y / 60 })).toBeLessThan(1);
    }
    game.step(30);
    expect(events).toEqual([]);
    expect(game.physics.contacts()).toEqual(contacts);
    expect(stack.map((body) => world.has(body, Sleeping))).toEqual([true, true, true]);
    await game.destroy();
  },
);

test('300 rollbacks and loads on Rapier do not grow its wasm memory, though 20 lost worlds do', async () => {
  const { game, ground } = await createGame(rapier());
  const { world } = game;
  spawnMachines(world, ground);
  for (let x = 0; x < 40; x++)
    world.spawn(
      Position({ x: -50 * x, y: 485 }),
      Box({ width: 30, height: 30 }),
      Body({ sensor: x % 8 === 0 }),
    );
  const saved = game.save();
  const sizeAfter = (rounds) => {
    for (let round = 0; round < rounds; round++) {
      game.load(saved);
      const checkpoint = game.checkpoint();
      game.step(2);
      game.physics.contactPoints();
      game.rollback(checkpoint);
    }
    return rapierMemory.buffer.byteLength;
  };
  const warm = sizeAfter(30);
  expect(sizeAfter(300)).toBe(warm);

  const { rapier: library, world: native } = game.physics.native(rapier());
  const lost = Array.from({ length: 20 }, () => library.World.restoreSnapshot(native.takeSnapshot()));
  expect(sizeAfter(0)).toBeGreaterThan(warm);
  for (const each of lost) each.free();
  await game.destroy();
});
