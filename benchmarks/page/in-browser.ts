import type { Heap } from '../harness/heap.ts';
import { type Answer, answer, type Loaders, type Question } from './answer.ts';

/** What the page offers to the command that drives it. */
export interface PageApi {
  answer(question: Question): Promise<Answer>;
}

/** Chromium's own, under --enable-precise-memory-info and --expose-gc. */
const heap: Heap = {
  used: () => (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize,
  collect: () => globalThis.gc?.(),
};

/** Makes the page answer for these modules. */
export function listen(loaders: Loaders): void {
  const bench: PageApi = { answer: (question) => answer(loaders, question, heap) };
  Object.assign(globalThis, { bench });
}
