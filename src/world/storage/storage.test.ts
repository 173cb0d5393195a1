import { expect, test } from 'vitest';
import { createRuntime, defineComponent, slotOf } from '../../index.ts';

const Shot = defineComponent('Shot', { power: 'u8' }, { power: 1 });
const Homing = defineComponent('Homing');

test('an entity inherits no component and no value from the last one in its slot', async () => {
  const { world } = await createRuntime();
  const first = world.spawn(Shot({ power: 9 }), Homing());
  world.despawn(first);
  const second = world.spawn(Shot());
  expect(slotOf(second)).toBe(slotOf(first));
  expect([world.has(first, Shot), world.has(second, Shot), world.has(second, Homing)]).toEqual([
    false,
    true,
    false,
  ]);
  expect(world.get(second, Shot)).toEqual({ power: 1 });
});

test('an entity that a rollback brings back has its own components, not those of its successor', async () => {
  const game = await createRuntime();
  const shot = game.world.spawn(Shot());
  const before = game.checkpoint();
  game.world.despawn(shot);
  game.world.spawn(Homing());
  game.rollback(before);
  expect([game.world.has(shot, Shot), game.world.has(shot, Homing)]).toEqual([true, false]);
});
