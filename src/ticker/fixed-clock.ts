import { FrameCap } from './frame-cap.ts';

/** In steps. Without it, sixty frames of 1000/60 ms could add up to 59.999… steps. */
const ROUNDING = 1e-6;

/** FPS is averaged over about this many milliseconds. */
const FPS_WINDOW = 500;

/** Turns the timestamps of frames into a whole number of fixed steps and a fraction to draw at. */
export class FixedClock {
  readonly stepRate: number;
  readonly cap: FrameCap = new FrameCap();
  speed = 1;
  /** A second factor of speed, by which an online game keeps time with its host. */
  pace = 1;
  paused = false;
  /** The most real time that one frame makes up for, in seconds. */
  maxCatchUp = 0.1;
  fps = 0;
  /** Real and game time since the frame before, in seconds. */
  realDt = 0;
  dt = 0;
  /** The real time that the latest frame did not make up for, and the sum of that over all frames, in seconds. */
  dropped = 0;
  droppedInAll = 0;
  #last = Number.NaN;
  /** Game time not yet simulated, in steps. */
  #owed = 0;
  #showsLatest = true;
  #windowMs = 0;
  #windowFrames = 0;

  constructor(stepRate: number) {
    this.stepRate = stepRate;
  }

  get alpha(): number {
    return this.#showsLatest ? 1 : Math.min(1, Math.max(0, this.#owed));
  }

  /** Takes in a frame's timestamp, in milliseconds. Returns false if the frame cap drops the frame. */
  advance(now: number): boolean {
    if (!this.cap.admits(now)) return false;
    const elapsed = now > this.#last ? now - this.#last : 0;
    this.#last = now;
    this.realDt = elapsed / 1000;
    this.dt = this.paused ? 0 : Math.min(this.realDt, this.maxCatchUp) * this.speed * this.pace;
    const isHeld = this.paused || this.speed === 0;
    this.dropped = !isHeld && this.realDt > this.maxCatchUp + ROUNDING ? this.realDt - this.maxCatchUp : 0;
    this.droppedInAll += this.dropped;
    this.#owed += this.dt * this.stepRate;
    if (elapsed > 0) this.#measure(elapsed);
    return true;
  }

  /** Returns whether a step is due, and counts it as done. */
  takeStep(): boolean {
    if (this.#owed < 1 - ROUNDING) return false;
    if (this.paused) {
      // A system paused the game between two steps of one frame; the others must not come back as a burst.
      this.#owed %= 1;
      return false;
    }
    this.#owed -= 1;
    this.#showsLatest = false;
    return true;
  }

  /** After a step by hand or a load, frames show the latest state until the clock itself steps again. */
  showLatest(): void {
    this.#showsLatest = true;
  }

  /** Forgets the last timestamp, so that time spent stopped is not made up for. */
  restart(): void {
    this.#last = Number.NaN;
  }

  #measure(elapsed: number): void {
    this.#windowMs += elapsed;
    this.#windowFrames++;
    if (this.#windowMs < FPS_WINDOW) return;
    this.fps = (1000 * this.#windowFrames) / this.#windowMs;
    this.#windowMs = 0;
    this.#windowFrames = 0;
  }
}
