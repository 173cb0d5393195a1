import type { Entity } from 'bolide';
import { shortWay } from 'bolide/wrap';
import { rounded } from '../statistics.ts';
import type { Parting, Separation } from './behaviour.ts';
import { joinPoses, type PoseReader, type Poses } from './poses.ts';

/** An entity may be missing from one game for this many seconds, as when a shot lands a step later. */
const GRACE = 0.25;

/** Stands for the distance to a position that is not a number. */
const FAR = 1e9;

/** The distance between two rows, the short way round a wrapping world. */
export function gapBetween(a: Poses, i: number, b: Poses, j: number): number {
  const gap = Math.hypot(shortWay(a.x[i] - b.x[j], a.width), shortWay(a.y[i] - b.y[j], a.height));
  if (gap < FAR) return gap;
  return Object.is(a.x[i], b.x[j]) && Object.is(a.y[i], b.y[j]) ? 0 : FAR;
}

/** Follows how far a game is from the first, step by step. Entities with the same handle are taken to be the same. */
export class SeparationTracker {
  parting: Parting | undefined;
  partedEntity: Entity | undefined;
  /** The entities that have been too far apart, with their greatest distance. For a missing one that is 0. */
  readonly strays: Map<Entity, number> = new Map();
  readonly #first: PoseReader;
  readonly #second: PoseReader;
  readonly #distance: number;
  readonly #graceSteps: number;
  readonly #distances: number[] = [];
  #missingSince = new Map<Entity, number>();
  #sum = 0;
  /** Over all steps: moving entities in both games, those of them that were too far apart, and missing entities. */
  readonly #counts = { shared: 0, apart: 0, missing: 0 };

  constructor(first: PoseReader, second: PoseReader, distance: number, stepRate: number) {
    this.#first = first;
    this.#second = second;
    this.#distance = distance;
    this.#graceSteps = GRACE * stepRate;
  }

  /** Compares the latest poses. `point` is the place in `distances` that this step belongs to. */
  update(point: number): void {
    const [a, b] = [this.#first.poses, this.#second.poses];
    const missingSince = new Map<Entity, number>();
    const counts = this.#counts;
    let [farthest, farthestRow] = [0, -1];
    joinPoses(a, b, (entity, i, j) => {
      if (i < 0 || j < 0) {
        missingSince.set(entity, this.#missingSince.get(entity) ?? a.tick);
        return;
      }
      const gap = gapBetween(a, i, b, j);
      if (gap > farthest) [farthest, farthestRow] = [gap, i];
      if (gap > this.#distance) this.strays.set(entity, Math.max(gap, this.strays.get(entity) ?? 0));
      if (gap === 0 && !this.#first.moved.has(entity)) return;
      this.#sum += gap;
      counts.shared++;
      if (gap > this.#distance) counts.apart++;
    });
    this.#missingSince = missingSince;
    this.#distances[point] = Math.max(farthest, this.#distances.at(-1) ?? 0);
    if (farthest > this.#distance) this.#part(a.entities[farthestRow], false);
    for (const [entity, since] of missingSince) {
      if (a.tick - since < this.#graceSteps) continue;
      this.strays.set(entity, this.strays.get(entity) ?? 0);
      counts.missing++;
      this.#part(entity, true);
    }
  }

  result(): Separation {
    const { shared, apart, missing } = this.#counts;
    return {
      parting: this.parting,
      mean: rounded(this.#sum / Math.max(1, shared)),
      share: rounded((apart + missing) / Math.max(1, shared + missing)),
      distances: this.#distances.map(rounded),
    };
  }

  #part(entity: Entity, missing: boolean): void {
    if (this.parting) return;
    const reader = this.#first.poses.entities.includes(entity) ? this.#first : this.#second;
    const { tick, entities, x, y } = reader.poses;
    const [atX, atY] = [x, y]
      .map((column) => column[entities.indexOf(entity)])
      .map((at) => (Math.abs(at) < FAR ? at : 0));
    this.parting = { tick, entity: reader.label(entity), missing, x: atX, y: atY };
    this.partedEntity = entity;
  }
}
