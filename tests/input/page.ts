// What the input tests put into a page, as the global `rig`: a game that is stepped by hand and notes its input.

import { createRuntime } from '../../src/index.ts';
import { actions, defineActions, input } from '../../systems/input/index.ts';
import { replay } from '../../systems/replay/index.ts';

export const Controls = defineActions('Controls', {
  turn: 'axis',
  thrust: 'button',
  fire: 'button',
  aim: 'point',
});

/** Starts the game. `frame(steps)` runs a frame of that many steps, and `log` lists presses and releases. */
export async function start() {
  const controls = input(
    Controls,
    [
      {
        turn: { negative: ['KeyA'], positive: ['KeyD'] },
        thrust: ['KeyW'],
        fire: ['Space', 'KeyF', 'Pointer'],
      },
      { fire: ['Enter'] },
    ],
    {
      menu: { pause: ['KeyP'] },
      touch: { stick: { x: 'turn', up: 'thrust' }, buttons: { fire: 'Fire' }, menu: { pause: '<b>' } },
      surface: document.querySelector('main') ?? undefined,
    },
  );
  const game = await createRuntime({ stepRate: 50, plugins: [actions(Controls), controls, replay()] });
  const log: string[] = [];
  const sent: object[] = [];
  game.ticker.add({
    name: 'note',
    step({ world }) {
      const { pressed, released } = Controls.read(world).fire;
      if (pressed) log.push('press');
      if (released) log.push('release');
      sent.push(...world.commands(Controls));
    },
    frame: () => game.input.menu.pause.pressed && log.push('pause'),
  });
  let time = 0;
  game.frame(time);
  const frame = (steps = 1) => {
    time += steps * 20;
    game.frame(time);
    return Controls.read(game.world);
  };
  return { game, log, sent, frame };
}
