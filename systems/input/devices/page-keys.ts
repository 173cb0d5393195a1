// Which keys belong to the rest of the page, and not to the game.

import { elementPath } from '../../dom/index.ts';

const BUTTONS =
  'button, a[href], summary, [role=button], [role=checkbox], [role=switch], [role=link], ' +
  'input:is([type=button], [type=submit], [type=reset], [type=checkbox], [type=file], [type=color])';
const FIELDS = 'input, textarea, select, [role=textbox], [role=searchbox], [role=combobox]';
/** Controls that are operated with the arrow keys. */
const WIDGETS =
  'audio[controls], video[controls], [role=listbox], [role=menu], [role=menubar], [role=tree], [role=treegrid], ' +
  '[role=grid], [role=tablist], [role=radiogroup], [role=slider], [role=spinbutton], [role=scrollbar]';

const PRESS_KEYS = /^(Space|Enter|NumpadEnter)$/;
const VERTICAL_KEYS = /^(Arrow(Up|Down)|Page(Up|Down)|Home|End|Space)$/;
const HORIZONTAL_KEYS = /^Arrow(Left|Right)$/;

/** Whether an element takes typed text, and so needs every key. */
export function isTextField(element: Element | undefined): boolean {
  if (!(element instanceof HTMLElement) || element.matches(BUTTONS)) return false;
  // A custom element that cannot take the focus has it in a closed shadow root, where it may be in a field.
  const hidesFocus = element.localName.includes('-') && element.matches(':focus:not([tabindex])');
  return hidesFocus || element.isContentEditable || element.matches(FIELDS);
}

function canScroll(element: Element, code: string): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  const [overflow, excess] = VERTICAL_KEYS.test(code)
    ? [overflowY, element.scrollHeight - element.clientHeight]
    : [overflowX, element.scrollWidth - element.clientWidth];
  return excess > 0 && (overflow === 'auto' || overflow === 'scroll');
}

const isMoveKey = (code: string): boolean => VERTICAL_KEYS.test(code) || HORIZONTAL_KEYS.test(code);

/** An element and its ancestors, without those that contain the game. */
function besideGame(element: Element | undefined, surface: Element): Element[] {
  const aroundGame = [document.body, ...elementPath(surface)];
  return elementPath(element).filter((each) => !aroundGame.includes(each));
}

/** Whether a key would scroll a box around this element. On a button it does not, so that a game's menus work. */
export function scrollsWithKey(element: Element | undefined, code: string, surface: Element): boolean {
  if (!isMoveKey(code) || element?.closest(BUTTONS)) return false;
  return besideGame(element, surface).some((each) => canScroll(each, code));
}

/** Whether a key operates a list, a slider or a similar widget that this element is part of. */
export function operatesWidget(element: Element | undefined, code: string, surface: Element): boolean {
  if (!isMoveKey(code) && !PRESS_KEYS.test(code)) return false;
  return besideGame(element, surface).some((each) => each.matches(WIDGETS));
}

/** Whether a key presses this element. */
export const pressesButton = (element: Element | undefined, code: string): boolean =>
  PRESS_KEYS.test(code) && element?.matches(BUTTONS) === true;
