import type { Heap } from './heap.ts';
import type { Job } from './job.ts';
import { median } from './statistics.ts';
import type { Trial } from './subject.ts';

/** A brief probe stops after this long, once it has its fewest frames. */
const BRIEF = { ms: 300, fewest: 2, most: 60 };

function growth(heap: Heap, trial: Pick<Trial, 'frame'>): number {
  const before = heap.used();
  trial.frame();
  return heap.used() - before;
}

/**
 * The mean bytes that a frame allocates: the heap's growth across the call, less what reading the heap costs. A
 * frame in which the heap shrank was collected and says nothing; if all were, the result is undefined.
 */
export function measureAllocation(trial: Trial, heap: Heap, { probe, frames }: Job): number | undefined {
  const idle = { frame() {} };
  const reading = median(Array.from({ length: 21 }, () => growth(heap, idle)));
  const deadline = performance.now() + BRIEF.ms;
  const wantsMore = (done: number): boolean =>
    probe === 'full'
      ? done < frames
      : done < BRIEF.fewest || (done < BRIEF.most && performance.now() < deadline);

  const grown: number[] = [];
  for (let done = 0; wantsMore(done); done++) {
    const bytes = growth(heap, trial);
    trial.finish?.();
    if (bytes >= 0) grown.push(Math.max(0, bytes - reading));
  }
  return grown.length > 0 ? Math.round(steadyMean(grown)) : undefined;
}

/** The median of the means of each third. It counts what recurs, and not the one frame in which code is compiled. */
function steadyMean(values: number[]): number {
  const thirds = [0, 1, 2].map((third) =>
    values.slice((third * values.length) / 3, ((third + 1) * values.length) / 3),
  );
  return median(
    thirds.filter(({ length }) => length > 0).map((part) => part.reduce((a, b) => a + b) / part.length),
  );
}
