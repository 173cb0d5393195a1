import { describe, expect, test } from 'vitest';
import { createMoves } from '../engine/moves.ts';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { chooseReader } from './choose-reader.ts';
import { box2d } from './index.ts';
import { loadBox2D } from './load.ts';
import { memoryReader } from './memory-reader.ts';
import { createScratch } from './values.ts';
import { Box2DWorld } from './world.ts';

const still = { gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 };
const settings = { ...PLAIN_BODY, fixedRotation: true };
const material = { density: 1, friction: 0, restitution: 0, sensor: false, layer: 1, mask: 1 };
const shapes = [
  { ...material, geometry: { kind: 'circle', center: { x: 0, y: 0 }, radius: 0.5 } },
  {
    ...material,
    sensor: true,
    geometry: {
      kind: 'polygon',
      corners: [
        { x: 0, y: 0 },
        { x: 1, y: 0 },
        { x: 0, y: 1 },
      ],
    },
  },
];
const add = (world, x, y) => world.bodies.create({ position: { x, y }, angle: 0, settings, shapes });

/** An instance whose handles hide their addresses, as a change of the bindings might. */
async function withOtherLayout(build) {
  const b2 = await loadBox2D(build);
  const { b2World_GetBodyEvents } = b2;
  b2.b2World_GetBodyEvents = (world) => {
    const events = b2World_GetBodyEvents(world);
    return {
      moveCount: events.moveCount,
      GetMoveEvent: (at) => events.GetMoveEvent(at),
      delete: () => events.delete(),
    };
  };
  return b2;
}

test('Node gets the SIMD build, and each world an instance of its own', async () => {
  const engine = box2d();
  const [first, second] = await Promise.all([engine.createWorld(still), engine.createWorld(still)]);
  expect(first.native.build).toBe('simd');
  expect(first.native.b2.HEAPU8.buffer === second.native.b2.HEAPU8.buffer).toBe(false);
});

test('an unknown build is refused', () => {
  expect(() => box2d({ build: 'fast' })).toThrow(/use "simd" or "plain"/);
});

describe.each(['plain', 'simd'])('the %s build', (build) => {
  test('is read from memory, also after the memory grows and after the world is cleared', async () => {
    const world = await box2d({ build }).createWorld(still);
    expect(world.native.readsMemory).toBe(true);
    add(world, 0, 0);
    world.step(1 / 60);
    world.clear();
    const before = world.native.b2.HEAPU8.length;
    world.native.b2._malloc(before);
    expect(world.native.b2.HEAPU8.length).toBeGreaterThan(before);
    world.bodies.setVelocity(add(world, 1, 2), 4, 8, 0);
    expect([...world.step(0.25).moves.values.subarray(0, 6)]).toEqual([2, 4, 0, 4, 8, 0]);
  });

  test('refuses a memory reader that gets a velocity wrong', async () => {
    const wrong = (b2, address) => (ids) => {
      const result = memoryReader(b2, address)(ids, createMoves());
      result.moves.values[3] += 1;
      return result;
    };
    const b2 = await loadBox2D(build);
    expect(chooseReader(b2, createScratch(b2), wrong).direct).toBe(false);
  });

  test('keeps its `bodies` usable across a rollback', async () => {
    const world = await box2d({ build }).createWorld(still);
    const { bodies } = world;
    const body = add(world, 0, 0);
    const restore = world.snapshot();
    bodies.destroy(body);
    restore();
    expect(bodies.inBox(-1, -1, 1, 1)).toEqual([body]);
  });

  test('repeats its future bit for bit from a snapshot, after growing and being cleared', async () => {
    const world = await box2d({ build }).createWorld({ ...still, gravity: { x: 1, y: 10 } });
    const play = (count) => {
      for (let index = 0; index < count; index++)
        add(world, (index % 40) * 0.8, Math.floor(index / 40) * 0.8);
      world.step(1 / 60);
      const { moves, begun, ended } = world.step(1 / 60);
      return JSON.stringify([[...moves.values.subarray(0, moves.count * 6)], begun, ended]);
    };
    play(100);
    const restore = world.snapshot();
    const future = play(1000);
    restore();
    expect(play(1000)).toBe(future);
    world.clear();
    restore();
    expect(play(1000)).toBe(future);
  });

  test.each([
    ['memory', loadBox2D],
    ['getters', withOtherLayout],
  ])('keeps its heap flat while bodies come and go, read through %s', async (reader, load) => {
    const world = new Box2DWorld(await load(build), build, still);
    expect(world.native.readsMemory).toBe(reader === 'memory');
    const churn = (rounds) => {
      for (let round = 0; round < rounds; round++) {
        const bodies = [add(world, 0, 0), add(world, 0.9, 0), add(world, 0, 0.9)];
        world.bodies.applyImpulse(bodies[0], { x: 1, y: 0 }, 1, { x: 0, y: 1 });
        const { begun, moves } = world.step(1 / 60);
        expect([begun.length > 0, moves.count]).toEqual([true, 3]);
        world.bodies.setPose(bodies[1], 9, 9, 1);
        world.bodies.setShapes(bodies[2], shapes);
        world.step(1 / 60);
        for (const body of bodies) world.bodies.destroy(body);
      }
      return world.native.b2.GetMemoryStats().allocatedSpace;
    };
    const warm = churn(50);
    // The smallest leak, one 16-byte block a round, would be 8,000 bytes.
    expect(churn(500) - warm).toBeLessThan(1000);
  });
});
