import type { EventQueue, PhysicsHooks, RigidBody, World } from '@dimforge/rapier2d-deterministic-compat';
import {
  createMoves,
  type EngineSnapshot,
  type EngineWorld,
  type Moves,
  type StepResult,
  type TouchPoint,
  type WorldDefinition,
} from '../adapter/index.ts';
import { RapierBodies } from './bodies.ts';
import { createHooks } from './filter.ts';
import { RapierJoints } from './joints.ts';
import type { Rapier } from './load.ts';
import { touchPoints } from './manifolds.ts';
import { noteMotion, readMoves } from './moves.ts';
import { createParameters } from './parameters.ts';
import { restoreWorld } from './restore-world.ts';
import { updateSensors } from './sensors.ts';
import { keepAwake, keepJoinedAsleep, settleNewSleepers, wake, wakeIntruded } from './sleep.ts';
import { cancelSlowBounces } from './slow-bounces.ts';
import { partsOfStep } from './spin-limit.ts';
import { type Context, State } from './state.ts';
import { readTouches, type Touches } from './touches.ts';

/** Rapier's own objects. A load or a rollback replaces the world and its bodies, so do not keep them. */
export interface RapierNative {
  readonly rapier: Rapier;
  readonly world: World;
  body(handle: number): RigidBody;
}

/** A Rapier world behind the engine interface. */
export class RapierWorld implements EngineWorld<RapierNative> {
  readonly info: EngineWorld['info'] = { simd: false, threads: 1 };
  readonly bodies: RapierBodies;
  readonly joints: RapierJoints;
  readonly #context: Context;
  readonly #events: EventQueue;
  readonly #hooks: PhysicsHooks;
  readonly #moves: Moves = createMoves();
  #definition: WorldDefinition;
  #isDestroyed = false;

  constructor(rapier: Rapier, definition: WorldDefinition) {
    this.#definition = definition;
    this.#context = { rapier, world: new rapier.World({ ...definition.gravity }), state: new State() };
    this.#setMaxSpeed(definition.maxSpeed);
    this.#events = new rapier.EventQueue(false);
    this.#hooks = createHooks(this.#context, false);
    this.joints = new RapierJoints(this.#context);
    this.bodies = new RapierBodies(this.#context, this.joints);
  }

  get native(): RapierNative {
    const { rapier, world, state } = this.#context;
    return { rapier, world, body: (handle) => world.getRigidBody(state.body(handle).id) };
  }

  configure(definition: WorldDefinition): void {
    const { world, state } = this.#context;
    if (definition.maxSpeed !== this.#definition.maxSpeed) this.#setMaxSpeed(definition.maxSpeed);
    this.#definition = definition;
    world.gravity = { ...definition.gravity };
    for (const [handle, body] of state.bodies.entries()) if (body) wake(this.#context, handle);
  }

  step(dt: number): StepResult {
    const context = this.#context;
    const { world, state } = context;
    const { bounceThreshold } = this.#definition;
    keepAwake(context, dt);
    wakeIntruded(context);
    this.joints.follow();
    keepJoinedAsleep(context, () => {
      world.timestep = 0;
      world.step(this.#events, createHooks(context, true));
    });
    const touches: Touches = { begun: [], ended: [] };
    const parts = partsOfStep(state, dt);
    world.timestep = dt / parts;
    for (let part = 0; part < parts; part++) {
      if (part > 0) noteMotion(context);
      world.step(this.#events, this.#hooks);
      readTouches(context, this.#events, bounceThreshold, touches);
      cancelSlowBounces(context, bounceThreshold);
    }
    this.bodies.clearForces();
    settleNewSleepers(context);
    readMoves(context, this.#moves);
    updateSensors(context, this.#moves, touches);
    if (state.placed.size > 0) state.placed.clear();
    return { moves: this.#moves, ...touches };
  }

  touchPoints(): TouchPoint[] {
    return touchPoints(this.#context);
  }

  clear(): void {
    const { gravity, maxSpeed } = this.#definition;
    this.#replace(new this.#context.rapier.World({ ...gravity }), new State());
    this.#setMaxSpeed(maxSpeed);
  }

  snapshot(): EngineSnapshot {
    const { rapier, world } = this.#context;
    const bytes = world.takeSnapshot();
    const state = this.#context.state.copy();
    const definition = this.#definition;
    return () => {
      this.#replace(restoreWorld(rapier, bytes), state.copy());
      this.#definition = definition;
    };
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#context.world.free();
    this.#events.free();
  }

  #replace(world: World, state: State): void {
    this.#context.world.free();
    Object.assign(this.#context, { world, state });
  }

  #setMaxSpeed(maxSpeed: number): void {
    const { rapier, world } = this.#context;
    const parameters = createParameters(rapier, maxSpeed);
    world.integrationParameters.free();
    world.integrationParameters = parameters;
  }
}
