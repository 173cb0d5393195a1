import type { Emitter } from '../../components/index.ts';
import { createRandom } from '../../src/index.ts';
import { Batch, type Stage } from './batch.ts';
import type { Origin } from './particle-records.ts';

/** Each batch is a draw call. */
const MOST_BATCHES = 256;
/** Seconds for which an empty batch is kept for the next burst of its kind. */
const KEPT_EMPTY = 10;
/** Births thin out over this last share of the cap, so that every effect gets fainter and none just stops. */
const THINNING = 0.25;

/** All of a game's particles, in batches and within a cap. */
export class Pool {
  density = 1;
  count = 0;
  readonly #stage: Stage;
  readonly #max: number;
  readonly #batches: Batch[] = [];
  readonly #random = createRandom(1);
  readonly #reported = new Set<string>();

  constructor(stage: Stage, max: number) {
    this.#stage = stage;
    this.#max = max;
  }

  /** How many more particles fit. */
  get room(): number {
    return this.#max - this.count;
  }

  /** The share of the particles asked for that are to be born now. */
  get share(): number {
    return this.density * Math.min(1, this.room / (this.#max * THINNING));
  }

  /** Adds a particle. There must be `room`. */
  add(style: Emitter, origin: Origin): void {
    const batch = this.#batchFor(style);
    batch.records.add(style, origin, this.#random);
    batch.usedAt = origin.time;
    this.count++;
  }

  /** Lets go of what has died by `time`. */
  expire(time: number): void {
    this.count = 0;
    for (let i = this.#batches.length - 1; i >= 0; i--) {
      const batch = this.#batches[i];
      batch.records.expire(time);
      this.count += batch.records.alive;
      if (batch.records.alive > 0) batch.usedAt = time;
      else if (time - batch.usedAt > KEPT_EMPTY) this.#batches.splice(i, 1)[0].destroy();
    }
  }

  /** Readies every batch to be drawn as it is at `time`. Throws once for each texture that is missing. */
  show(time: number): void {
    let unreported: string | undefined;
    for (let i = 0; i < this.#batches.length; i++) {
      const missing = this.#batches[i].show(time);
      if (missing && this.#batches[i].records.alive > 0 && !this.#reported.has(missing)) unreported = missing;
    }
    if (unreported === undefined) return;
    this.#reported.add(unreported);
    throw new Error(
      `Particles show "${unreported}", but no image that could be loaded, frame of a loaded atlas or entry of ` +
        'game.render.textures has that name; check the spelling, or load its atlas first.',
    );
  }

  /** Ends every particle, and keeps the batches for those to come. */
  clear(): void {
    for (const { records } of this.#batches) records.length = records.alive = 0;
    this.count = 0;
  }

  destroy(): void {
    for (const batch of this.#batches.splice(0)) batch.destroy();
  }

  #batchFor(style: Emitter): Batch {
    const batches = this.#batches;
    for (let i = 0; i < batches.length; i++) if (batches[i].takes(style)) return batches[i];
    if (batches.length === MOST_BATCHES) {
      const empty = batches.findIndex(({ records }) => records.alive === 0);
      if (empty < 0) {
        throw new RangeError(
          `Particles use over ${MOST_BATCHES} combinations of layer, z, blend and texture at once; share a few values of z.`,
        );
      }
      batches.splice(empty, 1)[0].destroy();
    }
    batches.push(new Batch(this.#stage, style));
    return batches[batches.length - 1];
  }
}
