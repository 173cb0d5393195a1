import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRuntime, defineComponent, slotOf } from '../../index.ts';

const tags = ['A', 'B', 'C', 'D'].map((name) => defineComponent(name));
const [A, B] = tags;

test('after any history, a query lists exactly its matches, in ascending order', async () => {
  const some = fc.subarray(tags, { maxLength: 2 });
  const edit = fc.tuple(
    fc.constantFrom('spawn', 'spawn', 'despawn', 'add', 'remove'),
    fc.nat(),
    fc.subarray(tags),
  );
  const property = fc.asyncProperty(
    fc.record({ all: some, any: some, none: some }),
    fc.array(edit, { size: 'medium' }),
    fc.boolean(),
    async (filter, edits, early) => {
      const { world } = await createRuntime();
      if (early) world.query(filter);
      const model = new Map();
      for (const [action, pick, list] of edits) {
        const inits = list.map((tag) => tag());
        const entity = [...model.keys()][pick % model.size];
        if (action === 'spawn' || !entity) model.set(world.spawn(...inits), list);
        else if (action === 'despawn') model.delete(entity) && world.despawn(entity);
        else if (action === 'add')
          model.set(entity, [...model.get(entity), ...list]) && world.add(entity, ...inits);
        else
          model.set(
            entity,
            model.get(entity).filter((tag) => !list.includes(tag)),
          ) && world.remove(entity, ...list);
      }
      const expected = [...model.keys()]
        .filter((entity) => {
          const has = (tag) => model.get(entity).includes(tag);
          return (
            filter.all.every(has) &&
            !filter.none.some(has) &&
            (filter.any.length === 0 || filter.any.some(has))
          );
        })
        .sort((a, b) => slotOf(a) - slotOf(b));
      const query = world.query(filter);
      expect([[...query], [...query.slots], query.size, query.first]).toEqual([
        expected,
        expected.map(slotOf),
        expected.length,
        expected[0],
      ]);
      for (const [entity, list] of model)
        for (const tag of tags) expect(world.has(entity, tag)).toBe(list.includes(tag));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('equal terms give the same query, and a wrong term is refused', async () => {
  const { world } = await createRuntime();
  expect(world.query(A, B)).toBe(world.query({ all: [B, A] }));
  expect(() => world.query(A())).toThrow('Position, not Position()');
});

test('despawning, spawning and running the query again inside a loop visits each entity once', async () => {
  const game = await createRuntime();
  const { world } = game;
  const query = world.query(A);
  const entities = Array.from({ length: 100 }, () => world.spawn(A()));
  const visited = [];
  game.ticker.add({
    name: 'churn',
    step() {
      for (const slot of query.slots) {
        const entity = world.entityAt(slot);
        if (!world.isAlive(entity)) continue;
        visited.push(entity);
        world.despawn(entity);
        world.despawn(entities[entities.indexOf(entity) + 1]);
        world.spawn(A());
        world.spawn(A());
        expect(query.slots.length).toBe(100);
      }
    },
  });
  game.step();
  expect(visited).toEqual(entities.filter((_, index) => index % 2 === 0));
});

test('a loop over handles skips those despawned on the way, even when their slot is taken again', async () => {
  const { world } = await createRuntime();
  const [first, second, third] = [world.spawn(A()), world.spawn(A()), world.spawn(A())];
  const visited = [];
  for (const entity of world.query(A)) {
    visited.push(entity);
    if (world.despawn(second)) world.spawn(A());
  }
  expect(visited).toEqual([first, third]);
});

test('steps and frames each see every arrival and departure once', async () => {
  const game = await createRuntime();
  const { world, ticker } = game;
  const query = world.query(A);
  const log = { step: [], frame: [] };
  const note = (list) =>
    list.push(...query.exited.map((entity) => `-${entity}`), ...query.entered.map((entity) => `+${entity}`));
  ticker.add({ name: 'watch', step: () => note(log.step), frame: () => note(log.frame) });

  const first = world.spawn(A());
  world.despawn(world.spawn(A()));
  expect(query.entered).toEqual([first]);
  for (const time of [0, 1, 60]) game.frame(time);
  world.despawn(first);
  const second = world.spawn(A());
  for (const time of [61, 62, 120]) game.frame(time);

  const expected = [`+${first}`, `-${first}`, `+${second}`];
  expect(log).toEqual({ step: expected, frame: expected });
});
