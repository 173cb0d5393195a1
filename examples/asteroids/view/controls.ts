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
        up: ['ArrowUp', 'KeyW', 'PadUp', 'LeftStickUp'],
        down: ['ArrowDown', 'KeyS', 'PadDown', 'LeftStickDown'],
        left: ['ArrowLeft', 'KeyA', 'PadLeft', 'LeftStickLeft'],
        right: ['ArrowRight', 'KeyD', 'PadRight', 'LeftStickRight'],
        confirm: ['Enter', 'Space', 'PadSouth', 'PadStart'],
        back: ['Escape', 'PadEast'],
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
