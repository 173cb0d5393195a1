import { expect, test } from 'vitest';
import { createRuntime, Priority, priorityAfter, priorityBefore } from '../index.ts';
import { builtIn } from './system-order.ts';

async function orderOf(...systems) {
  const { ticker } = await createRuntime();
  for (const system of systems) ticker.add({ ...system, step() {} });
  return ticker.systems.map(({ name }) => name);
}

test.each(['physics: swap', 'tweens', 'physics', 'wrap', 'timers', 'render'])(
  'a system placed by name runs next to %s, whenever it was added',
  async (name) => {
    const others = [
      'physics: swap',
      'tweens',
      'physics: aim shots',
      'physics',
      'wrap',
      'render',
      'timers',
    ].map(builtIn);
    const order = await orderOf({ name: 'after', priority: priorityAfter(name) }, ...others, {
      name: 'before',
      priority: priorityBefore(name),
    });
    expect(order.slice(order.indexOf('before'), order.indexOf('after') + 1)).toEqual([
      'before',
      name,
      'after',
    ]);
  },
);

test('the systems that end a step keep their order whatever the order of their plugins', async () => {
  expect(
    await orderOf(...['render.poses', 'scenes', 'particles.emit'].map(builtIn), {
      name: 'mine',
      priority: -Infinity,
    }),
  ).toEqual(['scenes', 'particles.emit', 'render.poses', 'mine']);
});

test('the released numbers keep their meaning, and an unknown name is refused with the list', () => {
  const priorities = ['tweens', 'motion', 'physics', 'wrap', 'hierarchy'].map(
    (name) => builtIn(name).priority - Priority.LOW,
  );
  expect(priorities).toEqual([1, 0, 0, -1, -2]);
  expect(() => priorityBefore('physic')).toThrow(
    /No built-in system is named "physic"; they are: .*physics,/,
  );
});
