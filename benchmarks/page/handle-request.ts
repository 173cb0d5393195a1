import type { Benchmark } from '../harness/benchmark.ts';
import type { Heap } from '../harness/heap.ts';
import type { Job } from '../harness/job.ts';
import { measure } from '../harness/measure.ts';
import type { ListedScene } from '../harness/plan.ts';
import type { Run, Subject } from '../harness/subject.ts';

/** The modules of a build, by name. Each exports a subject of the suite, or a user's benchmark. */
export type Loaders = Record<string, () => Promise<{ default?: Subject | Benchmark }>>;

/** A job for a module. Without one, it asks what the module's benchmark holds. */
export interface PageRequest {
  module: string;
  job?: Job;
}

/** An error travels as its message, with the place that threw it. */
export type PageReply = { value: Run | ListedScene } | { error: string };

/** Handles the one request that a fresh page or process gets. */
export async function handleRequest(
  loaders: Loaders,
  { module, job }: PageRequest,
  heap?: Heap,
): Promise<PageReply> {
  try {
    const exported = (await loaders[module]()).default;
    if (job && typeof exported === 'function') return { value: await measure(exported, job, heap) };
    if (typeof exported !== 'object' || !(exported?.subjects instanceof Map)) {
      throw new Error('It exports no benchmark. Write: export default defineBenchmark({ create })');
    }
    const { scene, subjects } = exported;
    if (job) return { value: await measure(subjects.get(job.subject), job, heap) };
    return { value: { ...scene, name: module, subjects: [...subjects.keys()] } };
  } catch (error) {
    return { error: explain(error) };
  }
}

/** The language's own errors say little without the function that threw. */
function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const place = /^\s+at (?:(\S+) \()?/m.exec(error.stack ?? '')?.[1];
  const isBuiltIn = /is not (defined|a function|iterable)|^Cannot (read|set|destructure)/.test(error.message);
  return isBuiltIn && place ? `${error.message}, in ${place}` : error.message;
}
