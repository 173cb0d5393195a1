import { clamp } from '../../../src/for-plugins.ts';

/** The most by which a client runs fast or slow. */
const MAX_DRIFT = 0.1;
/** The drift for each step of error. */
const GAIN = 0.02;
/** In steps. The estimate of the host's clock is no finer than this. */
const TOLERATED = 0.5;
/** An error of more seconds than this would take too long to close by drifting. */
const MAX_ERROR = 0.2;

/** Brings a client's clock to where it should be: by running a little fast or slow, unless it is far off. */
export class Pacer {
  /** The factor for the game's clock. */
  pace = 1;
  /** Whether the client is so far ahead that it stands still. */
  isHolding = false;
  readonly #maxError: number;
  #hasStarted = false;
  /** For a game that is stepped by hand, and so has no clock to speed up: the fraction of a step that it is owed. */
  #owed = 0.5;

  constructor(stepRate: number) {
    this.#maxError = Math.max(2, MAX_ERROR * stepRate);
  }

  /** How many steps to run now, for a client that is `behind` by so many. */
  stepsDue(behind: number, isByClock: boolean): number {
    const isFarOff = !this.#hasStarted || Math.abs(behind) > this.#maxError;
    this.isHolding = behind < -TOLERATED && (isFarOff || this.isHolding);
    this.#hasStarted = true;
    if (isFarOff || this.isHolding) {
      this.pace = 1;
      return this.isHolding ? 0 : 1 + Math.round(behind);
    }
    this.pace = Math.abs(behind) <= TOLERATED ? 1 : 1 + clamp(behind * GAIN, -MAX_DRIFT, MAX_DRIFT);
    if (isByClock) return 1;
    const steps = Math.floor(this.#owed + this.pace);
    this.#owed += this.pace - steps;
    return steps;
  }
}
