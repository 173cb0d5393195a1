import { input } from 'bolide/input';
import { Controls } from '../sim/state.ts';

/** The keyboard, a gamepad and on-screen controls, all tied to the same actions. */
export const controls = () =>
  input(
    Controls,
    {
      turn: {
        negative: ['ArrowLeft', 'KeyA', 'PadLeft', 'LeftStickLeft'],
        positive: ['ArrowRight', 'KeyD', 'PadRight', 'LeftStickRight'],
      },
      thrust: ['ArrowUp', 'KeyW', 'PadRightTrigger'],
      fire: ['Space', 'PadSouth'],
    },
    { touch: { stick: { x: 'turn' }, buttons: { fire: 'Fire', thrust: 'Thrust' } } },
  );
