import { listenToPointers } from '../../dom/index.ts';

/**
 * Follows the fingers that land on an element until they lift, wherever they slide. `onChange` gets the latest
 * event of the earliest finger, or undefined when none is left, and whether a finger has just landed. Returns a
 * function that releases them all.
 */
export function trackFingers(
  element: HTMLElement,
  signal: AbortSignal,
  onChange: (finger: MouseEvent | undefined, hasLanded: boolean) => void,
): () => void {
  const fingers = new Map<number, MouseEvent>();
  const notify = (hasLanded: boolean): void => {
    element.classList.toggle('held', fingers.size > 0);
    onChange(fingers.values().next().value, hasLanded);
  };
  listenToPointers(element, signal, ({ type, id, buttons, event }) => {
    if (type !== 'down' && !fingers.has(id)) return;
    if (buttons === 0) fingers.delete(id);
    else fingers.set(id, event);
    notify(type === 'down');
  });
  return () => {
    fingers.clear();
    notify(false);
  };
}
