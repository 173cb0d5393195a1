import type { Benchmark } from '../harness/benchmark.ts';
import type { Job } from '../harness/job.ts';
import { type Instruments, measure } from '../harness/measure.ts';
import type { Subject } from '../harness/subject.ts';
import type { MatchRequest } from './handle-match.ts';

/** The modules of a build, by name. Each exports a subject of the suite, or a user's benchmark. */
export type Loaders = Record<string, () => Promise<{ default?: Subject | Benchmark }>>;

/**
 * A job for a module. Without one, it asks what the module's benchmark holds. Builds that were kept by an earlier
 * Bolide get these too: after a change that they would misread, raise `PROTOCOL` in kept-builds.ts.
 */
export interface PageRequest {
  module: string;
  job?: Job;
  /** Makes the request about a recorded match. */
  match?: MatchRequest;
  /** Whether the job waits for its turn before each frame. */
  takesTurns?: boolean;
}

/** An error travels as its message, with the place that threw it. */
export type PageReply = { value: unknown } | { error: string };

/** Handles the one request that a fresh page or process gets. */
export async function handleRequest(
  loaders: Loaders,
  request: PageRequest,
  { heap, takeTurn }: Instruments,
): Promise<PageReply> {
  try {
    return {
      value: await answer(loaders, request, { heap, takeTurn: request.takesTurns ? takeTurn : undefined }),
    };
  } catch (error) {
    return { error: explain(error) };
  }
}

async function answer(loaders: Loaders, request: PageRequest, instruments: Instruments): Promise<unknown> {
  const { module, job, match } = request;
  const exported = (await loaders[module]()).default;
  if (job && typeof exported === 'function') return measure(exported, job, instruments);
  if (typeof exported !== 'object' || !(exported?.subjects instanceof Map)) {
    throw new Error('It exports no benchmark. Write: export default defineBenchmark({ create })');
  }
  if (match) return (await import('./handle-match.ts')).handleMatch(exported, match, job, instruments);
  const { scene, subjects } = exported;
  if (job) return measure(subjects.get(job.subject), job, instruments);
  return { ...scene, name: module, subjects: [...subjects.keys()] };
}

/** The language's own errors say little without the function that threw. */
function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const place = /^\s+at (?:(\S+) \()?/m.exec(error.stack ?? '')?.[1];
  const isBuiltIn = /is not (defined|a function|iterable)|^Cannot (read|set|destructure)/.test(error.message);
  return isBuiltIn && place ? `${error.message}, in ${place}` : error.message;
}
