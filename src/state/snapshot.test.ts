import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRuntime, defineComponent } from '../index.ts';
import { stateOf } from '../world/world.ts';
import { takeSnapshot } from './snapshot.ts';

const Wall = defineComponent('Wall', { height: 'f32' });
const Sign = defineComponent('Sign', { text: 'string' });

test('snapshots share the columns of a component that has not changed', async () => {
  const { world } = await createRuntime();
  const entity = world.spawn(Wall(), Sign());
  const before = [...takeSnapshot(stateOf(world)).stores.values()];
  world.edit(entity, Sign).text = 'new';
  const after = [...takeSnapshot(stateOf(world)).stores.values()];
  expect(after.map((copy, index) => copy === before[index])).toEqual([true, false]);
});

test('every checkpoint keeps its moment, however others are shared, reused and rolled back to', async () => {
  const ways = ['wall', 'sign', 'churn', 'raw', 'checkpoint', 'reuse', 'reuse', 'rollback', 'rollback'];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(...ways), fc.nat(99)), { minLength: 30, maxLength: 60 }),
      async (actions) => {
        const game = await createRuntime();
        const { world } = game;
        const entity = world.spawn(Wall(), Sign());
        const moment = (spare) => ({ checkpoint: game.checkpoint(spare), hash: game.hash() });
        const kept = [moment()];
        for (const [way, number] of actions) {
          const at = number % kept.length;
          if (way === 'wall') world.edit(entity, Wall).height = number;
          if (way === 'raw' && number < 10) world.columns(Wall).height[1] = -number;
          if (way === 'sign') world.edit(entity, Sign).text = `${number}`;
          // Long enough to make the next step free the strings that are out of use.
          if (way === 'churn')
            [world.despawn(world.spawn(Sign({ text: `${number}`.repeat(20_000) }))), game.step()];
          if (way === 'checkpoint') kept.push(moment());
          if (way === 'reuse') kept[at] = moment(kept[at].checkpoint);
          if (way !== 'rollback') continue;
          game.rollback(kept[at].checkpoint);
          expect(game.hash()).toBe(kept[at].hash);
        }
      },
    ),
    { numRuns: 150, seed: 5 },
  );
});
