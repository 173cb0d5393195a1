import type { System } from 'bolide';
import { livesOf, Match, Pilot, pilotOf, Restart } from '../../asteroids/sim/index.ts';
import { element, show } from '../../asteroids/view/page.ts';
import { Muster, Start } from '../sim/index.ts';
import { copyLink } from './connection.ts';
import type { Game } from './game.ts';
import { turnTo } from './screens.ts';

/** Seconds to watch the last ship burst, and to let go of Fire, before the menu comes. */
const MOURNING_SECONDS = 1.6;

/** Shows the wait for the crew, then the field, and offers a new game when it is over. */
export function matchScreens({ controller, menus }: Game): System {
  element('start', HTMLElement).onclick = () => controller.send(Start());
  element('invite', HTMLElement).onclick = copyLink;
  element('again', HTMLElement).onclick = () => controller.send(Restart());
  let mourned = 0;
  return {
    name: 'match screens',
    frame({ world, realDt }) {
      const { state, player, confirmed } = controller;
      if (state === 'connecting' || state === 'closed') return;
      // The world on screen is partly a guess. Only what the server has confirmed is never taken back.
      const { phase, score, wave } = confirmed.resource(Match);
      mourned = phase === 'over' ? mourned + realDt : 0;
      const isOver = mourned > MOURNING_SECONDS;
      turnTo(menus, confirmed.resource(Muster).isWaiting ? 'waiting' : isOver ? 'over' : 'playing');

      const pilots = world.query(Pilot).size;
      show('count', pilots > 1 ? `${pilots} pilots are here.` : 'Send the link to up to three friends.');
      show('start', pilots > 1 ? 'Start' : 'Start alone');
      const isOut = player !== undefined && pilotOf(world, player) && livesOf(world, player) === 0;
      element('grounded', HTMLElement).hidden = !isOut || world.resource(Match).phase === 'over';
      if (isOver) show('final', `${score} points, wave ${wave}`);
    },
  };
}
