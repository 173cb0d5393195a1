import type { Benchmark } from '../harness/benchmark.ts';
import type { Job } from '../harness/job.ts';
import { type Instruments, measure } from '../harness/measure.ts';
import { compareBehaviour } from '../harness/replays/compare-behaviour.ts';
import { type Match, matchScene, matchSubject } from '../harness/replays/match.ts';

/** A match as it travels to a page. Without a job, it asks for the match's scene or for its behaviour. */
export interface MatchRequest extends Omit<Match, 'file'> {
  base64: string;
  subjects: string[];
  behaviour?: { distance?: number };
}

/** Handles a request about a recorded match. */
export function handleMatch(
  benchmark: Benchmark,
  { base64, subjects, behaviour, ...settings }: MatchRequest,
  job: Job | undefined,
  instruments: Instruments,
): Promise<unknown> {
  const binary = atob(base64);
  const match = { ...settings, file: new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)) };
  if (job) return measure(matchSubject(benchmark, job.subject, match), job, instruments);
  if (behaviour) return compareBehaviour(benchmark, match, subjects, behaviour.distance);
  return matchScene(benchmark, match, subjects);
}
