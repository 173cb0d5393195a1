import type { System } from 'bolide';
import { Pilot } from '../../asteroids/sim/index.ts';
import { shipColor } from '../../asteroids/view/field/index.ts';
import { element, textIn } from '../../asteroids/view/page.ts';
import { Badge } from '../sim/index.ts';
import type { Game } from './game.ts';

interface Line {
  readonly player: number;
  readonly name: string;
  readonly points: number;
  readonly lives: number;
  readonly isOwn: boolean;
}

const cssColorOf = (player?: number): string => `#${shipColor(player).toString(16).padStart(6, '0')}`;

function rowOf({ player, name, points, lives, isOwn }: Line): HTMLElement {
  const row = document.createElement('li');
  const ships = Object.assign(textIn('small', '▲'.repeat(lives)), {
    role: 'img',
    ariaLabel: `Ships left: ${lives}`,
  });
  row.style.color = cssColorOf(player);
  row.ariaCurrent = `${isOwn}`;
  row.append(textIn('bdi', name), textIn('span', `${points}`), ships);
  return row;
}

/** Lists the pilots by their points, with the ships that each has left. */
export function crewList({ controller }: Game): System {
  let shown = '';
  return {
    name: 'crew list',
    frame({ world }) {
      const lines = Array.from(world.select({ badge: Badge, pilot: Pilot }), ({ badge, pilot }): Line => {
        const { player, lives } = pilot;
        return { ...badge, player, lives, isOwn: player === controller.player };
      }).sort((a, b) => b.points - a.points || a.player - b.player);
      const now = JSON.stringify(lines);
      if (now === shown) return;
      shown = now;
      element('lives', HTMLElement).style.setProperty('--accent', cssColorOf(controller.player));
      element('crew', HTMLElement).replaceChildren(...lines.map(rowOf));
    },
  };
}
