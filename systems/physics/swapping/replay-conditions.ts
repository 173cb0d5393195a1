import { TUNING } from '../engine/tuning.ts';

/** What a replay must start with, beyond its save. */
export interface Conditions {
  readonly engine: string;
  readonly pixelsPerMeter: number;
  /** See {@link TUNING}. Version 0.1.0 left it out. */
  readonly tuning: number;
}

/** Checks conditions that come from a file against this game's scale. */
export function checkConditions(conditions: unknown, ownScale: number): Conditions {
  const { engine, pixelsPerMeter, tuning = 1 } = (conditions ?? {}) as Partial<Conditions>;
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
  if (!Number.isInteger(tuning) || tuning < 1 || tuning > TUNING) {
    throw new Error(
      `The replay needs physics settings that this Bolide lacks, as it has versions 1 to ${TUNING}; update the game.`,
    );
  }
  return { engine, pixelsPerMeter, tuning };
}
