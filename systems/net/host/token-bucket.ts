/** A hiccup of the network delivers several seconds of honest messages at once. */
const BURST_SECONDS = 5;

/** A token bucket: so many a second, and `BURST_SECONDS` of them saved up. */
export class TokenBucket {
  readonly #rate: number;
  #left: number;
  #time: number;

  constructor(rate: number, now: number) {
    this.#rate = rate;
    this.#left = rate * BURST_SECONDS;
    this.#time = now;
  }

  /** Whether the allowance covers `count` more at this time, in seconds. */
  spend(count: number, now: number): boolean {
    const earned = (now - this.#time) * this.#rate;
    this.#left = Math.min(this.#left + earned, this.#rate * BURST_SECONDS) - count;
    this.#time = now;
    return this.#left >= 0;
  }
}
