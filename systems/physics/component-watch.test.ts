import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRuntime, defineComponent, slotOf } from '../../src/index.ts';
import { ComponentWatch, peekChanges } from './component-watch.ts';

const Size = defineComponent('Size', { width: 'f32' });
const Solid = defineComponent('Solid');

const ACTIONS = {
  spawn: (world, _, width) => world.spawn(Size({ width }), Solid()),
  despawn: (world, entity) => world.despawn(entity),
  set: (world, entity, width) => world.set(entity, Size({ width })),
  toggle: (world, entity) =>
    world.has(entity, Solid) ? world.remove(entity, Solid) : world.add(entity, Solid()),
  writeColumn(world, entity, width) {
    world.columns(Size).width[slotOf(entity)] = width;
  },
};

test('a watch finds exactly the slots that differ from its last look, however they were changed', async () => {
  const action = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(), fc.nat(2), fc.boolean());
  const property = fc.asyncProperty(fc.array(fc.array(action, { maxLength: 4 })), async (rounds) => {
    const game = await createRuntime({ plugins: [] });
    const { world } = game;
    const solids = world.query(Size, Solid);
    const watch = new ComponentWatch(world, solids, Size);
    const look = () =>
      new Map([...solids].map((each) => [slotOf(each), `${each} ${world.get(each, Size).width}`]));
    let seen = look();
    const differing = () => {
      const now = look();
      return new Set([...seen.keys(), ...now.keys()].filter((slot) => seen.get(slot) !== now.get(slot)));
    };
    for (const round of rounds) {
      for (const [name, pick, width, peeks] of round) {
        const all = [...world.query(Size)];
        ACTIONS[all.length > 0 ? name : 'spawn'](world, all[pick % all.length], width);
        if (peeks && pick % 4 === 0) expect(peekChanges([watch])).toEqual(differing());
      }
      const changed = new Set();
      watch.collect(changed);
      expect(changed).toEqual(differing());
      seen = look();
    }
    await game.destroy();
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
