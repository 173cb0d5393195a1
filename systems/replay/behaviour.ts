/**
 * The version of Bolide's own simulation, which each recording states. Raise it in any release that changes the hash
 * of some game, as a bug fix may. Files of format 1 do not state it, and were all made with behaviour 1.
 */
export const BEHAVIOUR = 2;

/** What a divergence says about a replay that was made with this behaviour, if it is not the present one. */
export function behaviourNote(behaviour: number): string | undefined {
  if (behaviour === BEHAVIOUR) return undefined;
  return behaviour < BEHAVIOUR
    ? 'An older Bolide recorded this replay. It may differ because a fault has been corrected since.'
    : 'A newer Bolide recorded this replay. Update the game to play it exactly.';
}
