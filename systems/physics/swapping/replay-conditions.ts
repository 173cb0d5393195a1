/** What a replay must start with, beyond its save. */
export interface Conditions {
  readonly engine: string;
  readonly pixelsPerMeter: number;
}

/** Checks conditions that come from a file against this game's scale. */
export function checkConditions(conditions: unknown, ownScale: number): Conditions {
  const { engine, pixelsPerMeter } = (conditions ?? {}) as Partial<Conditions>;
  if (typeof engine !== 'string' || typeof pixelsPerMeter !== 'number') {
    throw new Error(
      'The replay names no physics engine; play it in a game with the plugins that recorded it.',
    );
  }
  if (pixelsPerMeter !== ownScale) {
    throw new Error(
      `The replay has pixelsPerMeter ${pixelsPerMeter} and this game ${ownScale}; make them the same.`,
    );
  }
  return { engine, pixelsPerMeter };
}
