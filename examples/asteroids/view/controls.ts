import { input } from 'bolide/input';
import { Steer } from '../sim/index.ts';

/** What each key, gamepad button and touch control does. The page's legend, in index.html, follows it. */
export const controls = ({ canRewind = true } = {}) =>
  input(
    Steer,
    {
      turn: {
        negative: ['ArrowLeft', 'KeyA', 'PadLeft', 'LeftStickLeft'],
        positive: ['ArrowRight', 'KeyD', 'PadRight', 'LeftStickRight'],
      },
      thrust: ['ArrowUp', 'KeyW', 'PadRightTrigger', 'PadEast', 'PadUp'],
      fire: ['Space', 'PadSouth', 'PadRightBumper'],
    },
    {
      menu: {
        pause: ['Escape', 'KeyP', 'PadStart'],
        rewind: ['KeyR', 'PadLeftBumper'],
        mute: ['KeyM', 'PadSelect'],
        engine: ['KeyE'],
        overlay: ['KeyO'],
      },
      touch: {
        stick: { x: 'turn' },
        buttons: { fire: 'Fire', thrust: '▲' },
        menu: canRewind ? { rewind: '«' } : {},
      },
    },
  );

/** The `game.input` of a game with these controls. */
export type Controls = Awaited<ReturnType<ReturnType<typeof controls>['setup']>>;
