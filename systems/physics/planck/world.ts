import { type Body, type Contact, World } from 'planck';
import type { BodyHandle, EngineWorld, StepResult, Touch, WorldDefinition } from '../engine.ts';
import { createMoves } from '../moves.ts';
import { handleOf, PlanckBodies } from './bodies.ts';
import { withSettings } from './settings.ts';

/** Radians in one step; Box2D's fixed limit. */
const MAX_TURN = Math.PI / 4;

/** Planck's own objects. They are replaced when a game is loaded, so do not keep them. */
export interface PlanckNative {
  readonly world: World;
  body(handle: BodyHandle): Body;
}

/** A Planck world behind the engine interface. */
export class PlanckWorld implements EngineWorld<PlanckNative> {
  native!: PlanckNative;
  bodies!: PlanckBodies;
  #definition: WorldDefinition;
  readonly #moves = createMoves();
  #begun: Touch[] = [];
  #ended: Touch[] = [];

  constructor(definition: WorldDefinition) {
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
      maxRotation: MAX_TURN,
      velocityThreshold: bounceThreshold,
      maxTranslation: maxSpeed * dt,
    };
    withSettings(tuning, () => this.native.world.step(dt, 8, 3));
    this.bodies.readMoves(this.#moves);
    return { moves: this.#moves, begun: this.#begun.splice(0), ended: this.#ended.splice(0) };
  }

  clear(): void {
    const world = new World({ gravity: this.#definition.gravity });
    const bodies = new PlanckBodies(world, (body) => {
      this.#ended = this.#ended.filter(({ a, b }) => a !== body && b !== body);
    });
    this.native = { world, body: (handle) => bodies.get(handle) };
    this.bodies = bodies;
    this.#begun = [];
    this.#ended = [];
    world.on('begin-contact', (contact) => this.#record(this.#begun, contact));
    world.on('end-contact', (contact) => this.#record(this.#ended, contact));
  }

  destroy(): void {
    this.clear();
  }

  #record(touches: Touch[], contact: Contact): void {
    const first = contact.getFixtureA();
    const second = contact.getFixtureB();
    const a = handleOf(first.getBody());
    const b = handleOf(second.getBody());
    if (a === undefined || b === undefined) return;
    touches.push({ a, b, sensor: first.isSensor() || second.isSensor() });
  }
}
