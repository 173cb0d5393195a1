import type { System } from 'bolide';
import { focusIn, focusStart, mainButtonOf, moveFocus } from './focus.ts';
import type { Game } from './game.ts';

/** Shows the top scene's section of the page, and lets keys and a gamepad work its buttons. */
export function menus({ input, scenes }: Game): System {
  const { up, down, left, right, confirm } = input.menu;
  let screen = document.getElementById('loading');
  let isFreshKey = true;

  const guardKeys = (event: KeyboardEvent): void => {
    // A key still held from the fight must not press a button or type a name.
    isFreshKey ||= !event.repeat;
    if (!isFreshKey) {
      event.preventDefault();
      return;
    }
    // A field keeps every key from `input`, so it needs its own way out.
    if (!screen || !(event.target instanceof HTMLInputElement) || event.isComposing) return;
    if (!['Enter', 'Escape', 'ArrowUp', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    isFreshKey = false;
    if (event.key.startsWith('Arrow')) moveFocus(screen, { x: 0, y: event.key === 'ArrowUp' ? -1 : 1 });
    else mainButtonOf(screen)?.focus();
  };
  document.addEventListener('keydown', guardKeys);
  document.addEventListener('submit', (event) => event.preventDefault());

  const turnTo = (name: string): void => {
    if (screen) screen.hidden = true;
    screen = document.getElementById(name);
    document.body.dataset.screen = name;
    input.enabled = !screen;
    isFreshKey = false;
    // Space must fire, and not press the button that began the game.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (!screen) return;
    screen.hidden = false;
    focusStart(screen);
  };

  return {
    name: 'menus',
    frame() {
      const { dataset } = document.documentElement;
      const device = input.device === 'pointer' ? 'keyboard' : input.device;
      if (dataset.device !== device) dataset.device = device;

      const { current } = scenes;
      if (current && current !== document.body.dataset.screen) return turnTo(current);
      if (!screen) return;
      const x = Number(right.pressed) - Number(left.pressed);
      const y = Number(down.pressed) - Number(up.pressed);
      if (x !== 0 || y !== 0) moveFocus(screen, { x: y === 0 ? x : 0, y });
      if (confirm.pressed) (focusIn(screen) ?? mainButtonOf(screen))?.click();
    },
  };
}
