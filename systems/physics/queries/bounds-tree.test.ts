import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../../src/index.ts';
import { BoundsTree } from './bounds-tree.ts';

function foundBy(tree, sweep) {
  const count = tree.search(sweep, 0, 0);
  return [...tree.found.subarray(0, count)];
}

test('a search finds what a scan finds, through any history of adding, moving and deleting', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const between = (least, most) => least + random.next() * (most - least);
      const tree = new BoundsTree();
      const squares = new Map();
      for (let round = 0; round < 40; round++) {
        for (let edits = between(0, 1) ** 4 * 300; edits > 0; edits--) {
          const id = Math.floor(between(0, 300));
          if (between(0, 1) < 0.3) {
            squares.delete(id);
            tree.delete(id);
          } else {
            squares.set(id, [between(-500, 500), between(-500, 500), between(1, 40)]);
            tree.set(id, ...squares.get(id));
          }
        }
        const box = { x: between(-500, 500), y: between(-500, 500), dx: 0, dy: 0, reachX: 150, reachY: 60 };
        const found = foundBy(tree, box);
        const near = [...squares].filter(
          ([, [x, y, reach]]) => Math.abs(x - box.x) <= reach + 150 && Math.abs(y - box.y) <= reach + 60,
        );
        expect(found.sort()).toEqual(near.map(([id]) => id).sort());
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('a long diagonal finds the squares along it, not all in its bounds', () => {
  const tree = new BoundsTree();
  for (let id = 0; id < 10_000; id++) tree.set(id, id % 100, Math.floor(id / 100), 0.2);
  const found = foundBy(tree, { x: 0, y: 0, dx: 99, dy: 99, reachX: 0, reachY: 0 });
  expect(found.sort((a, b) => a - b)).toEqual(Array.from({ length: 100 }, (_, step) => step * 101));
});

test('one box far away does not spoil the order of the others', () => {
  const random = createRandom(1);
  const tree = new BoundsTree();
  for (let id = 0; id < 4000; id++) tree.set(id, random.next() * 1000, random.next() * 1000, 1);
  tree.set(4000, 1e9, 1e9, 1);
  // A search reads the sweep's reach once at the start, and once for each node that is near enough to test.
  let reads = 0;
  const sweep = { x: 500, y: 500, dx: 0, dy: 0, reachY: 10 };
  Object.defineProperty(sweep, 'reachX', { get: () => 10 + 0 * reads++ });
  expect(foundBy(tree, sweep).length).toBeGreaterThan(0);
  expect(reads).toBeGreaterThan(12);
  expect(reads).toBeLessThan(100);
});
