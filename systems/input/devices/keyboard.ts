import type { InputRouter } from '../bindings/input-router.ts';
import type { Report } from '../sources.ts';

const PRESSABLE =
  'button, a[href], summary, [role=button], ' +
  'input:is([type=button], [type=submit], [type=reset], [type=checkbox], [type=file], [type=color])';

/** Whether the focused element has a use for a key: a field takes all, a button only those that press it. */
function belongsToPage(event: Event, code: string): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches(PRESSABLE)) return ['Space', 'Enter', 'NumpadEnter'].includes(code);
  return target.isContentEditable || target.matches('input, textarea, select');
}

/** Reports physical keys, but for those that are typed into the page or are part of a browser's shortcut. */
export function listenToKeyboard(report: Report, router: InputRouter, signal: AbortSignal): void {
  const held = new Set<string>();
  const release = (code: string): void => {
    if (held.delete(code)) report(code, 0);
  };
  const releaseAll = (): void => held.forEach(release);
  const isPlayedWith = (modifier: string): boolean =>
    [`${modifier}Left`, `${modifier}Right`].some((code) => held.has(code) && router.wants(code));

  const press = (event: KeyboardEvent): void => {
    const { code, ctrlKey, altKey } = event;
    if (!code || event.metaKey || event.isComposing) return;
    if (belongsToPage(event, code) && !router.captures(code)) return;
    // A game that fires with Control must still steer meanwhile.
    const isShortcut = (ctrlKey && !isPlayedWith('Control')) || (altKey && !isPlayedWith('Alt'));
    const isModifier = /^(Control|Alt)/.test(code);
    if (isShortcut && !isModifier) return;
    if (router.wants(code) && (isModifier || !(ctrlKey || altKey))) event.preventDefault();
    if (event.repeat) return;
    held.add(code);
    report(code, 1);
  };

  // Releases are heard on the way down, where no element can stop them.
  const early = { signal, capture: true };
  addEventListener('keydown', press, { signal });
  // macOS sends no keyup for a key that is let go under Command.
  addEventListener('keyup', ({ code, key }) => (key === 'Meta' ? releaseAll() : release(code)), early);
  addEventListener('focusin', (event) => belongsToPage(event, '') && releaseAll(), early);
  addEventListener('blur', releaseAll, { signal });
  // The browser's own menu takes the keyboard without a blur.
  addEventListener('contextmenu', (event) => event.defaultPrevented || releaseAll(), { signal });
}
