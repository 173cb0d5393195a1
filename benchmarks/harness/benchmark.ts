import type { Runtime } from 'bolide';
import type { Engine } from 'bolide/physics';
import type { BenchmarkDefinition } from './benchmark-definition.ts';
import { gameTrial } from './game-trial.ts';
import { MAX_COUNT } from './job.ts';
import { type Scene, STATISTICS, type Subject } from './subject.ts';
import { amount, flag, list, method, object, oneOf, optional, positive, text, whole } from './validators.ts';

/** What a scene file exports by default. Made by `defineBenchmark`. */
export interface Benchmark {
  /** @internal */
  readonly scene: Scene;
  /** @internal */
  readonly subjects: ReadonlyMap<string, Subject>;
  /** @internal */
  readonly definition: BenchmarkDefinition;
  /** @internal The engine of each subject. */
  readonly engines: ReadonlyMap<string, Engine | undefined>;
}

const count = whole(1, MAX_COUNT);

const targetFields = object({
  count,
  measure: oneOf('main', 'done', 'allocated', 'memory'),
  statistic: optional(oneOf(...STATISTICS)),
  atMost: amount,
});

function target(value: unknown, at: string): void {
  const asked = STATISTICS.find((name) => name === (value as { measure?: unknown } | undefined)?.measure);
  if (asked) throw new Error(`${at}.measure is "${asked}"; write measure: 'main', statistic: '${asked}'.`);
  const { measure, statistic } = targetFields(value, at);
  if (statistic && measure !== 'main' && measure !== 'done') {
    throw new Error(`${at} has a statistic, which only the measures "main" and "done" take.`);
  }
}

const settings = object({
  description: optional(text),
  counts: optional(list(count, 1)),
  runs: optional(whole(1, 1000)),
  warmUp: optional(whole(0, MAX_COUNT)),
  frames: optional(count),
  tolerance: optional(amount),
  draw: optional(flag),
  engines: optional(list(object({ name: text }), 1)),
  targets: optional(list(target)),
  budget: optional(positive),
  distance: optional(positive),
  measures: optional(method),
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
  const { description = 'entities', counts = [1000], targets = [], tolerance, budget } = definition;
  const { runs = 3, warmUp = 60, frames = 100 } = definition;
  const subjects = new Map<string, Subject>();
  const engines = new Map<string, Engine | undefined>();
  for (const engine of definition.engines ?? [undefined]) {
    const base = engine?.name ?? 'bolide';
    let name = base;
    for (let copy = 2; subjects.has(name); copy++) name = `${base}-${copy}`;
    subjects.set(name, (setting) => gameTrial(definition, setting, engine));
    engines.set(name, engine);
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
  const scene = {
    description,
    counts,
    targets: named,
    runs,
    warmUp,
    frames,
    tolerance,
    budget,
    thorough: true,
  };
  return { scene, subjects, definition, engines };
}
