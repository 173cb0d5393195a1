import { Scale } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import { DataTexture } from '../data-texture.ts';

/**
 * Every slot's `Scale` after each of the last two steps, on the GPU: the older x and y, then the newer. A slot without
 * the component holds ones.
 */
export class Scales {
  readonly texture = new DataTexture(4);
  /** Whether any entity has a `Scale`. While none has, shaders leave scaling out. */
  inUse = false;
  readonly #world: World;
  readonly #scaled: Query;
  readonly #store: ComponentStore<typeof Scale.fields>;
  readonly #changes: ChangeTracker;
  /** The slots whose two steps differ. */
  readonly #changing: number[] = [];
  /** How many floats of the texture have been given a value. */
  #filled = 0;

  constructor(world: World) {
    this.#world = world;
    this.#scaled = world.query(Scale);
    this.#store = storeOf(world, Scale);
    this.#changes = trackChanges(world, [Scale]);
  }

  /** Records the scales that the step just run has left. */
  recordStep(interpolates: boolean): void {
    while (this.#changing.length > 0) this.snap(this.#changing.pop() as number);
    if (this.inUse || this.#scaled.size > 0) this.#record(interpolates);
  }

  /** Records what has changed since the last step. It is not interpolated. */
  recordFrame(): void {
    if (this.inUse || this.#scaled.size > 0) this.#record(false);
  }

  /** Gives a slot its newer scale in both steps. */
  snap(slot: number): void {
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
    const at = slot * 4;
    if (at >= this.#filled) return 1;
    const { floats } = this.texture;
    const older = Math.max(Math.abs(floats[at]), Math.abs(floats[at + 1]));
    return Math.max(older, Math.abs(floats[at + 2]), Math.abs(floats[at + 3]));
  }

  #record(interpolates: boolean): void {
    this.inUse = this.#scaled.size > 0;
    this.texture.reserve(this.#world.extent);
    const { floats } = this.texture;
    if (this.#filled < floats.length) {
      floats.fill(1, this.#filled);
      this.texture.touchRange(this.#filled / 4, floats.length / 4);
      this.#filled = floats.length;
    }
    const slots = this.#changes.take();
    const { columns } = this.#store;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const isScaled = this.#store.has(slot);
      const x = isScaled ? columns.x[slot] : 1;
      const y = isScaled ? columns.y[slot] : 1;
      const lastX = floats[slot * 4 + 2];
      const lastY = floats[slot * 4 + 3];
      if (x === lastX && y === lastY) continue;
      // Interpolating a change of sign would squash the entity flat for a frame.
      this.#write(slot, x, y, interpolates && isScaled && x * lastX >= 0 && y * lastY >= 0);
    }
  }

  #write(slot: number, x: number, y: number, interpolates: boolean): void {
    const { floats } = this.texture;
    const at = slot * 4;
    if (interpolates) {
      this.#changing.push(slot);
    } else {
      floats[at] = x;
      floats[at + 1] = y;
    }
    floats[at + 2] = x;
    floats[at + 3] = y;
    this.texture.touch(slot);
  }
}
