import type { InputSource } from './sources.ts';
import type { Switchboard } from './switchboard.ts';

/** Gives the next source that is pressed, or undefined on Escape, on another capture or when a signal aborts. */
export function capture(
  board: Switchboard,
  signals: readonly AbortSignal[],
): Promise<InputSource | undefined> {
  board.captor?.('Escape');
  if (signals.some(({ aborted }) => aborted)) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const cancel = (): void => finish('Escape');
    const finish = (source: InputSource): void => {
      board.captor = undefined;
      for (const signal of signals) signal.removeEventListener('abort', cancel);
      resolve(source === 'Escape' ? undefined : source);
    };
    for (const signal of signals) signal.addEventListener('abort', cancel);
    board.captor = finish;
  });
}
