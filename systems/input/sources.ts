/** The buttons of a standard gamepad, by index. The face buttons are named for where they sit. */
export const PAD_BUTTONS = [
  'PadSouth',
  'PadEast',
  'PadWest',
  'PadNorth',
  'PadLeftBumper',
  'PadRightBumper',
  'PadLeftTrigger',
  'PadRightTrigger',
  'PadSelect',
  'PadStart',
  'LeftStickPress',
  'RightStickPress',
  'PadUp',
  'PadDown',
  'PadLeft',
  'PadRight',
  'PadHome',
] as const;

/** Each stick's directions: the two halves of x, then of y. */
export const STICKS = [
  ['LeftStickLeft', 'LeftStickRight', 'LeftStickUp', 'LeftStickDown'],
  ['RightStickLeft', 'RightStickRight', 'RightStickUp', 'RightStickDown'],
] as const;

/** By their bit in `PointerEvent.buttons`. `Pointer` is the main mouse button, a finger or a pen. */
export const POINTER_BUTTONS = ['Pointer', 'MouseRight', 'MouseMiddle'] as const;

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
/** A physical key, as `KeyboardEvent.code` names it. */
export type KeyCode =
  | `Key${Characters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>}`
  | `Digit${Characters<'0123456789'>}`
  | `Arrow${'Left' | 'Right' | 'Up' | 'Down'}`
  | `${'Shift' | 'Control' | 'Alt' | 'Bracket'}${'Left' | 'Right'}`
  | `${'Numpad' | 'Intl'}${string}`
  | `F${number}`
  | ('Space' | 'Enter' | 'Escape' | 'Tab' | 'Backspace' | 'CapsLock' | 'Pause')
  | ('Insert' | 'Delete' | 'Home' | 'End' | 'PageUp' | 'PageDown')
  | ('Backquote' | 'Minus' | 'Equal' | 'Backslash' | 'Semicolon' | 'Quote' | 'Comma' | 'Period' | 'Slash');

/** Something to press or push: a physical key by its `KeyboardEvent.code`, or a part of a pointer or gamepad. */
export type InputSource =
  KeyCode | (typeof POINTER_BUTTONS)[number] | (typeof PAD_BUTTONS)[number] | (typeof STICKS)[number][number];

/** A kind of thing to play with. `pointer` is a mouse or a pen. */
export type InputDevice = 'keyboard' | 'pointer' | 'gamepad' | 'touch';

/** Hears how far a source is pushed, from 0 to 1. Only a gamepad has a seat. */
export type Report = (source: string, value: number, seat?: number) => void;

/** Browsers know more keys than any list, so a key is checked only for its form. */
export function isSource(name: unknown): name is InputSource {
  if (typeof name !== 'string') return false;
  if (/^(Pad|Mouse|Pointer|(Left|Right)Stick)/.test(name)) {
    return [PAD_BUTTONS, POINTER_BUTTONS, ...STICKS].some((list: readonly string[]) => list.includes(name));
  }
  return /^[A-Z][A-Za-z0-9]{1,30}$/.test(name);
}
