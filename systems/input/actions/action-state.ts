import type { Vector } from '../../../src/index.ts';

/** The names of actions and their kinds: on or off, a number from -1 to 1, or a place in the world. */
export type ActionKinds = { readonly [name: string]: 'button' | 'axis' | 'point' };

/** An action that is on or off. */
export interface ButtonState {
  readonly held: boolean;
  /** Whether it went down since the step before; in `game.input`, since the frame before. */
  readonly pressed: boolean;
  /** Whether it came up in that time. */
  readonly released: boolean;
}

/** What one player is doing, as a system reads it. */
export type ActionState<K extends ActionKinds> = {
  readonly [Name in keyof K]: { button: ButtonState; axis: number; point: Readonly<Vector> }[K[Name]];
};

/** What one player is doing, as a command describes it. An action that is left out is at rest. */
export type ActionValues<K extends ActionKinds> = {
  readonly [Name in keyof K]?: { button: boolean; axis: number; point: Vector }[K[Name]];
};

/** The names of the actions of one kind. */
export type NamesOf<K extends ActionKinds, Kind> = {
  [Name in keyof K & string]: Kind extends K[Name] ? Name : never;
}[keyof K & string];

export type LiveButton = { -readonly [Key in keyof ButtonState]: boolean };
export type LiveState = Record<string, LiveButton | number | Vector>;
export type LiveValues = Record<string, boolean | number | Vector>;

const restingButton = (): LiveButton => ({ held: false, pressed: false, released: false });

export function restingState(kinds: ActionKinds): LiveState {
  const state: LiveState = {};
  for (const name in kinds) {
    if (kinds[name] === 'button') state[name] = restingButton();
    else state[name] = kinds[name] === 'axis' ? 0 : { x: 0, y: 0 };
  }
  return state;
}

/** `pressed` and `released` accumulate, so a press and a release in one step are both seen. */
export function applyValues(state: LiveState, values: LiveValues): void {
  for (const name in values) {
    const value = values[name];
    if (typeof value === 'boolean') {
      const button = state[name] as LiveButton;
      button.pressed ||= value && !button.held;
      button.released ||= !value && button.held;
      button.held = value;
    } else state[name] = typeof value === 'number' ? value : { x: value.x, y: value.y };
  }
}

/** Forgets presses and releases, and returns whether every action is then at rest. */
export function clearEdges(state: LiveState): boolean {
  let isAtRest = true;
  for (const name in state) {
    const value = state[name];
    if (typeof value === 'number') isAtRest &&= value === 0;
    else if ('held' in value) {
      value.pressed = value.released = false;
      isAtRest &&= !value.held;
    } else isAtRest &&= value.x === 0 && value.y === 0;
  }
  return isAtRest;
}

/** The values of the command that would keep a state as it is. */
export function valuesOf(state: LiveState): LiveValues {
  const values: LiveValues = {};
  for (const [name, value] of Object.entries(state)) {
    if (typeof value === 'number') values[name] = value;
    else values[name] = 'held' in value ? value.held : { ...value };
  }
  return values;
}
