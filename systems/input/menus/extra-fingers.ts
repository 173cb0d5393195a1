const TAPPABLE = ':is(button, a[href], summary, label, input:not([type=range]), textarea):not(:disabled)';
/** A finger that moves further than this is no tap, in CSS pixels. */
const TAP_SLOP = 16;

interface Press {
  readonly control: HTMLElement | undefined;
  readonly start: Touch;
  isShared: boolean;
}

/** A browser makes no click while another finger is down, such as a thumb on the stick. This makes those clicks. */
export function clickForExtraFingers(signal: AbortSignal): void {
  const presses = new Map<number, Press>();

  const land = (event: TouchEvent): void => {
    const control = event
      .composedPath()
      .find((each) => each instanceof HTMLElement && each.matches(TAPPABLE));
    for (const start of event.changedTouches) {
      if (start.target !== event.target) continue;
      presses.set(start.identifier, { control: control as HTMLElement | undefined, start, isShared: false });
    }
    if (event.touches.length > 1) for (const press of presses.values()) press.isShared = true;
  };

  const lift = (event: TouchEvent): void => {
    for (const { identifier, clientX, clientY } of event.changedTouches) {
      const press = presses.get(identifier);
      presses.delete(identifier);
      if (!press?.control || !press.isShared || event.type === 'touchcancel') continue;
      if (Math.hypot(clientX - press.start.clientX, clientY - press.start.clientY) > TAP_SLOP) continue;
      // A browser that would click after all must not click again.
      if (event.cancelable) event.preventDefault();
      if (press.control.matches('input, textarea')) press.control.focus();
      press.control.click();
    }
  };

  addEventListener('touchstart', land, { signal, capture: true, passive: true });
  for (const type of ['touchend', 'touchcancel'] as const)
    addEventListener(type, lift, { signal, capture: true });
}
