import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../../src/index.ts';
import { BoundsTree } from './bounds-tree.ts';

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
        const found = [];
        tree.search(box, 0, 0, (id) => found.push(id));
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
  const found = [];
  tree.search({ x: 0, y: 0, dx: 99, dy: 99, reachX: 0, reachY: 0 }, 0, 0, (id) => found.push(id));
  expect(found.sort((a, b) => a - b)).toEqual(Array.from({ length: 100 }, (_, step) => step * 101));
});
