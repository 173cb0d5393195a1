import type { Heap } from '../harness/heap.ts';
import { handleRequest, type Loaders, type PageReply, type PageRequest } from './handle-request.ts';

/** What the page offers to the command that drives it. */
export interface PageApi {
  handleRequest(request: PageRequest): Promise<PageReply>;
}

/** The command provides it, to a page that takes turns. */
declare function takeBenchTurn(): Promise<void>;

/** Chromium's own, under --enable-precise-memory-info and --expose-gc. */
const heap: Heap = {
  used: () => (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize,
  collect: () => globalThis.gc?.(),
};

/** Makes the page handle requests for these modules. */
export function listen(loaders: Loaders): void {
  const instruments = { heap, takeTurn: () => takeBenchTurn() };
  const bench: PageApi = { handleRequest: (request) => handleRequest(loaders, request, instruments) };
  Object.assign(globalThis, { bench });
}
