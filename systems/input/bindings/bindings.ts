import { isObject } from '../../../src/for-plugins.ts';
import type { ActionKinds } from '../actions/action-state.ts';
import { type InputSource, isSource } from '../sources.ts';

/** What pushes an axis towards -1, and what towards 1. */
export interface AxisBinding {
  readonly negative: readonly InputSource[];
  readonly positive: readonly InputSource[];
}

/** One player's sources for each action. A point can only follow the pointer. */
export type Bindings<K extends ActionKinds> = {
  readonly [Name in keyof K]?: {
    button: readonly InputSource[];
    axis: AxisBinding;
    point: readonly 'Pointer'[];
  }[K[Name]];
};

/** Every binding of a game, as plain data that JSON can hold. */
export interface AllBindings<K extends ActionKinds = ActionKinds, Menu extends string = string> {
  readonly players: readonly Bindings<K>[];
  readonly menu: { readonly [Name in Menu]?: readonly InputSource[] };
}

function checkSources(given: unknown, action: string): InputSource[] {
  if (!Array.isArray(given))
    throw new TypeError(`The binding of "${action}" must be a list, such as ['Space'].`);
  for (const source of given) {
    if (isSource(source)) continue;
    throw new TypeError(
      `"${action}" is bound to ${JSON.stringify(source)}, which is no key or button; ` +
        "use a KeyboardEvent.code such as 'KeyA', or a name such as 'PadSouth' or 'Pointer'.",
    );
  }
  return [...given];
}

function checkBinding(
  kind: ActionKinds[string],
  given: unknown,
  action: string,
): InputSource[] | AxisBinding {
  if (kind === 'axis') {
    if (!isObject(given)) throw new TypeError(`"${action}" is an axis; bind it to { negative, positive }.`);
    const { negative, positive } = given;
    return {
      negative: checkSources(negative, `${action}.negative`),
      positive: checkSources(positive, `${action}.positive`),
    };
  }
  const sources = checkSources(given, action);
  if (kind === 'point' && sources.some((source) => source !== 'Pointer')) {
    throw new TypeError(`"${action}" is a point; bind it to ['Pointer'].`);
  }
  return sources;
}

/** Returns a copy of bindings, or throws. */
export function checkBindings(kinds: ActionKinds, given: unknown): Bindings<ActionKinds> {
  if (!isObject(given)) throw new TypeError("Bindings must be an object, such as { fire: ['Space'] }.");
  const entries = Object.entries(given).filter(([, binding]) => binding !== undefined);
  return Object.fromEntries(
    entries.map(([action, binding]) => {
      if (Object.hasOwn(kinds, action)) return [action, checkBinding(kinds[action], binding, action)];
      throw new TypeError(
        `There is no action "${action}"; the actions are: ${Object.keys(kinds).join(', ')}.`,
      );
    }),
  );
}

/** Menu actions are all buttons, and are defined by being bound. */
export const menuKinds = (menu: object): ActionKinds =>
  Object.fromEntries(Object.keys(menu).map((name) => [name, 'button']));

/** Merges stored bindings into the current ones. They may be from a version of the game with other actions. */
export function mergeBindings(kinds: ActionKinds, present: AllBindings, stored: unknown): AllBindings {
  if (!isObject(stored) || !Array.isArray(stored.players)) {
    throw new TypeError('Stored bindings must be { players, menu }, as game.input.bindings gives them.');
  }
  const merge = (known: ActionKinds, base: object, over: unknown = {}): never => {
    const kept = isObject(over)
      ? Object.fromEntries(Object.entries(over).filter(([name]) => Object.hasOwn(known, name)))
      : over;
    return { ...base, ...checkBindings(known, kept) } as never;
  };
  const { players, menu } = stored;
  return {
    players: present.players.map((base, player) => merge(kinds, base, players[player])),
    menu: merge(menuKinds(present.menu), present.menu, menu),
  };
}
