// Moves the browser's own focus round a menu, so that keys, a gamepad and a screen reader agree on where it is.

import type { Vector } from '../../../src/index.ts';
import { isTextField } from '../devices/page-keys.ts';

const CONTROLS =
  ':is(button, input, select, textarea, a[href], summary, [tabindex]):not(:disabled, [tabindex="-1"])';
/** A slider crosses its range in at most this many pushes. */
const SLIDER_PUSHES = 20;

/** Whether an element takes typed text. */
export const takesText = (element: Element | undefined): boolean =>
  isTextField(element) && !element?.matches('select, [type=range], [type=radio]');

const isShown = (control: HTMLElement): boolean =>
  control.getClientRects().length > 0 &&
  getComputedStyle(control).visibility === 'visible' &&
  !control.closest('[inert]');

const controlsIn = (menu: HTMLElement): HTMLElement[] =>
  [...menu.querySelectorAll<HTMLElement>(CONTROLS)].filter(isShown);

/** The control of this menu that has the focus. */
export function focusIn(menu: HTMLElement): HTMLElement | undefined {
  const { activeElement } = menu.getRootNode() as Document | ShadowRoot;
  return controlsIn(menu).find((control) => control === activeElement);
}

/** A field's text is selected, so that typing replaces it. */
function focus(control: HTMLElement | undefined): void {
  control?.focus();
  if (control instanceof HTMLInputElement && takesText(control)) control.select();
}

/** Focuses the control that is marked `data-first`, or else the first one. */
export function focusFirst(menu: HTMLElement, canType: boolean): void {
  const controls = controlsIn(menu).filter((control) => canType || !takesText(control));
  focus(controls.find((control) => control.matches('[data-first]')) ?? controls[0]);
}

/** Focuses the control that comes after another in the page, or with a `step` of -1 before it, round the ends. */
export function focusNext(menu: HTMLElement, from: HTMLElement, step = 1): void {
  const controls = controlsIn(menu);
  focus(controls.at((controls.indexOf(from) + step) % controls.length));
}

/** Focuses the nearest control in one of four directions or, where there is none, the next in the page. */
export function focusTowards(menu: HTMLElement, from: HTMLElement, { x, y }: Vector): void {
  const here = from.getBoundingClientRect();
  let nearest: HTMLElement | undefined;
  let least = Infinity;
  for (const control of controlsIn(menu)) {
    const there = control.getBoundingClientRect();
    // The gaps between the two boxes, below 0 where they overlap.
    const across = Math.max(there.left - here.right, here.left - there.right);
    const down = Math.max(there.top - here.bottom, here.top - there.bottom);
    const [ahead, aside] = (x === 0 ? [down, across] : [across, down]).map(Math.round);
    const isThatWay = (there.left - here.left) * x + (there.top - here.top) * y > 0;
    if (isThatWay && ahead >= 0 && aside < 0 && ahead < least) [nearest, least] = [control, ahead];
  }
  if (nearest) focus(nearest);
  else focusNext(menu, from, x + y);
}

/** Moves a slider or a `select` forwards, or with a `step` of -1 backwards. Returns false for any other control. */
export function adjust(control: HTMLElement, step: number): boolean {
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options].filter((option) => option.selected || !option.matches(':disabled'));
    const next = options.at((options.findIndex(({ selected }) => selected) + step) % options.length);
    if (next) next.selected = true;
  } else if (control instanceof HTMLInputElement && control.type === 'range') {
    const range = Number(control.max || 100) - Number(control.min);
    const least = control.step === 'any' ? 0 : Number(control.step || 1);
    control.valueAsNumber += step * Math.max(least, range / SLIDER_PUSHES);
  } else return false;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}
