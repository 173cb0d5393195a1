import type { Runtime } from 'bolide';
import type { Engine } from 'bolide/physics';
import { gameTrial } from './game-trial.ts';
import { MAX_COUNT } from './job.ts';
import { amount, flag, list, object, oneOf, optional, text, whole } from './shape.ts';
import type { Check, Scene, Setting, Subject, Target } from './subject.ts';

/** What a benchmark's `create` is asked to build. */
export interface BenchmarkSetting extends Setting {
  /** The one of `engines` whose turn it is. */
  readonly engine: Engine;
}

/** A scene of your own, for `bolide bench`. */
export interface BenchmarkDefinition<Game extends Runtime = Runtime> {
  /** Follows the count: "bouncing balls". Default: "entities". */
  description?: string;
  /** The sizes to run it at. Default: 1,000. */
  counts?: number[];
  /** The physics engines to run it on, a row for each. */
  engines?: Engine[];
  /** Makes and fills the game, without starting it. In a browser, a game with no `render()` is given one. */
  create(setting: BenchmarkSetting): Game | Promise<Game>;
  /** False keeps the game undrawn in a browser. */
  draw?: boolean;
  /** Shows that the work was done. Default: the pixels lit, or in an undrawn game, the entities that moved. */
  check?(game: Game, setting: BenchmarkSetting): Check;
  /** How far a check may lie from what is expected, as a fraction. Default: 0.1. */
  tolerance?: number;
  /** Fresh pages or processes for each row. Default: 3. */
  runs?: number;
  /** Frames run before timing. Default: 60. */
  warmUp?: number;
  /** Frames timed in each run. Default: 100. */
  frames?: number;
  /** One that names no subject holds for every engine. */
  targets?: Target[];
}

/** What a scene file exports by default. Made by `defineBenchmark`. */
export interface Benchmark {
  readonly scene: Scene;
  readonly subjects: ReadonlyMap<string, Subject>;
}

const count = whole(1, MAX_COUNT);

const settings = object({
  description: optional(text),
  counts: optional(list(count, 1)),
  runs: optional(whole(1, 1000)),
  warmUp: optional(whole(0, MAX_COUNT)),
  frames: optional(count),
  tolerance: optional(amount),
  draw: optional(flag),
  engines: optional(list(object({ name: text }), 1)),
  targets: optional(
    list(object({ count, measure: oneOf('main', 'done', 'allocated', 'memory'), atMost: amount })),
  ),
});

/** Describes a scene for `bolide bench` to run. Export the result by default. */
export function defineBenchmark<Game extends Runtime>(definition: BenchmarkDefinition<Game>): Benchmark {
  settings(definition, 'benchmark');
  if (typeof definition.create !== 'function') {
    throw new TypeError('The benchmark has no create function. Give it one that returns a game.');
  }
  const { description = 'entities', counts = [1000], targets = [], tolerance } = definition;
  const { runs = 3, warmUp = 60, frames = 100 } = definition;
  const subjects = new Map<string, Subject>();
  for (const engine of definition.engines ?? [undefined]) {
    const base = engine?.name ?? 'bolide';
    let name = base;
    for (let copy = 2; subjects.has(name); copy++) name = `${base}-${copy}`;
    subjects.set(name, (setting) => gameTrial(definition, withEngine(setting, engine)));
  }
  const names = [...subjects.keys()];
  const stranger = targets
    .flatMap(({ subject, peer }) => [subject ?? [], peer ?? []].flat())
    .find((name) => !subjects.has(name));
  if (stranger !== undefined) {
    throw new Error(`A target names "${stranger}", and the benchmark runs only ${names.join(', ')}.`);
  }
  const named = targets.flatMap((target) =>
    names
      .filter((name) => (target.subject ? name === target.subject : name !== target.peer))
      .map((subject) => ({ ...target, subject })),
  );
  const scene = { description, counts, targets: named, runs, warmUp, frames, tolerance, thorough: true };
  return { scene, subjects };
}

function withEngine(setting: Setting, engine: Engine | undefined): BenchmarkSetting {
  return Object.defineProperty({ ...setting } as BenchmarkSetting, 'engine', {
    enumerable: engine !== undefined,
    get() {
      if (engine) return engine;
      throw new Error('The benchmark uses an engine and lists none. Add engines: [box2d(), planck()].');
    },
  });
}
