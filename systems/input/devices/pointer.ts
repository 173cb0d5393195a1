import type { Vector } from '../../../src/index.ts';
import type { InputRouter } from '../bindings/input-router.ts';
import { POINTER_BUTTONS } from '../sources.ts';

/** What keeps a press for itself, even inside the surface. */
const CONTROLS = 'a[href], button, input, label, select, summary, textarea, bolide-touch';

/** Where the pointer was last seen, in CSS pixels of the window. */
export interface PointerTrail {
  client: Vector | undefined;
}

/** Reports the buttons of pointers that are pressed on a surface, until they are let go anywhere. */
export function listenToPointer(
  surface: HTMLElement,
  router: InputRouter,
  signal: AbortSignal,
): PointerTrail {
  const trail: PointerTrail = { client: undefined };
  const buttonsById = new Map<number, number>();
  const tell = (): void => {
    const all = [...buttonsById.values()].reduce((bits, buttons) => bits | buttons, 0);
    for (const [bit, source] of POINTER_BUTTONS.entries()) router.report(source, (all >> bit) & 1);
  };

  const follow = (event: PointerEvent): void => {
    const { type, pointerId, buttons } = event;
    const path = event.composedPath();
    const isOnSurface =
      path.includes(surface) && !path.some((node) => node instanceof Element && node.matches(CONTROLS));
    const isHeld = buttonsById.has(pointerId) || (isOnSurface && type === 'pointerdown');
    if ((isOnSurface || isHeld) && type !== 'pointercancel')
      trail.client = { x: event.clientX, y: event.clientY };
    // A second button of one mouse comes as a move.
    if (!isHeld || buttonsById.get(pointerId) === buttons) return;
    if (buttons === 0 || type === 'pointercancel') buttonsById.delete(pointerId);
    else buttonsById.set(pointerId, buttons);
    tell();
  };
  const releaseAll = (): void => {
    buttonsById.clear();
    tell();
  };

  // On the document, so that a tool such as the inspector can take a press first, on the window.
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    document.addEventListener(type, follow, { signal, capture: true });
  }
  addEventListener('blur', releaseAll, { signal });
  surface.addEventListener('contextmenu', (event) => router.wants('MouseRight') && event.preventDefault(), {
    signal,
  });
  return trail;
}
