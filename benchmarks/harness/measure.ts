import type { Run, Trial } from './subject.ts';

/** How many frames to run before timing, and how many to time. */
export interface Length {
  warmUp: number;
  frames: number;
}

/** Times a trial frame by frame. Each frame's pixels are finished first, so none waits on the one before. */
export async function measure(trial: Trial, { warmUp, frames }: Length): Promise<Run> {
  const main: number[] = [];
  const done: number[] = [];
  for (let frame = -warmUp; frame < frames; frame++) {
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    trial.frame();
    const returned = performance.now();
    trial.finish?.();
    if (frame < 0) continue;
    main.push(returned - start);
    done.push(performance.now() - start);
  }
  return { main, done, check: trial.check() };
}
