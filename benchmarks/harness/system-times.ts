import type { Runtime } from 'bolide';
import { median, rounded } from './statistics.ts';
import type { Run, Span } from './subject.ts';

/** Stands for the part of a frame that no system accounts for, such as the filters of `game.intercept`. */
const OUTSIDE_SYSTEMS = '(outside the systems)';

/** A trace holds this many of a run's first frames, and no span shorter than this many milliseconds. */
const TRACED = { frames: 20_000, leastMs: 0.002 };

/**
 * Gathers the ticker's own times, frame by frame. Systems of one name count as one. Recording makes no objects, since
 * collecting those would slow the frames.
 */
export class SystemTimes {
  readonly #frames: number;
  readonly #systems = new Map<string, { step: Float32Array; frame: Float32Array }>();
  readonly #ticks: number[] = [];

  /** `frames` is the most that will be recorded. */
  constructor(frames: number) {
    this.#frames = frames;
  }

  /** Notes the frame that has just run `steps` steps. The ticker keeps the last, which stands for each. */
  record(game: Runtime, steps: number): void {
    const at = this.#ticks.push(game.tick) - 1;
    for (const { name, enabled, stepMs, frameMs } of game.ticker.systems) {
      if (!enabled) continue;
      let times = this.#systems.get(name);
      if (!times) {
        times = { step: new Float32Array(this.#frames), frame: new Float32Array(this.#frames) };
        this.#systems.set(name, times);
      }
      times.step[at] += stepMs * steps;
      times.frame[at] += frameMs;
    }
  }

  /** Each system's median, in running order. */
  medians(): { name: string; ms: number }[] {
    return Array.from(this.#systems, ([name, { step, frame }]) => ({
      name,
      ms: median(this.#ticks.map((_, at) => step[at] + frame[at])),
    }));
  }

  /** What took longest in each frame. `main` holds the whole time of each. */
  slowest(main: readonly number[]): Run['frames'] {
    const found = main.map((whole, at) => {
      let [slowest, most, outside] = [OUTSIDE_SYSTEMS, 0, whole];
      for (const [name, { step, frame }] of this.#systems) {
        const ms = step[at] + frame[at];
        outside -= ms;
        if (ms > most) [slowest, most] = [name, ms];
      }
      return outside > most ? { name: OUTSIDE_SYSTEMS, ms: outside } : { name: slowest, ms: most };
    });
    const slowestMs = found.map(({ ms }, at) => rounded(Math.min(ms, main[at])));
    return { ticks: this.#ticks, slowest: found.map(({ name }) => name), slowestMs };
  }

  /** The frames and their systems. The ticker keeps only lengths, so a frame's systems are laid end to end. */
  spans(starts: readonly number[], main: readonly number[], done?: readonly number[]): Span[] {
    return starts.slice(0, TRACED.frames).flatMap((time, at) => {
      const start = time - starts[0];
      const end = start + main[at];
      const spans: Span[] = [['frame', start, main[at], this.#ticks[at] ?? at + 1]];
      let next = start;
      for (const kind of ['step', 'frame'] as const) {
        for (const [name, times] of this.#systems) {
          const ms = Math.min(times[kind][at], end - next);
          if (ms >= TRACED.leastMs) spans.push([name, next, ms]);
          next += ms;
        }
      }
      if (done) spans.push(['waiting for pixels', end, done[at] - main[at]]);
      return spans;
    });
  }
}
