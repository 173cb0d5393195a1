import { sceneFinders } from '../../components/for-plugins.ts';
import {
  Emitter,
  Hidden,
  HiddenByParent,
  InScene,
  Parent,
  Position,
  Rotation,
  Scale,
  Velocity,
  WrapArea,
} from '../../components/index.ts';
import { type Entity, type Query, slotOf, type World, wrapAngle } from '../../src/index.ts';
import { type EntityObjects, objectPerEntity, storeOf } from '../../src/plugin-kit/index.ts';
import { shortWay } from '../wrap/index.ts';
import type { ParticlePool } from './particle-pool.ts';
import { createBirth } from './particle-records.ts';

/** A move of more pixels than this in one step is a jump, and leaves no trail. */
const LONGEST_MOVE = 100;
/** The search for an emitter's scene stops after this many parents, in case they form a loop. */
const MOST_PARENTS = 64;

/** An emitter as the last step left it. */
export interface EmitterState {
  style: Emitter;
  scene: AbortSignal | undefined;
  /** NaN before its first step. */
  x: number;
  y: number;
  angle: number;
  /** The fraction of a particle that is carried over to the next step. */
  owed: number;
}

/** Gives off each emitter's particles, evenly spaced in time and along the path that its entity took in a step. */
export class Emitters {
  readonly states: EntityObjects<EmitterState>;
  readonly #world: World;
  readonly #pool: ParticlePool;
  readonly #active: Query;
  readonly #stores;
  readonly #birth = createBirth();

  constructor(world: World, pool: ParticlePool) {
    this.#world = world;
    this.#pool = pool;
    this.#stores = {
      position: storeOf(world, Position),
      rotation: storeOf(world, Rotation),
      scale: storeOf(world, Scale),
      velocity: storeOf(world, Velocity),
    };
    this.#active = world.query({ all: [Emitter, Position], none: [Hidden, HiddenByParent] });
    this.states = objectPerEntity<EmitterState>(world, this.#active, {
      watch: [Emitter, InScene],
      create: (entity) => ({
        style: world.get(entity, Emitter),
        scene: undefined,
        x: Number.NaN,
        y: 0,
        angle: 0,
        owed: 0.5,
      }),
      update(state, entity) {
        state.style = world.get(entity, Emitter);
        state.scene = sceneOf(world, entity);
      },
    });
  }

  /** Emits for the step of `dt` seconds that ended at `time`. */
  step(time: number, dt: number): void {
    this.states.sync();
    // By slot, so that the same world always gives each emitter the same random numbers.
    const { slots } = this.#active;
    for (let i = 0; i < slots.length; i++) {
      const entity = this.#world.entityAt(slots[i]);
      this.#emit(entity, this.states.get(entity) as EmitterState, time, dt);
    }
  }

  #emit(entity: Entity, state: EmitterState, time: number, dt: number): void {
    const { position, rotation, scale, velocity } = this.#stores;
    const pool = this.#pool;
    const birth = this.#birth;
    const { style } = state;
    const slot = slotOf(entity);
    const area = this.#world.resource(WrapArea);
    const x = position.columns.x[slot];
    const y = position.columns.y[slot];
    const angle = rotation.has(slot) ? rotation.columns.angle[slot] : 0;
    const hasPath =
      shortWay(x - state.x, area.width) ** 2 + shortWay(y - state.y, area.height) ** 2 <= LONGEST_MOVE ** 2;
    const moveX = hasPath ? shortWay(x - state.x, area.width) : 0;
    const moveY = hasPath ? shortWay(y - state.y, area.height) : 0;
    const turn = hasPath ? wrapAngle(angle - state.angle) : 0;
    state.x = x;
    state.y = y;
    state.angle = angle;

    if (state.scene?.aborted) {
      // It is about to follow its parent out of the world, or else it has outlived its scene.
      state.scene = sceneOf(this.#world, entity);
      return;
    }
    const wanted = Math.min(style.rate * dt * pool.share, pool.room);
    if (!(wanted > 0)) return;
    const count = Math.floor(state.owed + wanted);
    state.owed += wanted - count;
    if (count === 0) return;
    const batch = pool.batchFor(style, state.scene);
    const usesVelocity = !hasPath && velocity.has(slot);
    birth.velocityX = style.inherit * (usesVelocity ? velocity.columns.x[slot] : moveX / dt);
    birth.velocityY = style.inherit * (usesVelocity ? velocity.columns.y[slot] : moveY / dt);
    const scaleX = scale.has(slot) ? scale.columns.x[slot] : 1;
    const scaleY = scale.has(slot) ? scale.columns.y[slot] : 1;
    for (let i = count - 1; i >= 0; i--) {
      // The share of the step that has passed since this one was due.
      const since = (state.owed + i) / wanted;
      birth.time = time - since * dt;
      birth.frame.setTransform(
        x - moveX * since,
        y - moveY * since,
        -style.offsetX,
        -style.offsetY,
        scaleX,
        scaleY,
        angle - turn * since,
        0,
        0,
      );
      pool.add(batch, style, birth);
    }
  }
}

/** The signal of the scene that owns an entity, or else owns one of its parents. */
function sceneOf(world: World, emitter: Entity): AbortSignal | undefined {
  const findScene = sceneFinders.get(world);
  for (let entity = emitter, depth = 0; findScene && depth <= MOST_PARENTS; depth++) {
    if (world.has(entity, InScene)) return findScene(world.get(entity, InScene).name);
    if (!world.has(entity, Parent)) break;
    entity = world.get(entity, Parent).entity;
  }
  return undefined;
}
