import type { Runtime } from 'bolide';
import { median } from './statistics.ts';

/** Gathers the ticker's own times, frame by frame. Systems of one name count as one. */
export class SystemTimes {
  readonly #frames: Map<string, number>[] = [];

  /** Notes the frame that has just run `steps` steps. The ticker keeps the last, which stands for each. */
  record(game: Runtime, steps: number): void {
    const times = new Map<string, number>();
    for (const { name, enabled, stepMs, frameMs } of game.ticker.systems) {
      if (enabled) times.set(name, (times.get(name) ?? 0) + stepMs * steps + frameMs);
    }
    this.#frames.push(times);
  }

  /** Each system's median, in running order. */
  medians(): { name: string; ms: number }[] {
    const names = new Set(this.#frames.flatMap((times) => [...times.keys()]));
    return [...names].map((name) => ({
      name,
      ms: median(this.#frames.map((times) => times.get(name) ?? 0)),
    }));
  }
}
