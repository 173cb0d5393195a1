import { setTimeout } from 'node:timers/promises';
import { getHeapCodeStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Bytes in the JavaScript heap and outside it, once the garbage is gone. Compiled code does not count. */
export async function weighHeap(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await setTimeout(10);
    collectGarbage();
  }
  const { heapUsed, external } = process.memoryUsage();
  const code = getHeapCodeStatistics();
  return heapUsed + external - code.code_and_metadata_size - code.bytecode_and_metadata_size;
}
