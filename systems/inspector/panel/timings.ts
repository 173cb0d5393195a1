import { builtIn } from '../../../src/for-plugins.ts';
import type { Runtime, System, SystemStatus } from '../../../src/index.ts';

/** How many frames are remembered. */
export const HISTORY = 120;
/** The weight of the newest frame in a system's mean. Browsers round their clocks, so one reading says little. */
const SMOOTHING = 0.1;

/** Notes what each frame cost. It is a system that runs last. */
export class Timings implements System {
  readonly name = 'inspector';
  readonly priority: number = builtIn(this.name).priority;
  /** Milliseconds in steps, and in frame methods, oldest frame first. */
  readonly steps = new Float32Array(HISTORY);
  readonly frames = new Float32Array(HISTORY);
  /** How many of those frames have been seen. */
  count = 0;
  readonly #means = new WeakMap<SystemStatus, { stepMs: number; frameMs: number }>();
  readonly #game: Runtime;
  readonly #afterFrame: () => void;
  #stepsMs = 0;

  constructor(game: Runtime, afterFrame: () => void) {
    this.#game = game;
    this.#afterFrame = afterFrame;
  }

  /** A system's recent times. */
  meanOf(status: SystemStatus): { stepMs: number; frameMs: number } {
    const mean = this.#means.get(status) ?? { stepMs: status.stepMs, frameMs: status.frameMs };
    this.#means.set(status, mean);
    return mean;
  }

  step(): void {
    this.#stepsMs += this.#take('stepMs');
  }

  frame(): void {
    this.steps.copyWithin(0, 1)[HISTORY - 1] = this.#stepsMs;
    this.frames.copyWithin(0, 1)[HISTORY - 1] = this.#take('frameMs');
    this.#stepsMs = 0;
    this.count = Math.min(HISTORY, this.count + 1);
    this.#afterFrame();
  }

  #take(kind: 'stepMs' | 'frameMs'): number {
    let total = 0;
    for (const status of this.#game.ticker.systems) {
      if (!status.enabled || status.system === this) continue;
      const mean = this.meanOf(status);
      mean[kind] += (status[kind] - mean[kind]) * SMOOTHING;
      total += status[kind];
    }
    return total;
  }
}
