import { expect, test, vi } from 'vitest';
import { readAtMost } from './read-at-most.ts';

test('a stream of just the limit is read whole and in order', async () => {
  const stream = ReadableStream.from([Uint8Array.of(1, 2), Uint8Array.of(), Uint8Array.of(3)]);
  expect(await readAtMost(stream, 3)).toEqual(Uint8Array.of(1, 2, 3));
});

test('a response with no body has no bytes', async () => {
  expect(await readAtMost(null, 3)).toEqual(Uint8Array.of());
});

test('an endless stream is called off at the limit', async () => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ pull: (source) => source.enqueue(Uint8Array.of(1)), cancel });
  expect(await readAtMost(stream, 3)).toBeUndefined();
  expect(cancel).toHaveBeenCalledOnce();
});
