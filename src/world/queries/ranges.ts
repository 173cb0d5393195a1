import { lowestBit } from '../entities/slot-set.ts';
import type { LiveQuery, Query } from './query.ts';

const known = new WeakMap<Query, { revision: number; bounds: Int32Array }>();

/** The slots at which a bitset turns on and off, alternately. */
function findBounds(blocks: Int32Array): Int32Array {
  const bounds: number[] = [];
  let carry = 0;
  for (let index = 0; index < blocks.length; index++) {
    const word = blocks[index];
    for (let edges = word ^ ((word << 1) | carry); edges !== 0; edges &= edges - 1) {
      bounds.push((index << 5) + lowestBit(edges));
    }
    carry = word >>> 31;
  }
  if (carry) bounds.push(blocks.length << 5);
  return new Int32Array(bounds);
}

/**
 * The slots of `query.slots` as unbroken ranges, two numbers each: the first slot, and one past the last. Where
 * entities were spawned in bulk, a loop over these is the fastest; where kinds alternate, `slots` is. The array
 * never changes, so spawning and despawning do not disturb a loop; a query that has changed gives a new one.
 */
export function rangesOf(query: Query): Readonly<Int32Array> {
  let latest = known.get(query);
  if (latest?.revision !== query.revision) {
    latest = { revision: query.revision, bounds: findBounds((query as LiveQuery).members.blocks) };
    known.set(query, latest);
  }
  return latest.bounds;
}
