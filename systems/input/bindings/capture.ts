import type { InputSource } from '../sources.ts';
import type { InputRouter } from './input-router.ts';

/** Gives the next source that is pressed, or undefined on Escape, on another capture or when a signal aborts. */
export function capture(
  router: InputRouter,
  signals: readonly AbortSignal[],
): Promise<InputSource | undefined> {
  router.onCapture?.('Escape');
  if (signals.some(({ aborted }) => aborted)) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const cancel = (): void => finish('Escape');
    const finish = (source: InputSource): void => {
      router.onCapture = undefined;
      for (const signal of signals) signal.removeEventListener('abort', cancel);
      resolve(source === 'Escape' ? undefined : source);
    };
    for (const signal of signals) signal.addEventListener('abort', cancel);
    router.onCapture = finish;
  });
}
