import { onPoseWrite } from '../../components/for-plugins.ts';
import { builtIn, unreadEvents } from '../../src/for-plugins.ts';
import { definePlugin, type Entity, type Plugin, type Vector } from '../../src/index.ts';
import { explainMissing, ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { HierarchyApi } from '../hierarchy/index.ts';
import type { PhysicsApi } from './api.ts';
import { NO_BODY } from './bodies/body-table.ts';
import { checkPushes, createPushes, movePushes } from './bodies/pushes.ts';
import { RequiredComponents } from './bodies/required-components.ts';
import { ContactBegun } from './contacts/events.ts';
import type { BodyHandle, Engine, EngineSnapshot } from './engine/engine.ts';
import { Gravity, worldDefinition } from './gravity.ts';
import { moveAnchors } from './joints/move-anchors.ts';
import { BodyFinder, createQueries } from './queries/index.ts';
import { readSavedState, writeSavedState } from './saved-state.ts';
import { ProjectileHit, shotSystems } from './shots/index.ts';
import { checkEngine, EngineCache } from './swapping/engine-cache.ts';
import { type Conditions, checkConditions } from './swapping/replay-conditions.ts';
import { RunningEngine } from './swapping/running-engine.ts';
import { enginesNamedIn, SwapEngine } from './swapping/swap-command.ts';

/** Options of {@link physics}. */
export interface PhysicsOptions {
  /** `planck()`, `box2d()`, `rapier()` or your own. */
  readonly engine: Engine;
  /** Other engines that a replay or a `SwapEngine` command may name. Each is loaded only when needed. */
  readonly engines?: readonly Engine[];
  /** In pixels a second squared, with y down; none by default. Change it later through the `Gravity` resource. */
  readonly gravity?: Vector;
  /** Engines work best on moving bodies of 0.1 to 10 metres. The default is 50. */
  readonly pixelsPerMeter?: number;
}

/**
 * Moves every entity that has a `Body`. It steps after the game's own systems.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Body, Box, Circle, Position } from 'bolide/components';
 * import { physics } from 'bolide/physics';
 * import { planck } from 'bolide/physics/planck';
 *
 * const game = await createRuntime({ plugins: [physics({ engine: planck(), gravity: { x: 0, y: 500 } })] });
 * game.world.spawn(Position({ y: 300 }), Box({ width: 800, height: 20 }), Body({ type: 'static' }));
 * game.world.spawn(Position(), Circle({ radius: 10 }), Body({ restitution: 0.5 }));
 * game.start();
 * ```
 */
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
    options,
    async setup({ game, world, signal, addSystem, onDestroy, keepState, findPlugin }): Promise<PhysicsApi> {
      const cache = new EngineCache(definition, listed);
      onDestroy(() => cache.destroy());
      const first = await cache.load(options.engine);
      signal.throwIfAborted();
      Object.assign(world.resource(Gravity), { x: gravity.x, y: gravity.y });
      const running = new RunningEngine(world, cache, first, definition, pixelsPerMeter);
      let swaps: Promise<unknown> = Promise.resolve();

      onDestroy(onPoseWrite(world, (entity, kind) => running.simulation.bodies.kinematic.note(entity, kind)));
      onDestroy(game.intercept((commands) => running.withSwap(commands)));
      addSystem({
        ...builtIn('physics: swap'),
        step() {
          const last = world.commands(SwapEngine).at(-1);
          if (last) running.follow(last.engine);
        },
      });

      let stepWrapper: ((step: () => void) => void) | undefined;
      const problems = new ProblemReporter();
      const required = new RequiredComponents(world);
      onDestroy(explainMissing(world, (entity, component) => required.explain(entity, component)));
      addSystem({
        ...builtIn('physics'),
        step({ dt }) {
          if (running.simulation.wrapping.isStale) running.rebuild();
          required.update(problems);
          if (stepWrapper) stepWrapper(running.simulation.step.bind(running.simulation, dt, problems));
          else running.simulation.step(dt, problems);
          if (running.simulation.hasOverflowed) running.rebuild();
          problems.throwNew();
        },
      });

      const finder = new BodyFinder(world);
      for (const system of shotSystems(world, finder, pixelsPerMeter)) addSystem(system);

      keepState<EngineSnapshot>({
        save: () => writeSavedState(running.simulation.save()),
        load(saved) {
          checkPushes(world);
          running.load(readSavedState(saved));
        },
        checkpoint: (spare) => running.checkpoint(spare),
        rollback: (restore) => restore(),
        conditions: (): Conditions => ({
          engine: running.engine.name,
          pixelsPerMeter,
          tuning: running.tuning,
        }),
        async prepare(conditions, commands) {
          const { engine, tuning } = checkConditions(conditions, pixelsPerMeter);
          await cache.preload([engine, ...enginesNamedIn(commands)]);
          return () => running.prepareLoad(engine, tuning);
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
        ...createQueries(finder, () => findPlugin<HierarchyApi>('hierarchy')?.poseBodies()),
        pixelsPerMeter,
        engines: listed,
        bodyFinder: finder,
        faultOf: (entity) => running.simulation.faultOf(entity),
        aroundStep(wrapper) {
          stepWrapper = wrapper;
          return () => {
            stepWrapper = undefined;
          };
        },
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
        touching: (entity) => running.simulation.contacts.touching(entity),
        moveOrigin(by, edit) {
          const state = running.simulation.save();
          edit();
          const move = <Point extends Vector>(point: Point): Point => ({
            ...point,
            x: point.x - by.x,
            y: point.y - by.y,
          });
          movePushes(world, move);
          moveAnchors(world, move);
          for (const event of [...unreadEvents(world, ContactBegun), ...unreadEvents(world, ProjectileHit)]) {
            Object.assign(event, { point: move(event.point) });
          }
          running.rebuild({
            ...state,
            kinematic: { ...state.kinematic, starts: state.kinematic.starts.map(move) },
          });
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
