import type { Command } from 'bolide';
import { Drive } from '../sim/index.ts';

const THROTTLES = new Map([
  ['ArrowLeft', -1],
  ['KeyA', -1],
  ['ArrowRight', 1],
  ['KeyD', 1],
]);

/** Turns the arrow keys, A and D into commands. The key that was pressed last wins. */
export function listenToPedals(send: (command: Command) => void): void {
  let held: string[] = [];
  const hold = (keys: string[]): void => {
    held = keys;
    send(Drive({ throttle: THROTTLES.get(held.at(-1) ?? '') ?? 0 }));
  };
  const others = (code: string): string[] => held.filter((key) => key !== code);
  addEventListener('keydown', ({ code }) => THROTTLES.has(code) && hold([...others(code), code]));
  addEventListener('keyup', ({ code }) => THROTTLES.has(code) && hold(others(code)));
  addEventListener('blur', () => hold([]));
}
