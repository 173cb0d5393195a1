import type { LiveQuery, Query } from './query.ts';
import { lowestBit } from './slot-set.ts';

/** Lists of bounds that no loop is using. Loops may nest, so each borrows its own. */
const spare: number[][] = [];

/** Writes the slots at which a bitset turns on and off, alternately, and returns how many there are. */
function findBounds(blocks: Int32Array, bounds: number[]): number {
  let count = 0;
  let carry = 0;
  for (let index = 0; index < blocks.length; index++) {
    const word = blocks[index];
    for (let edges = word ^ ((word << 1) | carry); edges !== 0; edges &= edges - 1) {
      bounds[count++] = (index << 5) + lowestBit(edges);
    }
    carry = word >>> 31;
  }
  if (carry) bounds[count++] = blocks.length << 5;
  return count;
}

/**
 * Visits the same slots as `query.slots`, as unbroken ranges from `start` up to but not including `end`. Where
 * entities were spawned in bulk, a loop over a range runs as fast as one over a bare array; where kinds alternate,
 * `slots` is faster. Spawning and despawning do not disturb it.
 */
export function forEachRange(query: Query, visit: (start: number, end: number) => void): void {
  const bounds = spare.pop() ?? [];
  const count = findBounds((query as LiveQuery).members.blocks, bounds);
  for (let index = 0; index < count; index += 2) visit(bounds[index], bounds[index + 1]);
  spare.push(bounds);
}
