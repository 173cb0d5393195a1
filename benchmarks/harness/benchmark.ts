import type { Runtime } from 'bolide';
import type { Engine } from 'bolide/physics';
import type { BenchmarkDefinition, BenchmarkSetting } from './benchmark-definition.ts';
import { gameTrial } from './game-trial.ts';
import { MAX_COUNT } from './job.ts';
import type { Scene, Setting, Subject } from './subject.ts';
import { amount, flag, list, object, oneOf, optional, text, whole } from './validators.ts';

/** What a scene file exports by default. Made by `defineBenchmark`. */
export interface Benchmark {
  /** @internal */
  readonly scene: Scene;
  /** @internal */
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

/**
 * Describes a scene for `bolide bench` to run. Export the result by default.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { defineBenchmark } from 'bolide/bench';
 * import { Position, Velocity } from 'bolide/components';
 * import { motion } from 'bolide/motion';
 *
 * export default defineBenchmark({
 *   counts: [10_000],
 *   async create({ count }) {
 *     const game = await createRuntime({ plugins: [motion()] });
 *     for (let i = 0; i < count; i++) game.world.spawn(Position(), Velocity({ x: 60 }));
 *     return game;
 *   },
 * });
 * ```
 */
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
