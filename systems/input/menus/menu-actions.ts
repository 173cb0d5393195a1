import type { Vector } from '../../../src/index.ts';
import type { InputSource } from '../sources.ts';
import { adjust, focusFirst, focusIn, focusNext, focusTowards, takesText } from './focus.ts';

export type MenuAction = 'up' | 'down' | 'left' | 'right' | 'confirm' | 'back';

export const DEFAULT_BINDINGS: Readonly<Record<MenuAction, readonly InputSource[]>> = {
  up: ['ArrowUp', 'KeyW', 'PadUp', 'LeftStickUp'],
  down: ['ArrowDown', 'KeyS', 'PadDown', 'LeftStickDown'],
  left: ['ArrowLeft', 'KeyA', 'PadLeft', 'LeftStickLeft'],
  right: ['ArrowRight', 'KeyD', 'PadRight', 'LeftStickRight'],
  confirm: ['Enter', 'NumpadEnter', 'Space', 'PadSouth'],
  back: ['Escape', 'PadEast'],
};

export const DIRECTIONS: Readonly<Partial<Record<MenuAction, Vector>>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

/** A menu that is shown. */
export interface OpenMenu {
  readonly element: HTMLElement;
  readonly onBack: (() => void) | undefined;
}

/** In a field, this submits its form if that has a submit button, and otherwise leaves the field. */
function confirm(menu: HTMLElement, control: HTMLElement): void {
  if (control instanceof HTMLSelectElement) adjust(control, 1);
  else if (!takesText(control)) control.click();
  else {
    const submit = control.closest('form')?.querySelector<HTMLElement>('[type=submit], button:not([type])');
    if (submit) submit.click();
    else focusNext(menu, control);
  }
}

/** Does in a menu what the player has asked. */
export function perform({ element, onBack }: OpenMenu, action: MenuAction): void {
  const control = focusIn(element);
  const direction = DIRECTIONS[action];
  if (action === 'back') {
    if (control && takesText(control)) focusNext(element, control);
    else onBack?.();
  } else if (!control) {
    focusFirst(element, false);
    if (action === 'confirm') focusIn(element)?.click();
  } else if (!direction) confirm(element, control);
  else if (direction.x === 0 || !adjust(control, direction.x)) focusTowards(element, control, direction);
}
