import { grown } from '../grown.ts';
import type { DrawLayer } from '../layers/layers.ts';

/** Copies into `out` those of `slots[start..end]` that a layer's views may see, and returns how many. */
export type Sieve = (
  layer: DrawLayer,
  slots: Int32Array,
  start: number,
  end: number,
  out: Int32Array,
) => number;

/** How many entities are tried to learn whether culling would pay. */
const SAMPLE = 128;
/** Culling starts when less than the first share is seen, and stops above the second, so that it does not flutter. */
const [START_BELOW, STOP_ABOVE] = [0.6, 0.8];
/** Steps of this share of a list fall evenly over it, and in time with no pattern of spawning. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** What is drawn of one layer: all of it, at no cost, unless a sample shows that much of it is out of sight. */
export class LayerCull {
  /** The slots to draw are those from `start` up to `end`. */
  slots: Int32Array = new Int32Array(0);
  start = 0;
  end = 0;
  isCulling = false;
  readonly #sample = new Int32Array(SAMPLE);
  #seen: Int32Array = new Int32Array(0);
  #spare: Int32Array = new Int32Array(0);
  #views: number[] = [];

  /** Whether the layer's views are other than at the last call. */
  noteViews({ views, viewCount }: DrawLayer): boolean {
    const last = this.#views;
    let differs = last.length !== viewCount * 4;
    last.length = viewCount * 4;
    for (let i = 0; i < last.length; i++) {
      differs ||= last[i] !== views[i];
      last[i] = views[i];
    }
    return differs;
  }

  /** Chooses from the layer's stretch of `order`. Returns whether the choice differs from the last. */
  update(layer: DrawLayer, order: Int32Array, start: number, end: number, sieve: Sieve): boolean {
    const wasCulling = this.isCulling;
    const lastCount = this.end;
    const isOff = layer.isHidden || layer.viewCount === 0;
    const bar = wasCulling ? STOP_ABOVE : START_BELOW;
    this.isCulling = isOff || this.#shareSeen(layer, order, start, end, sieve) < bar;
    if (!this.isCulling) {
      this.slots = order;
      this.start = start;
      this.end = end;
      return wasCulling;
    }
    const last = this.#seen;
    const seen = grown(this.#spare, end - start);
    const count = isOff ? 0 : sieve(layer, order, start, end, seen);
    this.#spare = last;
    this.slots = this.#seen = seen;
    this.start = 0;
    this.end = count;
    if (!wasCulling || count !== lastCount) return true;
    for (let i = 0; i < count; i++) if (seen[i] !== last[i]) return true;
    return false;
  }

  #shareSeen(layer: DrawLayer, order: Int32Array, start: number, end: number, sieve: Sieve): number {
    const sample = this.#sample;
    const size = end - start;
    if (size <= SAMPLE) return size === 0 ? 1 : sieve(layer, order, start, end, sample) / size;
    for (let i = 0; i < SAMPLE; i++) sample[i] = order[start + Math.floor(((i * GOLDEN) % 1) * size)];
    return sieve(layer, sample, 0, SAMPLE, sample) / SAMPLE;
  }
}
