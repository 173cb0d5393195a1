// Everything round the field:
//   scenes.ts    the screens; game over and the table are in scores.ts, the replay bar in watching.ts
//   actions.ts   what their buttons do; match-notes.ts adds to a save what resuming it needs

import { attempt } from '../messages.ts';
import { element } from '../page.ts';
import { pageActions } from './actions.ts';
import type { Game } from './game.ts';

/** Connects the page's buttons and shortcuts to a game, and shows the title. */
export async function showScreens(game: Game, { isSeeded }: { isSeeded: boolean }): Promise<void> {
  const actions = pageActions(game, isSeeded);
  const { menu } = game.input;

  for (const place of document.querySelectorAll('.controls')) {
    place.append(element('controls', HTMLTemplateElement).content.cloneNode(true));
  }
  for (const [name, action] of Object.entries(actions)) {
    for (const button of document.querySelectorAll(`[data-do=${name}]`)) {
      button.addEventListener('click', () => attempt(action));
    }
  }
  // A click in the corner leaves the focus where it is, so that Space still fires.
  element('corner', HTMLElement).addEventListener('mousedown', (event) => event.preventDefault());
  document.addEventListener('visibilitychange', () => document.hidden && actions.pause());

  game.ticker.add({
    name: 'shortcuts',
    frame() {
      if (menu.mute.pressed) attempt(actions.mute);
      if (menu.engine.pressed) attempt(actions.engine);
      if (menu.overlay.pressed) attempt(actions.overlay);
      if (!menu.pause.pressed) return;
      const { current } = game.scenes;
      const isStart = game.input.device === 'gamepad' && (current === 'title' || current === 'over');
      attempt(isStart ? actions.play : current === 'playing' ? actions.pause : actions.back);
    },
  });
  game.ticker.add({
    name: 'show the top screen',
    frame() {
      const { dataset } = document.documentElement;
      const device = game.input.device === 'pointer' ? 'keyboard' : game.input.device;
      if (dataset.device !== device) dataset.device = device;

      const { current } = game.scenes;
      if (!current || current === document.body.dataset.screen) return;
      document.body.dataset.screen = current;
      if (current === 'playing') game.menus.hide();
      else game.menus.show(element(current, HTMLElement), { onBack: () => attempt(actions.back) });
    },
  });
  game.menus.show(element('loading', HTMLElement));
  await actions.quit();
}
