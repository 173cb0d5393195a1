import {
  type BodyHandle,
  type EngineWorld,
  type JointDefinition,
  type JointHandle,
  MOVE_STRIDE,
  type Moves,
} from '../engine/engine.ts';
import { PairMap } from '../pair-map.ts';
import type { BodyRecord } from './body-record.ts';
import { boundsMeet, boundsRound, grown, type Hull, hullsOf } from './hulls.ts';
import { Obstacles } from './obstacles.ts';
import { blocks } from './one-way.ts';
import { ghostsOf, type Mover } from './seams.ts';
import type { TrackedBodies } from './tracked-bodies.ts';
import type { TrackedJoints } from './tracked-joints.ts';

/** A joint that holds nothing. Like any joint, it keeps its two bodies from colliding. */
const FREE_JOINT: Omit<JointDefinition, 'a' | 'b'> = {
  kind: 'distance',
  anchorA: { x: 0, y: 0 },
  anchorB: { x: 0, y: 0 },
  spring: { hertz: 0, dampingRatio: 0 },
};

/** In metres: a pair is judged once it is this near, beyond what it may travel in the step. */
const MARGIN = 0.1;
/** How many times its present speed a body is allowed for, as it may speed up within the step. */
const HASTE = 1.5;

/** A dynamic body `b` that passes through an obstacle `a`. */
interface Pass {
  readonly a: BodyHandle;
  readonly b: BodyHandle;
}

/** Whether two bodies were in contact after the last step, even if that was in another engine world. */
export type ContactTest = (a: BodyHandle, b: BodyHandle) => boolean;

const ascending = (bodies: Iterable<BodyHandle>): BodyHandle[] => [...bodies].sort((a, b) => a - b);

/** Hulls come from the grid in no fixed order, and a tie between them must fall the same way after a rollback. */
const byPlace = (a: Hull, b: Hull): number =>
  a.body - b.body || a.minX - b.minX || a.minY - b.minY || a.maxX - b.maxX || a.maxY - b.maxY;

/**
 * Before each step, decides which dynamic bodies pass through which obstacles: one-way platforms, and the far sides of
 * seams. It joins each such pair with a free joint. So it needs no callback from inside a step, and works on any
 * engine, with any number of threads.
 */
export class PairFilter {
  readonly #inner: EngineWorld;
  readonly #bodies: TrackedBodies;
  readonly #joints: TrackedJoints;
  readonly #obstacles: Obstacles;
  readonly #findsSeams: boolean;
  readonly #areInContact: ContactTest;
  #passes = new PairMap<BodyHandle, Pass>();
  /** The bodies that the last step left awake are the first `#awakeCount` of these. */
  #awake = new Int32Array(0);
  #awakeCount = 0;
  #isStale = false;

  constructor(
    inner: EngineWorld,
    bodies: TrackedBodies,
    joints: TrackedJoints,
    findsSeams: boolean,
    areInContact: ContactTest,
  ) {
    this.#inner = inner;
    this.#bodies = bodies;
    this.#joints = joints;
    this.#findsSeams = findsSeams;
    this.#areInContact = areInContact;
    this.#obstacles = new Obstacles(bodies, findsSeams);
  }

