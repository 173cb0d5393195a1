import type { System } from 'bolide';
import { livesOf, Match, pilotOf, Restart } from '../../asteroids/sim/index.ts';
import { element, show } from '../../asteroids/view/page.ts';
import type { Game } from './game.ts';
import { turnTo } from './screens.ts';

/** Seconds to watch the last ship burst, and to let go of Fire, before the menu comes. */
const MOURNING_SECONDS = 1.6;

/** Shows the field once the match is joined, and offers a new game when it is over. */
export function matchScreens({ controller, input }: Game): System {
  const again = element('again', HTMLElement);
  again.onclick = () => controller.send(Restart());
  let mourned = 0;
  return {
    name: 'match screens',
    frame({ world, realDt }) {
      const { state, player } = controller;
      if (state === 'connecting' || state === 'closed') return;
      const { phase, score, wave } = world.resource(Match);
      mourned = phase === 'over' ? mourned + realDt : 0;
      const isOver = mourned > MOURNING_SECONDS;
      turnTo(isOver ? 'over' : 'playing');
      input.enabled = !isOver;
      const isOut = player !== undefined && pilotOf(world, player) && livesOf(world, player) === 0;
      element('grounded', HTMLElement).hidden = !isOut || phase === 'over';
      if (!isOver) return;
      show('final', `${score} points, wave ${wave}`);
      if (input.menu.confirm.pressed) again.click();
    },
  };
}
