import { definePlugin, type Entity, type Plugin, Priority, type Vector } from '../../src/index.ts';
import type { Physics } from './api.ts';
import { NO_BODY } from './body-table.ts';
import type { BodyHandle, Engine } from './engine.ts';
import { Enrolment } from './enrolment.ts';
import { Gravity, worldDefinition } from './gravity.ts';
import { type Handover, readHandover } from './handover.ts';
import { checkPushes, createPushes } from './pushes.ts';
import { BodyFinder, createQueries } from './queries/index.ts';
import { shotSystems } from './shots/index.ts';
import { Simulation } from './simulation.ts';

/** Options of {@link physics}. */
export interface PhysicsOptions {
  /** `planck()`, `box2d()` or your own. */
  readonly engine: Engine;
  /** In pixels a second squared, with y down; none by default. Change it later through the `Gravity` resource. */
  readonly gravity?: Vector;
  /** Engines work best on moving bodies of 0.1 to 10 metres. The default is 50. */
  readonly pixelsPerMeter?: number;
}

function checkEngine(engine: Engine): void {
  if (typeof engine?.createWorld === 'function') return;
  throw new TypeError('Physics needs an engine, such as planck() or box2d(); remember to call it.');
}

function throwAll(errors: readonly Error[]): void {
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1)
    throw new AggregateError(errors, `${errors[0].message} (And ${errors.length - 1} more.)`);
}

/** Moves every entity that has a `Body`. It steps at `Priority.LOW`, after the game's own systems. */
export function physics(options: PhysicsOptions): Plugin<'physics', Physics> {
  checkEngine(options?.engine);
  const { gravity = { x: 0, y: 0 }, pixelsPerMeter = 50 } = options;
  if (!(Number.isFinite(pixelsPerMeter) && pixelsPerMeter > 0)) {
    throw new RangeError(`pixelsPerMeter is ${pixelsPerMeter}; it must be a number above 0, such as 50.`);
  }
  const definition = worldDefinition(gravity, pixelsPerMeter);

  return definePlugin({
    name: 'physics',
    async setup({ world, signal, addSystem, onDestroy, keepState }): Promise<Physics> {
      let { engine } = options;
      const first = await engine.createWorld(definition);
      Object.assign(world.resource(Gravity), { x: gravity.x, y: gravity.y });
      let simulation = new Simulation(world, first, pixelsPerMeter);
      let swaps: Promise<unknown> = Promise.resolve();
      onDestroy(() => simulation.engine.destroy());

      const rebuild = (handover: Handover): void => {
        simulation.engine.clear();
        simulation = new Simulation(world, simulation.engine, pixelsPerMeter, handover);
      };

      const enrolment = new Enrolment(world);
      addSystem({
        name: 'physics',
        priority: Priority.LOW,
        step({ dt }) {
          if (simulation.wrapping.isStale) rebuild(simulation.handover());
          throwAll([...enrolment.update(), ...simulation.step(dt)]);
        },
      });

      const finder = new BodyFinder(world);
      for (const system of shotSystems(world, finder)) addSystem(system);

      keepState({
        save: () => simulation.handover(),
        load(saved) {
          checkPushes(world);
          rebuild(readHandover(saved));
        },
        checkpoint: () => ({
          simulation,
          restore: simulation.snapshot(),
          handover: simulation.handover(),
        }),
        rollback(kept) {
          if (!kept.restore || kept.simulation.engine !== simulation.engine) return rebuild(kept.handover);
          simulation = kept.simulation;
          kept.restore();
        },
      });

      const changeTo = async (next: Engine): Promise<void> => {
        checkEngine(next);
        const fresh = await next.createWorld(definition);
        let spare = fresh;
        try {
          if (signal.aborted) return;
          const old = simulation;
          simulation = new Simulation(world, fresh, pixelsPerMeter, old.handover());
          engine = next;
          spare = old.engine;
        } finally {
          spare.destroy();
        }
      };

      const handleOf = (entity: Entity): BodyHandle | undefined => {
        const handle = simulation.bodies.table.handleOf(entity);
        return handle === NO_BODY || signal.aborted ? undefined : handle;
      };

      return {
        ...createPushes(world),
        ...createQueries(finder),
        pixelsPerMeter,
        get engine() {
          return engine;
        },
        get info() {
          return simulation.engine.info;
        },
        get jointCount() {
          return simulation.joints.size;
        },
        get bodyCount() {
          return simulation.bodies.table.size;
        },
        swap(next) {
          const swap = swaps.then(() => changeTo(next));
          swaps = swap.catch(() => undefined);
          return swap;
        },
        contacts: () => simulation.contacts.list().map(({ a, b, sensor }) => ({ a, b, sensor })),
        contactPoints() {
          const { table } = simulation.bodies;
          return (signal.aborted ? [] : simulation.wrapping.engine.touchPoints()).map(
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
          return handle === undefined ? 0 : simulation.wrapping.engine.bodies.mass(handle);
        },
        native: <Native>(kind: Engine<Native>) =>
          kind.name === engine.name ? (simulation.engine.native as Native) : undefined,
        handleOf: (entity) => handleOf(entity) ?? simulation.joints.handleOf(entity),
      };
    },
  });
}
