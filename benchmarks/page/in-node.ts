import { getHeapStatistics } from 'node:v8';
import type { Heap } from '../harness/heap.ts';
import { answer, type Loaders, type Question } from './answer.ts';

const heap: Heap = {
  used() {
    const { used_heap_size, external_memory } = getHeapStatistics();
    return used_heap_size + external_memory;
  },
  collect: () => globalThis.gc?.(),
};

/** Makes this child process answer its parent for these modules. */
export function listen(loaders: Loaders): void {
  process.on('message', async (question: Question) => process.send?.(await answer(loaders, question, heap)));
  process.on('disconnect', () => process.exit());
}
