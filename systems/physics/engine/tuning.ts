import type { WorldDefinition } from './engine.ts';

/**
 * The version of the engines' settings and of the corrections above them. A replay states it, and is played with it.
 * Raise it with any change to those that alters a game's hash, and keep the older behaviour for the older number.
 *
 * 1. Version 0.1.0.
 * 2. Round bodies may turn faster, Box2D puts stacks to sleep sooner, and seams, torn joints and the energy of bounces
 *    are corrected.
 */
export const TUNING = 2;

/** Whether a world is to behave as in version 0.1.0. */
export const isFirstTuning = ({ tuning }: WorldDefinition): boolean => tuning === 1;
