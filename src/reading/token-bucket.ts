/** A pause in the network delivers several seconds of honest messages at once. */
const BURST_SECONDS = 5;

/** Limits a rate: it earns `rate` tokens a second, and saves up `BURST_SECONDS` of them. Times are in seconds. */
export class TokenBucket {
  readonly #rate: number;
  #left: number;
  #time: number;

  constructor(rate: number, now: number) {
    this.#rate = rate;
    this.#left = rate * BURST_SECONDS;
    this.#time = now;
  }

  /** How many tokens it has at this time. */
  available(now: number): number {
    return Math.min(this.#left + (now - this.#time) * this.#rate, this.#rate * BURST_SECONDS);
  }

  isFull(now: number): boolean {
    return this.available(now) >= this.#rate * BURST_SECONDS;
  }

  /** Takes `count` tokens, also into debt, and returns whether there were enough. */
  spend(count: number, now: number): boolean {
    this.#left = this.available(now) - count;
    this.#time = now;
    return this.#left >= 0;
  }
}
