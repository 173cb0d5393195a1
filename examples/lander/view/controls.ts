import { input } from 'bolide/input';
import { Controls } from '../sim/state.ts';

/** The keyboard, a gamepad and on-screen controls, all tied to the same actions. */
export const controls = () =>
  input(
    Controls,
    {
      turn: {
        negative: ['ArrowLeft', 'KeyA', 'LeftStickLeft'],
        positive: ['ArrowRight', 'KeyD', 'LeftStickRight'],
      },
      thrust: ['ArrowUp', 'KeyW', 'PadRightTrigger'],
      next: ['Space', 'PadSouth'],
    },
    {
      menu: { pause: ['KeyP', 'Escape', 'PadStart'] },
      touch: { stick: { x: 'turn' }, buttons: { thrust: '▲', next: 'Go' }, menu: { pause: 'II' } },
    },
  );
