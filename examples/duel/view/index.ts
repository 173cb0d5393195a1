import { definePlugin } from 'bolide';
import { audio } from 'bolide/audio';
import { input, menus } from 'bolide/input';
import { lines } from 'bolide/lines';
import { particles } from 'bolide/particles';
import { render } from 'bolide/render';
import { element } from '../../asteroids/view/page.ts';
import { ARENA, Fly } from '../sim/index.ts';
import { dress, signals } from './actors.ts';
import { effects } from './effects.ts';
import { SPACE } from './palette.ts';
import { scenery } from './scenery.ts';
import { scoreboard } from './scoreboard.ts';

const sights = definePlugin({
  name: 'sights',
  setup({ world, addSystem, requirePlugin }) {
    const controller = requirePlugin('controller');
    const board = scoreboard(controller, requirePlugin('menus'));
    const lights = signals(controller, requirePlugin('physics'));
    for (const system of [scenery(world), dress, lights, effects(requirePlugin('audio')), board])
      addSystem(system);
  },
});

/** All that is seen, heard or pressed. It goes after the controller, and is the same for each. */
export const view = () => [
  render({ parent: element('field', HTMLElement), ...ARENA, resize: 'fit', background: SPACE }),
  lines(),
  particles(),
  audio(),
  input(
    Fly,
    {
      turn: {
        negative: ['ArrowLeft', 'KeyA', 'LeftStickLeft'],
        positive: ['ArrowRight', 'KeyD', 'LeftStickRight'],
      },
      thrust: ['ArrowUp', 'KeyW', 'PadRightTrigger'],
      tow: ['Space', 'PadSouth'],
      fire: ['KeyF', 'ArrowDown', 'PadWest'],
    },
    { touch: { stick: { x: 'turn' }, buttons: { thrust: '▲', tow: 'Tow', fire: 'Fire' } } },
  ),
  menus(),
  sights,
];
