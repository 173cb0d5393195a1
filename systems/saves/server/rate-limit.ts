import { TokenBucket } from '../../../src/for-plugins.ts';

/** Idle owners are looked for when there are at least this many. */
const FIRST_SWEEP_AT = 1024;

/** Limits how many requests each owner makes in a second. */
export class RateLimit {
  readonly #rate: number;
  readonly #buckets = new Map<string, TokenBucket>();
  #sweepAt = FIRST_SWEEP_AT;

  constructor(rate: number) {
    this.#rate = rate;
  }

  /** Counts a request and returns true, or returns false. A refused request does not count. */
  admit(owner: string): boolean {
    if (this.#rate === Infinity) return true;
    const now = performance.now() / 1000;
    if (this.#buckets.size >= this.#sweepAt) this.#forgetIdle(now);
    const bucket = this.#buckets.get(owner) ?? new TokenBucket(this.#rate, now);
    this.#buckets.set(owner, bucket);
    return bucket.available(now) >= 1 && bucket.spend(1, now);
  }

  #forgetIdle(now: number): void {
    for (const [owner, bucket] of this.#buckets) if (bucket.isFull(now)) this.#buckets.delete(owner);
    this.#sweepAt = Math.max(FIRST_SWEEP_AT, 2 * this.#buckets.size);
  }
}
