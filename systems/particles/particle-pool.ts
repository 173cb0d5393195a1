import type { Emitter } from '../../components/index.ts';
import { createRandom } from '../../src/index.ts';
import type { ProblemReporter } from '../../src/plugin-kit/index.ts';
import { type BatchContext, ParticleBatch } from './particle-batch.ts';
import type { Birth } from './particle-records.ts';

/** Each batch is a draw call. */
const MOST_BATCHES = 256;
/** Seconds for which an empty batch is kept for the next burst of its kind. */
const KEPT_EMPTY = 10;
/** Births thin out over this last share of the cap, so that every effect gets fainter and none just stops. */
const THINNING = 0.25;

/** All of a game's particles, in batches and within a cap. */
export class ParticlePool {
  density = 1;
  count = 0;
  readonly batches: ParticleBatch[] = [];
  readonly #context: BatchContext;
  readonly #max: number;
  readonly #random = createRandom(1);

  constructor(context: BatchContext, max: number) {
    this.#context = context;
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

  /** The batch to `add` particles of this style and scene to. Do not keep it. */
  batchFor(style: Emitter, scene: AbortSignal | undefined): ParticleBatch {
    const { batches } = this;
    for (let i = 0; i < batches.length; i++) if (batches[i].accepts(style, scene)) return batches[i];
    if (batches.length === MOST_BATCHES) {
      const empty = batches.findIndex(({ records }) => records.alive === 0);
      if (empty < 0) {
        throw new RangeError(
          `Particles use over ${MOST_BATCHES} combinations of layer, z, blend and texture at once; share a few values of z.`,
        );
      }
      this.#remove(empty);
    }
    batches.push(new ParticleBatch(this.#context, style, scene));
    return batches[batches.length - 1];
  }

  /** Adds a particle. There must be `room`. */
  add(batch: ParticleBatch, style: Emitter, birth: Birth): void {
    batch.records.add(style, birth, this.#random);
    batch.usedAt = birth.time;
    this.count++;
  }

  /** Drops the particles that have died by `time`. */
  expire(time: number): void {
    this.count = 0;
    for (let i = this.batches.length - 1; i >= 0; i--) {
      const batch = this.batches[i];
      batch.records.expire(time);
      this.count += batch.records.alive;
      if (batch.records.alive > 0) batch.usedAt = time;
      else if (time - batch.usedAt > KEPT_EMPTY) this.#remove(i);
    }
  }

  /** Drops the particles of scenes that have left. */
  dropLeftScenes(): void {
    for (let i = this.batches.length - 1; i >= 0; i--) if (this.batches[i].scene?.aborted) this.#remove(i);
  }

  /** Readies every batch to be drawn as it is at `time`. */
  show(time: number, problems: ProblemReporter): void {
    for (let i = 0; i < this.batches.length; i++) {
      const missing = this.batches[i].show(time);
      if (!missing || this.batches[i].records.alive === 0) continue;
      problems.report(
        `Particles show "${missing}", but no image that could be loaded, frame of a loaded atlas or entry of ` +
          'game.render.textures has that name; check the spelling, or load its atlas first.',
      );
    }
  }

  /** Ends every particle, and keeps the batches for those to come. */
  clear(): void {
    for (const { records } of this.batches) records.length = records.alive = 0;
    this.count = 0;
  }

  destroy(): void {
    while (this.batches.length > 0) this.#remove(0);
  }

  #remove(index: number): void {
    const [batch] = this.batches.splice(index, 1);
    this.count -= batch.records.alive;
    batch.destroy();
  }
}
