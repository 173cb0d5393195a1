/**
 * Follows the fingers that land on an element until they lift, wherever they slide. `onChange` gets the latest
 * event of the earliest of them, or undefined when none is left. Returns a function that lets go of all.
 */
export function trackFingers(
  element: HTMLElement,
  onChange: (finger: PointerEvent | undefined) => void,
): () => void {
  const fingers = new Map<number, PointerEvent>();
  const tell = (): void => {
    element.classList.toggle('held', fingers.size > 0);
    onChange(fingers.values().next().value);
  };
  const follow = (event: PointerEvent): void => {
    const { type, pointerId } = event;
    if (type !== 'pointerdown' && !fingers.has(pointerId)) return;
    if (type === 'pointerdown' || type === 'pointermove') fingers.set(pointerId, event);
    else fingers.delete(pointerId);
    // A finger is captured by the browser; a mouse or a pen is not.
    if (type === 'pointerdown' && event.pointerType !== 'touch') element.setPointerCapture(pointerId);
    tell();
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    element.addEventListener(type, follow);
  }
  return () => {
    fingers.clear();
    tell();
  };
}