  update(dt: number): void {
    const { placed, pushed } = this.#bodies;
    const obstacles = this.#obstacles;
    if (this.#isStale) obstacles.updateAll();
    this.#isStale = false;
    if (placed.size + obstacles.moving.size > 0)
      for (const body of [...placed, ...obstacles.moving]) obstacles.update(body);
    if (obstacles.marks.isEmpty) return;

    const due = this.#visitors(dt);
    const consider = (body: BodyHandle): void => {
      const record = this.#bodies.records[body];
      if (record && this.#mayPass(record, dt)) due.add(body);
    };
    for (let index = 0; index < this.#awakeCount; index++) consider(this.#awake[index]);
    for (const bodies of [placed, pushed.keys(), this.#joints.changed])
      for (const body of bodies) consider(body);
    for (const body of ascending(due)) this.#setPasses(body, this.#passesOf(this.#bodies.at(body), dt));
  }

  /** Notes which bodies a step has left awake. */
  follow({ count, bodies, asleep }: Moves): void {
    if (this.#awake.length < count) this.#awake = new Int32Array(2 * count);
    const awake = this.#awake;
    let kept = 0;
    for (let index = 0; index < count; index++) if (!asleep[index]) awake[kept++] = bodies[index];
    this.#awakeCount = kept;
  }

  /** Forgets the joints that the engine has destroyed along with a body. */
  forget(body: BodyHandle): void {
    if (this.#passes.size > 0) for (const joint of this.#passes.keysOf(body)) this.#passes.delete(joint);
  }

  /** Returns a function that puts back what is known now. */
  snapshot(): () => void {
    const [passes, awake] = [[...this.#passes], this.#awake.slice(0, this.#awakeCount)];
    return () => {
      this.#passes = new PairMap(passes);
      this.#awake = awake.slice();
      this.#awakeCount = awake.length;
      this.#isStale = true;
    };
  }

  /** How far any point of a body may get in a step. */
  #travelOf({ handle, reach }: BodyRecord, dt: number): number {
    const { values } = this.#bodies.motions;
    const { pushed } = this.#bodies;
    const at = handle * MOVE_STRIDE;
    const kick = pushed.size > 0 ? (pushed.get(handle) ?? 0) : 0;
    const speed = Math.abs(values[at + 3]) + Math.abs(values[at + 4]) + kick;
    return MARGIN + HASTE * speed * dt + Math.min(1, Math.abs(values[at + 5]) * dt) * reach;
  }

  /** The quick test that rules out most bodies. */
  #mayPass(record: BodyRecord, dt: number): boolean {
    const { handle, reach } = record;
    if (this.#passes.size > 0 && this.#passes.keysOf(handle).size > 0) return true;
    if (record.settings.type !== 'dynamic' || reach === 0) return false;
    const { values } = this.#bodies.motions;
    const at = handle * MOVE_STRIDE;
    return this.#obstacles.marks.isNear(values[at], values[at + 1], reach + this.#travelOf(record, dt));
  }

  /** The bodies, asleep or not, that are near a one-way body which is new or moving. */
  #visitors(dt: number): Set<BodyHandle> {
    const found = new Set<BodyHandle>();
    for (const body of new Set([...this.#bodies.placed, ...this.#obstacles.moving])) {
      const record = this.#bodies.records[body];
      if (!record?.isOneWay) continue;
      const motion = this.#bodies.motionOf(body);
      const isStill = motion.velocityX === 0 && motion.velocityY === 0 && motion.spin === 0;
      if (isStill && !this.#bodies.placed.has(body) && !this.#bodies.pushed.has(body)) continue;
      const corners = this.#obstacles.hullsOf(body).flatMap(({ minX, minY, maxX, maxY }) => [
        { x: minX, y: minY },
        { x: maxX, y: maxY },
      ]);
      const { minX, minY, maxX, maxY } = boundsRound(corners, this.#travelOf(record, dt));
      for (const other of this.#inner.bodies.inBox(minX, minY, maxX, maxY)) found.add(other);
      for (const { b } of this.#passes.valuesOf(body)) found.add(b);
    }
    return new Set([...found].filter((body) => this.#bodies.at(body).settings.type === 'dynamic'));
  }

  /** The obstacles that a body is to pass through in the coming step. */
  #passesOf(record: BodyRecord, dt: number): Set<BodyHandle> {
    const passes = new Set<BodyHandle>();
    const { handle, reach } = record;
    if (record.settings.type !== 'dynamic' || reach === 0) return passes;
    const motion = this.#bodies.motionOf(handle);
    const travel = this.#travelOf(record, dt);
    const range = boundsRound([motion], reach + travel);
    const { grid, moving } = this.#obstacles;
    if (moving.size === 0 && grid.search(range).length === 0) return passes;
    const mover: Mover = { hulls: hullsOf(record, motion), motion, reach, range };
    const joined = this.#joints.on(handle).flatMap(({ a, b, collide }) => (collide ? [] : [a, b]));

    const solid: Hull[] = [];
    for (const [body, near] of this.#nearHulls(record, mover, travel, dt)) {
      const obstacle = this.#bodies.at(body);
      // The engine knows of a joint only on the first part of a split body.
      if (joined.includes(obstacle.owner)) {
        if (body !== obstacle.owner) passes.add(body);
      } else if (obstacle.isOneWay && !this.#isBlocked(record, mover, obstacle, near, dt)) passes.add(body);
      else if (obstacle.settings.type !== 'dynamic') solid.push(...near);
    }
    if (!this.#findsSeams) return passes;
    const ghosts = ghostsOf(mover, solid, dt);
    for (const { body } of ghosts)
      if (solid.every((hull) => hull.body !== body || ghosts.has(hull))) passes.add(body);
    return passes;
  }

  /** The hulls that a mover may meet in the step, by body. */
  #nearHulls(record: BodyRecord, mover: Mover, travel: number, dt: number): Map<BodyHandle, Hull[]> {
    const { grid, moving } = this.#obstacles;
    const [{ layer, mask }] = record.shapes;
    const travelOf = (body: BodyHandle): number =>
      moving.has(body) ? this.#travelOf(this.#bodies.at(body), dt) - MARGIN : 0;
    let widest = 0;
    for (const body of moving) widest = Math.max(widest, travelOf(body));
    const near = new Map<BodyHandle, Hull[]>();
    for (const hull of grid.search(grown(mover.range, widest)).sort(byPlace)) {
      if (hull.body === record.handle || !(hull.shape.layer & mask) || !(hull.shape.mask & layer)) continue;
      const range = grown(hull, travel + travelOf(hull.body));
      if (!mover.hulls.some((own) => boundsMeet(own, range))) continue;
      if (!near.get(hull.body)?.push(hull)) near.set(hull.body, [hull]);
    }
    return near;
  }

  #isBlocked(visitor: BodyRecord, mover: Mover, platform: BodyRecord, hulls: Hull[], dt: number): boolean {
    // A contact with a split body may be with another of its parts.
    const areInContact = (): boolean =>
      !this.#passes.valuesOf(visitor.handle).some(({ a }) => a === platform.handle) &&
      this.#areInContact(platform.owner, visitor.handle);
    return blocks({ hulls, motion: this.#bodies.motionOf(platform.handle) }, mover, dt, areInContact);
  }

  #setPasses(body: BodyHandle, wanted: Set<BodyHandle>): void {
    if (wanted.size + this.#passes.size === 0) return;
    const { joints } = this.#inner;
    for (const joint of ascending(this.#passes.keysOf(body)) as JointHandle[]) {
      const { a, b } = this.#passes.get(joint) as Pass;
      if (b !== body || wanted.delete(a)) continue;
      joints.destroy(joint);
      this.#passes.delete(joint);
    }
    for (const a of ascending(wanted)) {
      this.#passes.set(joints.create({ ...FREE_JOINT, a, b: body }, false), { a, b: body });
    }
  }
}
