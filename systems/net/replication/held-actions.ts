// The state of a set of actions is sent as one short list for each player, so a change costs only that player's.

import type { Actions, ActionsResource, ButtonState } from '../../input/index.ts';

/** By player, the value of each action in the order of the set. */
export function packHeld({ kinds }: Actions, { players }: ActionsResource): object {
  const held: Record<string, unknown[]> = {};
  for (const [player, state] of Object.entries(players)) {
    held[player] = Object.keys(kinds).map((name) =>
      kinds[name] === 'button' ? (state[name] as ButtonState).held : state[name],
    );
  }
  return held;
}

/** The state in which the players hold that much, and have pressed and released nothing. */
export function unpackHeld({ kinds }: Actions, held: object): ActionsResource {
  const players: ActionsResource['players'] = {};
  for (const [player, list] of Object.entries(held)) {
    players[Number(player)] = Object.fromEntries(
      Object.entries(kinds).map(([name, kind], index) => {
        const value = list[index];
        if (kind === 'button') return [name, { held: value, pressed: false, released: false }];
        return [name, kind === 'axis' ? value : { x: value.x, y: value.y }];
      }),
    );
  }
  return { players, driven: [] };
}
