import { definePlugin, type Plugin } from 'bolide';
import { livesOf, Match } from '../sim/index.ts';
import { element, show, textIn } from './page.ts';

const MARKUP = `
  <header><span id="score"></span><span id="lives" role="img"></span></header>
  <span id="wave"></span><span id="banner" aria-hidden="true"></span><span id="engine"></span>`;

/** Shows the score, the wave, any engine and the player's lives over the field. It needs styles/field.css. */
export const hud = (): Plugin<'hud', void> =>
  definePlugin({
    name: 'hud',
    setup({ world, findPlugin, addSystem, onDestroy }) {
      const physics = findPlugin('physics');
      // Only co-op has one. The type is written out, so that this game needs nothing of `bolide/net`.
      const controller = findPlugin<{ readonly player?: number }>('controller');
      const root = Object.assign(document.createElement('div'), { className: 'hud', innerHTML: MARKUP });
      element('field', HTMLElement).after(root);
      onDestroy(() => root.remove());

      const match = world.resource(Match);
      const ships = element('lives', HTMLElement);
      const banner = element('banner', HTMLElement);
      addSystem({
        name: 'hud',
        frame() {
          show('score', `${match.score}`);
          show('wave', `Wave ${match.wave}`);
          show('banner', `Wave ${match.wave}`);
          show('engine', physics?.engine.name ?? '');
          banner.classList.toggle('shown', match.phase === 'breather');
          const lives = livesOf(world, controller?.player);
          if (ships.childElementCount === lives) return;
          ships.replaceChildren(...Array.from({ length: lives }, () => textIn('i', '')));
          ships.ariaLabel = `Ships left: ${lives}`;
        },
      });
    },
  });
