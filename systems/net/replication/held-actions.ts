// The state of a set of actions is sent as one short list for each player, so a change costs only that player's.

import type { DefinedActions, Ledger, LiveValues } from '../../input/for-plugins.ts';
import { applyValues, restingState, settle, valuesOf } from '../../input/for-plugins.ts';

/** By player, the value of each action in the order of the set. */
export function packHeld({ kinds }: DefinedActions, { players }: Ledger): object {
  const held: Record<string, unknown[]> = {};
  for (const [player, state] of Object.entries(players)) {
    const values = valuesOf(state);
    held[player] = Object.keys(kinds).map((name) => values[name]);
  }
  return held;
}

/** The ledger in which the players hold that much, and have pressed and released nothing. */
export function unpackHeld({ kinds }: DefinedActions, held: object): Ledger {
  const players: Ledger['players'] = {};
  for (const [player, list] of Object.entries(held)) {
    const state = restingState(kinds);
    const values: LiveValues = Object.fromEntries(
      Object.keys(kinds).map((name, index) => [name, list[index]]),
    );
    applyValues(state, values);
    settle(state);
    players[Number(player)] = state;
  }
  return { players, driven: [] };
}
