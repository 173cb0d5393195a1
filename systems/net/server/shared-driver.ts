import type { FrameDriver } from '../../../src/index.ts';

/**
 * Lets any number of games take their frames from one source, which runs only while there is a game. Rooms that step
 * back to back wake the process once, and find their code still in the processor's caches.
 */
export function sharedDriver(source: FrameDriver): FrameDriver {
  const listeners = new Set<(time: number) => void>();
  let stopSource: (() => void) | undefined;
  return {
    start(onFrame) {
      listeners.add(onFrame);
      stopSource ??= source.start((time) => {
        for (const listener of listeners) listener(time);
      });
      return () => {
        listeners.delete(onFrame);
        if (listeners.size > 0) return;
        stopSource?.();
        stopSource = undefined;
      };
    },
  };
}
