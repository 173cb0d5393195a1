import type { BodyHandle } from '../engine/engine.ts';
import { type BodyRecord, isSplit, type Motion } from './body-record.ts';
import { HullGrid } from './hull-grid.ts';
import { boundsRound, type Hull, hullsOf } from './hulls.ts';
import { Marks } from './marks.ts';
import { FLUSH, seamEnds } from './seams.ts';
import type { TrackedBodies } from './tracked-bodies.ts';

interface Entry {
  readonly record: BodyRecord;
  readonly pose: Motion;
  readonly hulls: readonly Hull[];
}

/**
 * The hulls that a dynamic body may have to pass through: those of static, split and one-way bodies. It all follows from
 * the tracked bodies, so a snapshot need not hold it.
 */
export class Obstacles {
  readonly grid: HullGrid = new HullGrid();
  /** Covers every seam, and every split or one-way body. */
  readonly marks: Marks = new Marks();
  /** Those that are not static. */
  readonly moving: Set<BodyHandle> = new Set();
  readonly #bodies: TrackedBodies;
  readonly #findsSeams: boolean;
  readonly #entries = new Map<BodyHandle, Entry>();

  constructor(bodies: TrackedBodies, findsSeams: boolean) {
    this.#bodies = bodies;
    this.#findsSeams = findsSeams;
  }

  hullsOf(body: BodyHandle): readonly Hull[] {
    return this.#entries.get(body)?.hulls ?? [];
  }

  /** Catches up with every body, as after a rollback. */
  updateAll(): void {
    for (const body of this.#entries.keys()) if (!this.#bodies.records[body]) this.update(body);
    for (const record of this.#bodies.records) if (record) this.update(record.handle);
  }

  /** Catches up with one body. */
  update(body: BodyHandle): void {
    const record = this.#bodies.records[body];
    const isWanted = record !== undefined && this.#isObstacle(record);
    const old = this.#entries.get(body);
    if (!old && !isWanted) return;
    const pose = this.#bodies.motionOf(body);
    if (
      old &&
      old.record === record &&
      (['x', 'y', 'angle'] as const).every((key) => old.pose[key] === pose[key])
    )
      return;
    for (const hull of old?.hulls ?? []) this.grid.remove(hull);
    this.#entries.delete(body);
    this.moving.delete(body);
    if (!isWanted) return;

    const hulls = hullsOf(record, pose);
    this.#entries.set(body, { record, pose, hulls });
    if (record.settings.type !== 'static') this.moving.add(body);
    for (const hull of hulls) {
      if (record.isOneWay || isSplit(record)) this.marks.add(hull);
      if (this.#findsSeams)
        for (const end of seamEnds(hull, this.grid)) this.marks.add(boundsRound([end], FLUSH));
      this.grid.add(hull);
    }
  }

  #isObstacle(record: BodyRecord): boolean {
    if (record.isOneWay || isSplit(record)) return true;
    // A chain has no seams, and may have thousands of edges.
    const isStatic = record.settings.type === 'static';
    return this.#findsSeams && isStatic && record.shapes.every(({ geometry }) => geometry.kind !== 'chain');
  }
}
