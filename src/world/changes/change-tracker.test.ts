import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRuntime, defineComponent, slotOf } from '../../index.ts';
import { storeOf, trackChanges } from '../../plugin-kit/index.ts';

const Gauge = defineComponent('Gauge', { small: 'u8', middle: 'i16', float: 'f32', wide: 'f64' });
const Flag = defineComponent('Flag');
const FIELDS = Object.keys(Gauge.fields);

const expand = (ranges) => {
  const slots = [];
  for (let at = 0; at < ranges.length; at += 2)
    for (let slot = ranges[at]; slot < ranges[at + 1]; slot++) slots.push(slot);
  return slots;
};

test('trackers list exactly the slots written since each last looked, however they were written', async () => {
  const ways = ['set', 'row', 'store', 'raw', 'all', 'despawn', 'spawn', 'look'];
  const action = fc.tuple(fc.constantFrom(...ways), fc.nat(2499), fc.constantFrom(...FIELDS));
  await fc.assert(
    fc.asyncProperty(
      fc.array(action, { minLength: 20, maxLength: 60 }),
      fc.boolean(),
      async (actions, allowsRaw) => {
        const game = await createRuntime();
        const { world } = game;
        const entities = Array.from({ length: 2500 }, (_, index) =>
          world.spawn(Gauge(), ...(index % 70 < 40 ? [Flag()] : [])),
        );
        const [store, flagged] = [storeOf(world, Gauge), world.query(Flag)];
        const raw = allowsRaw && world.columns(Gauge);
        const readers = [0, 1].map(() => ({ tracker: trackChanges(world, [Gauge]), expected: new Set() }));
        for (const { tracker } of readers) tracker.skip();
        let value = 0;
        const act = ([way, index, field]) => {
          const entity = entities[index];
          const slot = slotOf(entity);
          const note = (...slots) =>
            readers.forEach(({ expected }) => void slots.forEach((each) => void expected.add(each)));
          if (way === 'look') {
            const { tracker, expected } = readers[index % 2];
            const slots = [...expected].sort((a, b) => a - b);
            expect([...tracker.peek()]).toEqual(slots);
            expect(field === 'wide' ? expand(tracker.takeRanges()) : [...tracker.take()]).toEqual(slots);
            return expected.clear();
          }
          if (way === 'spawn') return note(slotOf(world.spawn(Gauge())));
          if (way === 'all') return [store.markAllChanged(flagged), note(...flagged.slots)];
          if (!world.isAlive(entity) || (way === 'raw' && !raw)) return;
          value++;
          if (way === 'set') world.set(entity, Gauge({ [field]: value }));
          if (way === 'row') world.edit(entity, Gauge)[field] = value;
          if (way === 'raw') raw[field][slot] = value;
          if (way === 'store') {
            store.columns[field][slot] = value;
            store.markChanged(slot);
          }
          if (way === 'despawn') world.despawn(entity);
          note(slot);
        };
        actions.forEach(act);
      },
    ),
    { numRuns: 40, seed: 12 },
  );
});

test('a raw write that undoes a logged one is still found', async () => {
  const game = await createRuntime();
  const entity = game.world.spawn(Gauge());
  const { float } = game.world.columns(Gauge);
  const tracker = trackChanges(game.world, [Gauge]);
  tracker.skip();
  game.ticker.add({
    name: 'there and back',
    step({ world }) {
      tracker.skip();
      world.set(entity, Gauge({ float: 1 }));
      tracker.skip();
      float[slotOf(entity)] = 0;
    },
  });
  game.step();
  expect([...tracker.take()]).toEqual([slotOf(entity)]);
});

test('a tracker follows queries, and lists every slot when it cannot know', async () => {
  const game = await createRuntime();
  const { world } = game;
  const [first, second] = [world.spawn(Gauge()), world.spawn(Gauge()), world.spawn(Gauge())];
  const [members, values] = [trackChanges(world, [world.query(Gauge, Flag)]), trackChanges(world, [Gauge])];
  const everything = [1, 2, 3];
  expect([[...members.take()], [...values.take()]]).toEqual([everything, everything]);
  world.set(first, Gauge({ small: 1 }));
  world.add(second, Flag());
  expect([[...members.take()], [...values.take()]]).toEqual([[2], [1]]);
  game.rollback(game.checkpoint());
  expect([...values.take()]).toEqual(everything);
  for (let count = 0; count < 1000; count++) [world.set(first, Gauge()), world.revision(Gauge)];
  expect([...values.take()]).toEqual(everything);
  members.reset();
  expect([...members.take()]).toEqual(everything);
});
