import { targetOf } from '../../dom/index.ts';
import type { InputRouter } from '../bindings/input-router.ts';
import type { Report } from '../sources.ts';
import { isTextField, operatesWidget, pressesButton, scrollsWithKey } from './page-keys.ts';

/** Reports physical keys, except those that the rest of the page uses and those in a browser shortcut. */
export function listenToKeyboard(
  report: Report,
  router: InputRouter,
  surface: HTMLElement,
  signal: AbortSignal,
): void {
  const held = new Set<string>();
  const release = (code: string): void => {
    if (held.delete(code)) report(code, 0);
  };
  const releaseAll = (): void => held.forEach(release);
  const isPlayedWith = (modifier: string): boolean =>
    [`${modifier}Left`, `${modifier}Right`].some((code) => held.has(code) && router.wants(code));

  // While nothing has the focus, a browser scrolls the box that was last clicked.
  let lastClicked: Element | undefined;
  const belongsToPage = (event: KeyboardEvent): boolean => {
    const focused = targetOf(event, surface);
    const { code } = event;
    if (focused === document.body) return scrollsWithKey(lastClicked, code, surface);
    if (isTextField(focused) || pressesButton(focused, code) || scrollsWithKey(focused, code, surface))
      return true;
    // The widget may be the game's own menu, which the menu actions operate.
    return !router.menu.uses(code) && operatesWidget(focused, code, surface);
  };

  const press = (event: KeyboardEvent): void => {
    const { code, ctrlKey, altKey } = event;
    if (!code || event.metaKey || event.isComposing) return;
    if (belongsToPage(event) && !router.captures(code)) return;
    // A game that fires with Control must still steer meanwhile.
    const isShortcut = (ctrlKey && !isPlayedWith('Control')) || (altKey && !isPlayedWith('Alt'));
    const isModifier = /^(Control|Alt)/.test(code);
    if (isShortcut && !isModifier) return;
    if (router.wants(code) && (isModifier || !(ctrlKey || altKey))) event.preventDefault();
    if (event.repeat) return;
    held.add(code);
    report(code, 1);
  };

  // Releases are heard in the capture phase, where no element can stop them.
  const early = { signal, capture: true };
  addEventListener('keydown', press, { signal });
  // macOS sends no keyup for a key that is released while Command is down.
  addEventListener('keyup', ({ code, key }) => (key === 'Meta' ? releaseAll() : release(code)), early);
  addEventListener('focusin', (event) => isTextField(targetOf(event, surface)) && releaseAll(), early);
  addEventListener('pointerdown', (event) => (lastClicked = targetOf(event)), early);
  addEventListener('blur', releaseAll, { signal });
  // The browser's own menu takes the keyboard without a blur.
  addEventListener('contextmenu', (event) => event.defaultPrevented || releaseAll(), { signal });
}
