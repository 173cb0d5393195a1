// What playing on another engine must know of the physics plugin. It goes by names, so that it loads no physics.

import { isRecord } from '../../src/for-plugins.ts';
import type { Command, Runtime } from '../../src/index.ts';
import { type Conditions, conditionsOf } from '../../src/plugin-kit/index.ts';

/** Whether a command changes the physics engine. */
export const isSwap = ({ name }: Command): boolean => name === 'SwapEngine';

/** Recorded conditions, with the engine that the game runs now and its settings. */
export function withPresentEngine(game: Runtime, recorded: Conditions): Conditions {
  const present = conditionsOf(game).physics;
  if (!isRecord(present) || !isRecord(recorded.physics)) return recorded;
  return { ...recorded, physics: { ...recorded.physics, engine: present.engine, tuning: present.tuning } };
}
