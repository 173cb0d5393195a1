import { setTimeout } from 'node:timers/promises';

/** The memory that live objects and buffers take, in Node. */
export async function bytesInUse(): Promise<number> {
  if (!globalThis.gc) throw new Error('Run this with `npx tsx --expose-gc`.');
  // Buffers are given back a little after they are collected.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setTimeout(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
