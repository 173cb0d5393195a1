import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MemoryPages } from './memory-pages.ts';

const WORDS = 4096;

test('every copy still held comes back whole, whatever was written, restored and released since', () => {
  const actions = fc.array(fc.tuple(fc.constantFrom('copy', 'restore', 'release'), fc.nat(WORDS - 1)), {
    size: 'medium',
  });
  fc.assert(
    fc.property(actions, (list) => {
      const [memory, store, held] = [new Int32Array(WORDS), new MemoryPages(), []];
      for (const [action, at] of list) {
        memory[at]++;
        const index = at % held.length;
        if (action === 'copy' || held.length === 0)
          held.push([store.copy(memory, WORDS * 4), memory.slice()]);
        else if (action === 'release') store.release(held.splice(index, 1)[0][0]);
        else {
          store.restore(memory, held[index][0]);
          expect(memory.findIndex((word, place) => word !== held[index][1][place])).toBe(-1);
        }
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a copy shares unchanged pages, and reuses released ones', () => {
  const [memory, store] = [new Int32Array(WORDS).fill(1), new MemoryPages()];
  const first = store.copy(memory, WORDS * 4);
  memory[0]++;
  const second = store.copy(memory, WORDS * 4);
  expect(second.map((page, index) => page === first[index])).toEqual([false, true, true, true]);
  store.release(first);
  memory[0]++;
  expect(store.copy(memory, WORDS * 4)[0]).toBe(first[0]);
});

test('a restore leaves the spared bytes alone', () => {
  const [memory, store] = [new Int32Array(WORDS), new MemoryPages()];
  const zeros = store.copy(memory, WORDS * 4);
  store.restore(memory.fill(1), zeros, { start: 40, end: 9000 });
  expect([memory.indexOf(1), memory.lastIndexOf(1)]).toEqual([10, 2249]);
});
