import type { Runtime } from 'bolide';
import { rejectUnknownOptions } from 'bolide/plugin-kit';
import type { Benchmark } from '../benchmark.ts';
import { describeHost } from '../describe-host.ts';
import { type Job, MAX_COUNT } from '../job.ts';
import { measure } from '../measure.ts';
import { planScenes, requireKnown } from '../plan.ts';
import { emptyResults, type Results } from '../results-file.ts';
import { runScenes } from '../run-scenes.ts';
import type { Run } from '../subject.ts';
import { list, object, optional, positive, text, whole } from '../validators.ts';
import { compareBehaviour } from './compare-behaviour.ts';
import { matchScene, matchSubject } from './match.ts';

/** Options of {@link benchmarkReplay}. Those that the benchmark also has replace its own. */
export interface ReplayBenchmarkOptions {
  /** What the results call the scene. Default: "replay". */
  name?: string;
  /** The names of the engines to run. The others are set against the first. Default: all, in the benchmark's order. */
  engines?: string[];
  /** How far apart, in pixels, an entity must be on two engines for them to have parted. */
  distance?: number;
  /** How many times the match is timed on each engine. */
  runs?: number;
  /** Frames played before the match starts again and is timed. */
  warmUp?: number;
  /** Plays only this many of the match's first frames. */
  frames?: number;
}

const OPTIONS = {
  name: optional(text),
  engines: optional(list(text, 1)),
  distance: optional(positive),
  runs: optional(whole(1, 1000)),
  warmUp: optional(whole(0, MAX_COUNT)),
  frames: optional(whole(1, MAX_COUNT)),
};

/**
 * Plays a recorded match on each of a benchmark's engines, as `bolide bench --replay` does, but in this page or
 * process. The one table of the results has the times, and `behaviour`. It rejects with a `ReplayError` if the file is
 * damaged or from another game.
 *
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 * import { createRuntime } from 'bolide';
 * import { benchmarkReplay, defineBenchmark } from 'bolide/bench';
 * import { physics } from 'bolide/physics';
 * import { box2d } from 'bolide/physics/box2d';
 * import { planck } from 'bolide/physics/planck';
 *
 * const scene = defineBenchmark({
 *   engines: [box2d(), planck()],
 *   create: ({ engine }) => createRuntime({ name: 'my-game', plugins: [physics({ engine })] }),
 * });
 * const { tables } = await benchmarkReplay(scene, readFileSync('match.bolide-replay'));
 * console.log(tables[0].behaviour?.engines[1].summary);
 * ```
 */
export async function benchmarkReplay(
  benchmark: Benchmark,
  file: Uint8Array | ArrayBuffer,
  options: ReplayBenchmarkOptions = {},
): Promise<Results> {
  if (!(benchmark?.subjects instanceof Map)) {
    throw new TypeError('benchmarkReplay needs a benchmark; make one with defineBenchmark.');
  }
  rejectUnknownOptions('benchmarkReplay', options, Object.keys(OPTIONS));
  const { name = 'replay', engines, distance, runs, warmUp, frames } = object(OPTIONS)(options, 'options');
  requireKnown('engine', engines, [...benchmark.subjects.keys()]);
  const subjects = [...new Set(engines ?? benchmark.subjects.keys())];
  const results = emptyResults(describeHost(), 1);
  const match = { file, count: benchmark.scene.counts[0], seed: results.seed, frames };
  const scene = { ...(await matchScene(benchmark, match, subjects)), name, description: 'recorded steps' };

  async function run(job: Job): Promise<Run> {
    let game: Runtime | undefined;
    try {
      return await measure(async (setting) => {
        const trial = await matchSubject(benchmark, job.subject, match)(setting);
        game = trial.game;
        return trial;
      }, job);
    } finally {
      await game?.destroy();
    }
  }
  const { tables, verdicts } = await runScenes(planScenes([scene], { runs, warmUp }), run, results);
  const sound = tables[0].rows.map(({ subject }) => subject);
  if (sound.length > 0) tables[0].behaviour = await compareBehaviour(benchmark, match, sound, distance);
  return { ...results, tables, verdicts };
}
