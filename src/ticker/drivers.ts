import { checkRange } from '../world/check-arguments.ts';

/** A source of frames. */
export interface FrameDriver {
  /** Begins to call `onFrame` with a timestamp in milliseconds, and returns a function that ends the calls. */
  start(onFrame: (time: number) => void): () => void;
}

interface AnimationHost {
  requestAnimationFrame(callback: (time: number) => void): number;
  cancelAnimationFrame(request: number): void;
}

const host = globalThis as unknown as AnimationHost;
const canAnimate = (): boolean => typeof host.requestAnimationFrame === 'function';

function startAnimation(onFrame: (time: number) => void): () => void {
  const run = (time: number): void => {
    request = host.requestAnimationFrame(run);
    onFrame(time);
  };
  let request = host.requestAnimationFrame(run);
  return () => host.cancelAnimationFrame(request);
}

function startTimer(onFrame: (time: number) => void, fps: number): () => void {
  let due = performance.now();
  const run = (): void => {
    const now = performance.now();
    // Timers round to whole milliseconds; aiming at a running deadline keeps that from adding up.
    due = Math.max(due + 1000 / fps, now);
    timer = setTimeout(run, due - now);
    onFrame(now);
  };
  let timer = setTimeout(run, 0);
  return () => clearTimeout(timer);
}

/** Frames from `requestAnimationFrame`. This is the default wherever it exists. */
export function animationFrameDriver(): FrameDriver {
  return {
    start(onFrame) {
      if (!canAnimate()) throw new Error('There is no requestAnimationFrame here; use timerDriver().');
      return startAnimation(onFrame);
    },
  };
}

/** Frames from a timer. This is the default in Node, where it keeps the process alive until the game stops. */
export function timerDriver(fps = 60): FrameDriver {
  checkRange('The rate of timerDriver', fps, 1, 1000);
  return { start: (onFrame) => startTimer(onFrame, fps) };
}

export const defaultDriver = (stepRate: number): FrameDriver => ({
  start: (onFrame) => (canAnimate() ? startAnimation(onFrame) : startTimer(onFrame, stepRate)),
});
