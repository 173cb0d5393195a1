import {
  Emitter,
  Hidden,
  HiddenByParent,
  Position,
  Rotation,
  Velocity,
  WrapArea,
} from '../../components/index.ts';
import { type Entity, type Query, slotOf, type World, wrapAngle } from '../../src/index.ts';
import { watchChanges } from '../../src/plugin-kit/index.ts';
import { shortWay } from '../wrap/index.ts';
import type { Origin } from './particle-records.ts';
import type { Pool } from './pool.ts';

/** A move of more pixels than this in one step is a jump, and leaves no trail. */
const LONGEST_MOVE = 100;

/** An emitter as the last step left it. */
interface Source {
  readonly entity: Entity;
  style: Emitter;
  x: number;
  y: number;
  angle: number;
  isNew: boolean;
  /** The fraction of a particle that is carried over to the next step. */
  owed: number;
}

/** Gives off each emitter's particles, evenly spaced in time and along the path that its entity took in a step. */
export class Emitters {
  readonly #world: World;
  readonly #pool: Pool;
  readonly #active: Query;
  readonly #written: () => readonly number[] | undefined;
  /** By slot. */
  readonly #sources = new Map<number, Source>();
  readonly #origin: Origin = { time: 0, x: 0, y: 0, angle: 0, velocityX: 0, velocityY: 0 };

  constructor(world: World, pool: Pool) {
    this.#world = world;
    this.#pool = pool;
    this.#active = world.query({ all: [Emitter, Position], none: [Hidden, HiddenByParent] });
    this.#written = watchChanges(world, Emitter);
  }

  /** Emits for the step of `dt` seconds that ended at `time`. */
  step(time: number, dt: number): void {
    const world = this.#world;
    const written = this.#written();
    for (const { entity } of this.#sources.values()) {
      if (!this.#active.has(entity)) this.#sources.delete(slotOf(entity));
    }
    for (const slot of written ?? this.#sources.keys()) {
      const source = this.#sources.get(slot);
      if (source) source.style = world.get(source.entity, Emitter);
    }
    const { slots } = this.#active;
    for (let i = 0; i < slots.length; i++)
      this.#emit(this.#sources.get(slots[i]) ?? this.#add(slots[i]), time, dt);
  }

  /** Forgets where the emitters were. */
  forget(): void {
    this.#sources.clear();
  }

  #add(slot: number): Source {
    const entity = this.#world.entityAt(slot);
    const source = {
      entity,
      style: this.#world.get(entity, Emitter),
      x: 0,
      y: 0,
      angle: 0,
      isNew: true,
      owed: 0.5,
    };
    this.#sources.set(slot, source);
    return source;
  }

  #emit(source: Source, time: number, dt: number): void {
    const world = this.#world;
    const pool = this.#pool;
    const origin = this.#origin;
    const { entity, style } = source;
    const slot = slotOf(entity);
    const area = world.resource(WrapArea);
    const x = world.readColumns(Position).x[slot];
    const y = world.readColumns(Position).y[slot];
    const angle = world.has(entity, Rotation) ? world.readColumns(Rotation).angle[slot] : 0;
    const moveX = shortWay(x - source.x, area.width);
    const moveY = shortWay(y - source.y, area.height);
    const turn = wrapAngle(angle - source.angle);
    const hasPath = !source.isNew && moveX * moveX + moveY * moveY <= LONGEST_MOVE ** 2;
    source.x = x;
    source.y = y;
    source.angle = angle;
    source.isNew = false;

    const wanted = Math.min(style.rate * dt * pool.share, pool.room);
    if (!(wanted > 0)) return;
    const count = Math.floor(source.owed + wanted);
    source.owed += wanted - count;
    origin.velocityX = hasPath ? (style.inherit * moveX) / dt : 0;
    origin.velocityY = hasPath ? (style.inherit * moveY) / dt : 0;
    if (!hasPath && world.has(entity, Velocity)) {
      origin.velocityX = style.inherit * world.readColumns(Velocity).x[slot];
      origin.velocityY = style.inherit * world.readColumns(Velocity).y[slot];
    }
    for (let i = count - 1; i >= 0; i--) {
      // The share of the step that has passed since this one was due.
      const since = (source.owed + i) / wanted;
      const back = hasPath ? since : 0;
      origin.time = time - since * dt;
      origin.angle = angle - turn * back;
      const cosine = Math.cos(origin.angle);
      const sine = Math.sin(origin.angle);
      origin.x = x - moveX * back + style.offsetX * cosine - style.offsetY * sine;
      origin.y = y - moveY * back + style.offsetX * sine + style.offsetY * cosine;
      pool.add(style, origin);
    }
  }
}
