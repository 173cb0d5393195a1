import { definePlugin, type Entity, type Plugin, Priority, type Vector } from '../../src/index.ts';
import type { PhysicsApi } from './api.ts';
import { NO_BODY } from './bodies/body-table.ts';
import { checkPushes, createPushes } from './bodies/pushes.ts';
import { RequiredComponents } from './bodies/required-components.ts';
import type { BodyHandle, Engine, EngineSnapshot } from './engine/engine.ts';
import { Gravity, worldDefinition } from './gravity.ts';
import { BodyFinder, createQueries } from './queries/index.ts';
import { readSavedState } from './saved-state.ts';
import { shotSystems } from './shots/index.ts';
import { checkEngine, EngineCache } from './swapping/engine-cache.ts';
import { type Conditions, checkConditions } from './swapping/replay-conditions.ts';
import { RunningEngine } from './swapping/running-engine.ts';
import { enginesNamedIn, SwapEngine } from './swapping/swap-engine.ts';

/** Options of {@link physics}. */
export interface PhysicsOptions {
  /** `planck()`, `box2d()` or your own. */
  readonly engine: Engine;
  /** Other engines that a replay or a `SwapEngine` command may name. Each is loaded only when needed. */
  readonly engines?: readonly Engine[];
  /** In pixels a second squared, with y down; none by default. Change it later through the `Gravity` resource. */
  readonly gravity?: Vector;
  /** Engines work best on moving bodies of 0.1 to 10 metres. The default is 50. */
  readonly pixelsPerMeter?: number;
}

function throwAll(errors: readonly Error[]): void {
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1)
    throw new AggregateError(errors, `${errors[0].message} (And ${errors.length - 1} more.)`);
}

/** Moves every entity that has a `Body`. It steps at `Priority.LOW`, after the game's own systems. */
export function physics(options: PhysicsOptions): Plugin<'physics', PhysicsApi> {
  checkEngine(options?.engine);
  const { engines = [], gravity = { x: 0, y: 0 }, pixelsPerMeter = 50 } = options;
  if (!Array.isArray(engines)) throw new TypeError('engines must be a list, such as [planck(), box2d()].');
  engines.forEach(checkEngine);
  // Commands and replays know an engine by its name alone, so the first of each name stands for it.
  const listed = [options.engine, ...engines].filter(
    (engine, index, all) => all.findIndex(({ name }) => name === engine.name) === index,
  );
  if (!(Number.isFinite(pixelsPerMeter) && pixelsPerMeter > 0)) {
    throw new RangeError(`pixelsPerMeter is ${pixelsPerMeter}; it must be a number above 0, such as 50.`);
  }
  const definition = worldDefinition(gravity, pixelsPerMeter);

  return definePlugin({
    name: 'physics',
    async setup({ game, world, signal, addSystem, onDestroy, keepState }): Promise<PhysicsApi> {
      const cache = new EngineCache(definition, listed);
      onDestroy(() => cache.destroy());
      const first = await cache.load(options.engine);
      signal.throwIfAborted();
      Object.assign(world.resource(Gravity), { x: gravity.x, y: gravity.y });
      const running = new RunningEngine(world, cache, first, definition, pixelsPerMeter);
      let swaps: Promise<unknown> = Promise.resolve();

      onDestroy(game.intercept((commands) => running.tell(commands)));
      addSystem({
        name: 'physics: swap',
        // A live swap falls between two steps, so its repeat must come before any system has written.
        priority: Number.MAX_VALUE,
        step() {
          const last = world.commands(SwapEngine).at(-1);
          if (last) running.follow(last.engine);
        },
      });

      const required = new RequiredComponents(world);
      addSystem({
        name: 'physics',
        priority: Priority.LOW,
        step({ dt }) {
          if (running.simulation.wrapping.isStale) running.rebuild();
          throwAll([...required.update(), ...running.simulation.step(dt)]);
        },
      });

      const finder = new BodyFinder(world);
      for (const system of shotSystems(world, finder, pixelsPerMeter)) addSystem(system);

      keepState<EngineSnapshot>({
        save: () => running.simulation.save(),
        load(saved) {
          checkPushes(world);
          running.load(readSavedState(saved));
        },
        checkpoint: (spare) => running.checkpoint(spare),
        rollback: (restore) => restore(),
        conditions: (): Conditions => ({ engine: running.engine.name, pixelsPerMeter }),
        async prepare(conditions, commands) {
          const { engine } = checkConditions(conditions, pixelsPerMeter);
          await cache.preload([engine, ...enginesNamedIn(commands)]);
          return () => running.follow(engine);
        },
      });

      const changeTo = async (engine: Engine): Promise<void> => {
        const next = await cache.load(engine);
        try {
          if (!signal.aborted) running.swap(next);
        } finally {
          cache.release(next);
        }
      };

      const handleOf = (entity: Entity): BodyHandle | undefined => {
        const handle = running.simulation.bodies.table.handleOf(entity);
        return handle === NO_BODY || signal.aborted ? undefined : handle;
      };

      return {
        ...createPushes(world),
        ...createQueries(finder),
        pixelsPerMeter,
        engines: listed,
        get engine() {
          return running.engine;
        },
        get info() {
          const { info, snapshot } = running.simulation.engine;
          return { ...info, exactRollback: snapshot !== undefined };
        },
        get jointCount() {
          return running.simulation.joints.size;
        },
        get bodyCount() {
          return running.simulation.bodies.table.size;
        },
        preload: () => cache.preload(listed.map(({ name }) => name)),
        swap(next) {
          const swap = swaps.then(() => changeTo(next));
          swaps = swap.catch(() => undefined);
          return swap;
        },
        contacts: () => running.simulation.contacts.list().map(({ a, b, sensor }) => ({ a, b, sensor })),
        touching(entity) {
          if (!world.isAlive(entity)) return [];
          const pairs = running.simulation.contacts.list().filter(({ a, b }) => a === entity || b === entity);
          return pairs.map(({ a, b }) => (a === entity ? b : a)).filter((other) => world.isAlive(other));
        },
        contactPoints() {
          const { table } = running.simulation.bodies;
          return (signal.aborted ? [] : running.simulation.wrapping.engine.touchPoints()).map(
            ({ a, b, point, normal }) => ({
              a: table.entityOf(a),
              b: table.entityOf(b),
              point: { x: point.x * pixelsPerMeter, y: point.y * pixelsPerMeter },
              normal,
            }),
          );
        },
        mass(entity) {
          const handle = handleOf(entity);
          return handle === undefined ? 0 : running.simulation.wrapping.engine.bodies.mass(handle);
        },
        native: <Native>(kind: Engine<Native>) =>
          kind.name === running.engine.name ? (running.simulation.engine.native as Native) : undefined,
        handleOf: (entity) => handleOf(entity) ?? running.simulation.joints.handleOf(entity),
      };
    },
  });
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    physics: PhysicsApi;
  }
}
