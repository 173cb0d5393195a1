/** One thing that a mouse, finger or pen has done. */
export interface PointerChange {
  readonly type: 'down' | 'up' | 'move' | 'leave' | 'wheel' | 'cancel';
  /** The mouse is -1: a wheel event has no id, and browsers number the mouse differently. */
  readonly id: number;
  readonly device: 'mouse' | 'touch' | 'pen';
  /** The buttons that were pressed on the surface and are still down, as `PointerEvent.buttons` gives them. */
  readonly buttons: number;
  /** False outside the surface, and where another element covers it. */
  readonly isOnSurface: boolean;
  /** The pointer's latest event, for its position, its button and the modifier keys. */
  readonly event: MouseEvent;
}

/** For each value of `PointerEvent.button`, its bit in `buttons`. */
export const BUTTON_BITS: readonly number[] = [1, 4, 2, 8, 16, 32];
const MOUSE = -1;
/** These keep a press for themselves, even inside the surface. */
const CONTROLS = 'a[href], button, input, label, select, summary, textarea, bolide-touch';

function identify(event: MouseEvent): Pick<PointerChange, 'id' | 'device'> {
  const { pointerType, pointerId } = event as PointerEvent;
  const isMouse = pointerType !== 'touch' && pointerType !== 'pen';
  return isMouse ? { id: MOUSE, device: 'mouse' } : { id: pointerId, device: pointerType };
}

function typeOf({ type, button, buttons, isTrusted }: MouseEvent): PointerChange['type'] {
  // While one button is down, a browser reports the other buttons as moves.
  if (type === 'pointermove' && button >= 0 && isTrusted)
    return buttons & BUTTON_BITS[button] ? 'down' : 'up';
  if (type === 'pointerover') return 'move';
  return type.replace('pointer', '') as PointerChange['type'];
}

/**
 * Reports the pointers that are over a surface, and follows those pressed on it until they are released anywhere.
 * Every press ends with an `up` or a `cancel`, even when the browser does not report the release.
 */
export function listenToPointers(
  surface: HTMLElement,
  signal: AbortSignal,
  receive: (change: PointerChange) => void,
): void {
  /** The latest change of each pointer that is on the surface or pressed. */
  const pointers = new Map<number, PointerChange>();
  const report = (change: PointerChange): void => {
    if (change.isOnSurface || change.buttons !== 0) pointers.set(change.id, change);
    else pointers.delete(change.id);
    receive(change);
  };
  const cancel = (id: number): void => {
    const last = pointers.get(id);
    if (last) report({ ...last, type: 'cancel', buttons: 0, isOnSurface: false });
  };

  const follow = (event: MouseEvent, isOnSurface: boolean): void => {
    const pointer = identify(event);
    const type = typeOf(event);
    const bit = type === 'down' || type === 'up' ? BUTTON_BITS[event.button] : 0;
    const held = (): number => pointers.get(pointer.id)?.buttons ?? 0;
    // A dialog or another frame may have taken a release. The next real event shows that the button is up.
    const tellsButtons = event.isTrusted && /^pointer(down|move|up)$/.test(event.type);
    if (tellsButtons && held() & ~(event.buttons ^ bit)) cancel(pointer.id);
    const before = held();
    const buttons = type === 'down' && (isOnSurface || before !== 0) ? before | bit : before & ~bit;
    report({ ...pointer, type, buttons, isOnSurface, event });
  };

  const isAimedAtSurface = (event: Event): boolean => {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(surface));
    return (
      path.includes(surface) && !inside.some((node) => node instanceof Element && node.matches(CONTROLS))
    );
  };

  // Presses are heard at the surface, so a tool such as the inspector can take them first, higher up.
  const options = { signal, capture: true, passive: true };
  for (const type of ['pointerover', 'pointerdown', 'pointermove', 'wheel'] as const) {
    surface.addEventListener(type, (event) => follow(event, isAimedAtSurface(event)), options);
  }
  surface.addEventListener('pointerleave', (event) => follow(event, false), { signal });

  const page = surface.ownerDocument;
  const followAnywhere = (event: PointerEvent): void => {
    const last = pointers.get(identify(event).id);
    const reachesSurface = event.composedPath().includes(surface);
    // From the document, a closed shadow root hides the surface. Its own listeners know whether the pointer is on it.
    const isInShadow = !reachesSurface && surface.getRootNode() !== page && last?.isOnSurface === true;
    if (event.type === 'pointerup') {
      if (last || reachesSurface) follow(event, isInShadow || isAimedAtSurface(event));
    } else if (last && !reachesSurface && !isInShadow) follow(event, false);
  };
  page.addEventListener('pointermove', followAnywhere, options);
  page.addEventListener('pointerup', followAnywhere, options);
  page.addEventListener('pointercancel', (event) => cancel(identify(event).id), options);

  addEventListener('blur', () => [...pointers.keys()].forEach(cancel), { signal });
  // The browser's menu takes the release. A long touch may fire this event with no menu, and has `pointercancel`.
  addEventListener('contextmenu', (event) => event.defaultPrevented || cancel(MOUSE), { signal });
}
