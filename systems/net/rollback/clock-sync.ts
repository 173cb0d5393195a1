import { clamp } from '../../../src/for-plugins.ts';

const PINGS_A_SECOND = 10;
/** How many recent pings the estimates come from. It is also the most that wait for an answer. */
const SAMPLES = 12;
/** The most jitter that is allowed for, in seconds. A longer delay is a stall, and its commands are played late. */
const MAX_JITTER = 0.1;

interface Sample {
  /** The host's step when the ping arrived, less the client's time when it was sent. */
  readonly up: number;
  /** The client's time when the answer arrived, less that step. */
  readonly down: number;
  readonly milliseconds: number;
}

/** Estimates the host's clock from pings. Times are in steps, and the client's own time passes at the step rate. */
export class ClockSync {
  /** In milliseconds: the median of the recent pings. */
  roundTrip: number | undefined;
  readonly #stepRate: number;
  readonly #maxJitter: number;
  #time = 0;
  #pingedAt = -Infinity;
  readonly #pings: { readonly time: number; readonly wall: number }[] = [];
  #samples: Sample[] = [];
  /** The time just after a gap, until a ping from after it has been answered. */
  #gapEnd: number | undefined;
  #up = 0;
  #down = 0;
  #quickestDown = 0;

  constructor(stepRate: number) {
    this.#stepRate = stepRate;
    this.#maxJitter = MAX_JITTER * stepRate;
  }

  get isKnown(): boolean {
    return this.#samples.length > 0;
  }

  /** The earliest step that a command can make if it is sent now. */
  get arrival(): number {
    return this.#time + this.#up;
  }

  /** How far the host's news should have come by now, if it were sent at every step. */
  get heard(): number {
    return this.#time - this.#down;
  }

  /** `confirmed` is how far the host's news has really come. */
  advance(steps: number, confirmed: number): void {
    this.#time += steps;
    const missed = confirmed + this.#quickestDown - this.#time;
    if (!this.isKnown || missed <= this.#maxJitter) return;
    // No news travels that fast, so time has passed without steps, as in a pause.
    this.#time += missed;
    this.#gapEnd ??= this.#time;
    this.#pingedAt = -Infinity;
  }

  /** Returns whether a ping is due, and counts it as sent. */
  takePing(): boolean {
    if (this.#time - this.#pingedAt < this.#stepRate / PINGS_A_SECOND || this.#pings.length >= SAMPLES)
      return false;
    this.#pingedAt = this.#time;
    this.#pings.push({ time: this.#time, wall: performance.now() });
    return true;
  }

  /** Takes in the answer to the oldest ping. A game that is stepped by hand is not on real time. */
  hearPong(hostStep: number, isOnRealTime: boolean): void {
    const ping = this.#pings.shift();
    if (!ping) return;
    if (this.#gapEnd !== undefined) {
      if (ping.time < this.#gapEnd) return;
      this.#gapEnd = undefined;
      this.#samples = [];
    }
    // An answer that comes between two steps is of use only at the second.
    const steps = this.#time > ping.time ? this.#time - ping.time + 1 : 0;
    const counted = (steps * 1000) / this.#stepRate;
    const milliseconds = isOnRealTime ? performance.now() - ping.wall : counted;
    const sample = { up: hostStep - ping.time, down: this.#time - hostStep, milliseconds };
    this.#samples = [...this.#samples.slice(1 - SAMPLES), sample];

    const [ups, downs, trips] = (['up', 'down', 'milliseconds'] as const).map((key) =>
      this.#samples.map((each) => each[key]).sort((a, b) => a - b),
    );
    this.#up = this.#withJitter(ups);
    this.#down = this.#withJitter(downs);
    this.#quickestDown = downs[0];
    this.roundTrip = trips[trips.length >> 1];
  }

  /** The upper quartile, but never far above the least: so the first quick ping after a stall ends its effect. */
  #withJitter(sorted: readonly number[]): number {
    return clamp(sorted[Math.floor(sorted.length * 0.75)], sorted[0], sorted[0] + this.#maxJitter);
  }
}
