import { expect, test } from 'vitest';
import { createRuntime, Local, NO_ENTITY } from '../index.ts';
import { spawnAs } from './index.ts';

test('an entity takes the handle that it has in another world, and later spawns go round it', async () => {
  const [{ world: source }, { world }] = [await createRuntime(), await createRuntime()];
  source.spawn();
  const earlier = source.spawn();
  source.despawn(earlier);
  const entity = source.spawn();
  const all = world.query({});

  spawnAs(world, entity);
  expect([world.isAlive(entity), world.isAlive(earlier), [...all]]).toEqual([true, false, [entity]]);
  expect(new Set([entity, world.spawn(), world.spawn()]).size).toBe(3);
  expect(world.size).toBe(3);
});

test('a taken slot, a Local handle and what is no handle are refused', async () => {
  const { world } = await createRuntime();
  const local = world.spawn(Local());
  world.despawn(local);
  for (const handle of [world.spawn(), local, NO_ENTITY, -5, 2.5, 2 ** 21 - 300, '7']) {
    expect(() => spawnAs(world, handle)).toThrow('cannot be spawned');
  }
  expect(world.size).toBe(1);
});
