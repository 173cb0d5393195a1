import type { Body, World } from 'planck';
import type {
  BegunTouch,
  BodyHandle,
  EngineWorld,
  StepResult,
  Touch,
  TouchPoint,
  WorldDefinition,
} from '../engine/engine.ts';
import { createMoves } from '../engine/moves.ts';
import { isFirstTuning } from '../engine/tuning.ts';
import { PlanckBodies } from './bodies.ts';
import { PlanckJoints } from './joints.ts';
import type { Planck } from './library.ts';
import { snapshotGraph } from './object-graph.ts';
import { withSettings } from './settings.ts';
import { begunTouchOf, touchOf, touchPoints } from './touches.ts';

/** Radians in one step. A ball needs this much to roll fast. Version 0.1.0 allowed a quarter of it. */
const MAX_TURN = Math.PI;

/** Planck's own objects. They are replaced when a game is loaded, so do not keep them. */
export interface PlanckNative {
  readonly world: World;
  body(handle: BodyHandle): Body;
}

/** A Planck world behind the engine interface. */
export class PlanckWorld implements EngineWorld<PlanckNative> {
  native!: PlanckNative;
  readonly info = { simd: false, threads: 1 };
  bodies!: PlanckBodies;
  joints!: PlanckJoints;
  readonly #planck: Planck;
  #definition: WorldDefinition;
  readonly #moves = createMoves();
  #begun: BegunTouch[] = [];
  #ended: Touch[] = [];

  constructor(planck: Planck, definition: WorldDefinition) {
    this.#planck = planck;
    this.#definition = definition;
    this.clear();
  }

  configure(definition: WorldDefinition): void {
    this.#definition = definition;
    const { world } = this.native;
    world.setGravity(definition.gravity);
    for (let body = world.getBodyList(); body; body = body.getNext()) body.setAwake(true);
  }

  step(dt: number): StepResult {
    const { bounceThreshold, maxSpeed } = this.#definition;
    const tuning = {
      lengthUnitsPerMeter: 1,
      maxRotation: isFirstTuning(this.#definition) ? MAX_TURN / 4 : MAX_TURN,
      velocityThreshold: bounceThreshold,
      maxTranslation: maxSpeed * dt,
    };
    this.bodies.settleSleepers();
    withSettings(this.#planck, tuning, () => {
      this.native.world.step(dt, 8, 3);
      this.bodies.readMoves(this.#moves);
      this.bodies.sensors.update(this.native.world, this.#moves, this.native.body, this.#begun, this.#ended);
    });
    return { moves: this.#moves, begun: this.#begun.splice(0), ended: this.#ended.splice(0) };
  }

  touchPoints(): TouchPoint[] {
    return touchPoints(this.native.world);
  }

  clear(): void {
    const world = new this.#planck.World({ gravity: this.#definition.gravity });
    const bodies = new PlanckBodies(this.#planck, world, (body) => {
      this.#ended = this.#ended.filter(({ a, b }) => a !== body && b !== body);
    });
    this.native = { world, body: (handle) => bodies.get(handle) };
    this.bodies = bodies;
    this.joints = new PlanckJoints(world, bodies);
    this.#begun = [];
    this.#ended = [];
    world.on('begin-contact', (contact) => record(this.#begun, begunTouchOf(contact)));
    world.on('end-contact', (contact) => record(this.#ended, touchOf(contact)));
  }

  snapshot(): () => void {
    const { native, bodies, joints } = this;
    const [definition, ended] = [this.#definition, this.#ended.slice()];
    const restoreGraph = snapshotGraph(this.#planck, [native.world, bodies, joints]);
    return () => {
      restoreGraph();
      Object.assign(this, { native, bodies, joints });
      this.#definition = definition;
      this.#ended = ended.slice();
    };
  }

  destroy(): void {
    this.clear();
  }
}

function record<Kind>(touches: Kind[], touch: Kind | undefined): void {
  if (touch) touches.push(touch);
}
