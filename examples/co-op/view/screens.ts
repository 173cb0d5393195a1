import type { MenusApi } from 'bolide/input';
import { element } from '../../asteroids/view/page.ts';

type Screen = 'lobby' | 'waiting' | 'playing' | 'over';

/** Shows one section of the page over the field; 'playing' has none. */
export function turnTo(menus: MenusApi, name: Screen): void {
  element('loading', HTMLElement).hidden = true;
  if (document.body.dataset.screen !== name) document.body.dataset.screen = name;
  if (name === 'playing') menus.hide();
  else menus.show(element(name, HTMLElement));
}
