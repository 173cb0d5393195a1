import { input } from 'bolide/input';
import { Controls } from '../sim/state.ts';

/** The keyboard, a gamepad and on-screen controls, all tied to the same actions. */
export const controls = () =>
  input(
    Controls,
    {
      run: {
        negative: ['ArrowLeft', 'KeyA', 'PadLeft', 'LeftStickLeft'],
        positive: ['ArrowRight', 'KeyD', 'PadRight', 'LeftStickRight'],
      },
      jump: ['ArrowUp', 'KeyW', 'Space', 'PadSouth'],
      drop: ['ArrowDown', 'KeyS', 'PadDown', 'LeftStickDown'],
    },
    { touch: { stick: { x: 'run' }, buttons: { jump: '▲', drop: '▼' } } },
  );
