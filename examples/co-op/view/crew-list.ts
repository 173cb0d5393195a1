import type { System } from 'bolide';
import { Pilot } from '../../asteroids/sim/index.ts';
import { shipColor } from '../../asteroids/view/field/index.ts';
import { tell } from '../../asteroids/view/messages.ts';
import { element, textIn } from '../../asteroids/view/page.ts';
import { Away, Badge } from '../sim/index.ts';
import type { Game } from './game.ts';

interface Line {
  readonly player: number;
  readonly name: string;
  readonly points: number;
  readonly lives: number;
  readonly isOwn: boolean;
  readonly isAway: boolean;
}

const cssColorOf = (player?: number): string => `#${shipColor(player).toString(16).padStart(6, '0')}`;

function rowOf({ player, name, points, lives, isOwn, isAway }: Line): HTMLElement {
  const row = document.createElement('li');
  const ships = Object.assign(textIn('small', '▲'.repeat(lives)), {
    role: 'img',
    ariaLabel: `Ships left: ${lives}`,
  });
  row.style.color = cssColorOf(player);
  row.ariaCurrent = `${isOwn}`;
  row.append(textIn('bdi', name), textIn('span', `${points}`), isAway ? textIn('small', 'away') : ships);
  row.classList.toggle('away', isAway);
  return row;
}

/** What has become of a partner, if anything. */
function newsOf(before: Line, now: Line | undefined): string | undefined {
  if (before.isOwn || now?.isAway === before.isAway) return undefined;
  if (!now) return `${before.name} has left.`;
  return now.isAway
    ? `${now.name} is cut off. Their ship is safe, and waits 30 s for them.`
    : `${now.name} is back.`;
}

/** Lists the pilots by their points, with the ships that each has left, and says who drops out or returns. */
export function crewList({ controller }: Game): System {
  let shown: Line[] = [];
  return {
    name: 'crew list',
    frame({ world }) {
      const lines = Array.from(
        world.select({ badge: Badge, pilot: Pilot }),
        ({ entity, badge, pilot }): Line => {
          const { player, lives } = pilot;
          return {
            ...badge,
            player,
            lives,
            isOwn: player === controller.player,
            isAway: world.has(entity, Away),
          };
        },
      ).sort((a, b) => b.points - a.points || a.player - b.player);
      if (JSON.stringify(lines) === JSON.stringify(shown)) return;
      for (const before of shown) {
        const news = newsOf(
          before,
          lines.find(({ player }) => player === before.player),
        );
        if (news) tell(news);
      }
      shown = lines;
      element('lives', HTMLElement).style.setProperty('--accent', cssColorOf(controller.player));
      element('crew', HTMLElement).replaceChildren(...lines.map(rowOf));
    },
  };
}
