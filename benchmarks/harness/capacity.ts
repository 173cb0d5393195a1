import { CANVAS, FRAME_MS, MAX_COUNT, type RunJob } from './job.ts';
import type { Capacity } from './results-file.ts';
import { percentile } from './statistics.ts';

/** Whose capacity to find, and by which time. */
export interface CapacitySearch extends Pick<Capacity, 'scene' | 'subject' | 'measure'> {
  seed: number;
  /** Default: 1,000,000. */
  maxCount?: number;
}

const FIRST_COUNT = 1000;
const STRIDE = 4;
/** The search ends when the count that holds is within this factor of one that does not. */
const PRECISION = 1.1;
const LENGTH = { warmUp: 20, frames: 40 };

/**
 * Finds the largest count at which 95% of frames fit in 1/60 s, with one run for each count tried. It rejects if a
 * run does, or if a count that fits shows no work in its check.
 */
export async function findCapacity(search: CapacitySearch, run: RunJob): Promise<Capacity> {
  const { scene, subject, measure, seed, maxCount = MAX_COUNT } = search;
  let holds = 0;
  let fails = Number.POSITIVE_INFINITY;
  let count = Math.min(FIRST_COUNT, maxCount);
  while (count > holds && count < fails && fails > holds * PRECISION) {
    const result = await run({ scene, subject, count, seed, ...CANVAS, ...LENGTH });
    if (percentile(result[measure], 95) > FRAME_MS) fails = count;
    else if (result.check.value > 0) holds = count;
    else throw new Error(`At a count of ${count}, its check found no ${result.check.label}.`);

    if (holds === 0) count = Math.floor(fails / STRIDE);
    else count = Math.min(maxCount, holds * STRIDE, Math.round(Math.sqrt(holds * fails)));
  }
  return { scene, subject, measure, count: holds, atLeast: holds === maxCount };
}
