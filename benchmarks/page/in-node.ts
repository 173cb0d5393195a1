import { getHeapStatistics } from 'node:v8';
import type { Heap } from '../harness/heap.ts';
import { handleRequest, type Loaders, type PageRequest } from './handle-request.ts';

const heap: Heap = {
  used() {
    const { used_heap_size, external_memory } = getHeapStatistics();
    return used_heap_size + external_memory;
  },
  collect: () => globalThis.gc?.(),
};

const takeTurn = (): Promise<void> =>
  new Promise((resume) => {
    process.once('message', () => resume());
    process.send?.('turn');
  });

/** Makes this child process handle its parent's request for these modules. */
export function listen(loaders: Loaders): void {
  process.once('message', async (request: PageRequest) =>
    process.send?.(await handleRequest(loaders, request, { heap, takeTurn })),
  );
  process.on('disconnect', () => process.exit());
}
