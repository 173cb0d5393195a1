import type { Command } from '../../../src/index.ts';
import type { Ack } from '../protocol/messages.ts';

/** The longest that an input waits for its turn, in seconds. */
const LONGEST_WAIT = 0.2;
/** The worst delay is taken from this many recent inputs. */
const SAMPLES = 24;

/**
 * One connection's inputs on their way into the game. They are buffered for the worst recent delay. So they
 * are played as many steps apart as they were made, whatever the jitter, and the client's prediction stays right.
 */
export class InputQueue {
  readonly #player: number;
  readonly #longestWait: number;
  readonly #waiting: { step: number; commands: readonly Command[] }[] = [];
  /** For each recent input, the tick of its arrival less its step. */
  readonly #lags: number[] = [];
  /** A client's step is played at the tick `step + lag`. */
  #lag: number | undefined;
  #lastPlayed = -1;

  constructor(player: number, stepRate: number) {
    this.#player = player;
    this.#longestWait = Math.ceil(LONGEST_WAIT * stepRate);
  }

  /** Takes in checked commands, or none. `step` is a whole number, and `tick` that of the game's next step. */
  put(step: number, commands: readonly Command[], tick: number): void {
    const lag = tick - step;
    if (this.#lags.push(lag) > SAMPLES) this.#lags.shift();
    const slowest = Math.max(...this.#lags);
    const current = this.#lag ?? lag;
    // Every change is a correction on the client, so it rises with a step to spare and falls slowly.
    const wanted = lag > current ? lag + 1 : current > slowest + 2 ? current - 1 : current;
    this.#lag = Math.min(wanted, lag + this.#longestWait);
    // A client whose count goes backwards must not keep what it sent before waiting for ever.
    for (const earlier of this.#waiting) earlier.step = Math.min(earlier.step, step);
    this.#waiting.push({ step, commands });
  }

  /** The commands for the step at this tick. */
  take(tick: number): Command[] {
    const due: Command[] = [];
    while (this.#waiting.length > 0 && this.#waiting[0].step + (this.#lag ?? 0) <= tick) {
      const [{ step, commands }] = this.#waiting.splice(0, 1);
      this.#lastPlayed = step;
      due.push(...commands);
    }
    return due;
  }

  /** For a snapshot made when `game.tick` is `tick`. Undefined until the client has been heard from. */
  ack(tick: number): Ack | undefined {
    return this.#lag === undefined ? undefined : [this.#player, tick - 1 - this.#lag, this.#lastPlayed];
  }
}
