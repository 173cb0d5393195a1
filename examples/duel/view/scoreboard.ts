import type { System } from 'bolide';
import type { MenusApi } from 'bolide/input';
import type { ControllerApi } from 'bolide/net';
import { element, show } from '../../asteroids/view/page.ts';
import { Duel, POINTS_TO_WIN, Rematch, winnerOf } from '../sim/index.ts';

const NAMES = { bot: 'Bot', player: 'Rival', away: 'Rival, away' };
/** Seconds to watch the last lump arrive, and to let go of Space, before the menu comes. */
const PAUSE_SECONDS = 1.2;

/** Shows the points and the winner. Both come from what the server has confirmed, so neither is ever taken back. */
export function scoreboard(controller: ControllerApi, menus: MenusApi): System {
  const over = element('over', HTMLElement);
  element('rematch', HTMLElement).onclick = () => controller.send(Rematch());
  let sinceWon = 0;
  return {
    name: 'scoreboard',
    frame({ realDt }) {
      if (controller.state === 'connecting' || controller.state === 'closed') return;
      const duel = controller.confirmed.resource(Duel);
      const nameOf = (player: number): string =>
        player === controller.player ? 'You' : NAMES[duel.pilots[player]];
      for (const [player, points] of duel.points.entries()) {
        show(`name-${player}`, nameOf(player));
        show(`points-${player}`, '◆'.repeat(points).padEnd(POINTS_TO_WIN, '◇'));
        element(`points-${player}`, HTMLElement).ariaLabel = `${points} of ${POINTS_TO_WIN}`;
      }
      const winner = winnerOf(duel);
      sinceWon = winner < 0 ? 0 : sinceWon + realDt;
      const isOver = sinceWon > PAUSE_SECONDS;
      document.body.dataset.screen = isOver ? 'over' : 'playing';
      if (!isOver) return menus.hide();
      show('verdict', winner === controller.player ? 'You win' : 'You lose');
      show('final', duel.points.join(' : '));
      menus.show(over);
    },
  };
}
