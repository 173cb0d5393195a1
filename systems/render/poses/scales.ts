import { Scale } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import { DataTexture } from '../data-texture.ts';

/**
 * Every slot's `Scale` after the last two steps, on the GPU: the older x and y, then the newer. A slot without one
 * holds ones. The work is in proportion to the scaled entities, and there is none while they keep still.
 */
export class Scales {
  readonly texture = new DataTexture(4);
  /** Rises whenever a recorded scale changes. */
  revision = 0;
  readonly #world: World;
  readonly #scaled: Query;
  /** The first `#heldCount` are the slots that may hold something other than ones. */
  #held = new Int32Array(0);
  #heldCount = 0;
  #heldAt = -1;
  #seenRevision = -1;
  /** How many floats of the texture have been given a value. */
  #filled = 0;
  /** Whether any slot's two steps differ. */
  #isChanging = false;

  constructor(world: World) {
    this.#world = world;
    this.#scaled = world.query(Scale);
  }

  /** Whether any entity has a `Scale`. While none has, programs leave scaling out. */
  get inUse(): boolean {
    return this.#heldCount > 0;
  }

  /** Takes in what the step just run did. */
  recordStep(): void {
    this.rest();
    if (this.#mayHaveChanged()) this.#record(true);
  }

  /** Takes in what has changed since the last step, which is drawn in place. */
  recordFrame(): void {
    if (this.#mayHaveChanged()) this.#record(false);
  }

  /** Forgets the older step of every slot. */
  rest(): void {
    if (!this.#isChanging) return;
    for (let i = 0; i < this.#heldCount; i++) this.place(this.#held[i]);
    this.#isChanging = false;
  }

  /** Forgets the older step of one slot. */
  place(slot: number): void {
    if (!this.#isChanging) return;
    const { floats } = this.texture;
    const at = slot * 4;
    if (floats[at] !== floats[at + 2] || floats[at + 1] !== floats[at + 3]) {
      this.#write(slot, floats[at + 2], floats[at + 3], false);
    }
  }

  /** The scale along x (`axis` 0) or y (1), `alpha` of the way from the older step to the newer. */
  at(slot: number, axis: 0 | 1, alpha: number): number {
    const { floats } = this.texture;
    const at = slot * 4 + axis;
    return at < this.#filled ? floats[at] + (floats[at + 2] - floats[at]) * alpha : 1;
  }

  /** The most that a slot is stretched at any time between the last two steps. */
  reach(slot: number): number {
    const { floats } = this.texture;
    const at = slot * 4;
    if (at >= this.#filled) return 1;
    const older = Math.max(Math.abs(floats[at]), Math.abs(floats[at + 1]));
    return Math.max(older, Math.abs(floats[at + 2]), Math.abs(floats[at + 3]));
  }

  /** Also makes room for any new slots, and resets those that have lost their `Scale`. */
  #mayHaveChanged(): boolean {
    if (this.#heldCount === 0 && this.#scaled.size === 0) return false;
    this.texture.reserve(this.#world.extent);
    const { floats } = this.texture;
    if (this.#filled < floats.length) {
      floats.fill(1, this.#filled);
      this.texture.touchRange(this.#filled / 4, floats.length / 4);
      this.#filled = floats.length;
    }
    if (this.#heldAt !== this.#scaled.revision) this.#relist();
    const revision = this.#world.revision(Scale) + this.#heldAt;
    const changed = revision !== this.#seenRevision;
    this.#seenRevision = revision;
    return changed;
  }

  #relist(): void {
    const { slots, revision } = this.#scaled;
    // Both lists ascend.
    for (let i = 0, kept = 0; i < this.#heldCount; i++) {
      const slot = this.#held[i];
      while (kept < slots.length && slots[kept] < slot) kept++;
      if (slots[kept] !== slot) this.#write(slot, 1, 1, false);
    }
    if (this.#held.length < slots.length) this.#held = new Int32Array(slots.length * 2);
    this.#held.set(slots);
    this.#heldCount = slots.length;
    this.#heldAt = revision;
  }

  #record(blends: boolean): void {
    const { x, y } = this.#world.readColumns(Scale);
    const { floats } = this.texture;
    for (let i = 0; i < this.#heldCount; i++) {
      const slot = this.#held[i];
      const lastX = floats[slot * 4 + 2];
      const lastY = floats[slot * 4 + 3];
      if (x[slot] === lastX && y[slot] === lastY) continue;
      // Blending a mirroring would squash the entity flat for a frame.
      this.#write(slot, x[slot], y[slot], blends && x[slot] * lastX >= 0 && y[slot] * lastY >= 0);
    }
  }

  #write(slot: number, x: number, y: number, blends: boolean): void {
    const { floats } = this.texture;
    const at = slot * 4;
    if (!blends) {
      floats[at] = x;
      floats[at + 1] = y;
    }
    floats[at + 2] = x;
    floats[at + 3] = y;
    this.#isChanging ||= blends;
    this.texture.touch(slot);
    this.revision++;
  }
}
