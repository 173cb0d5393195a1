// Only commands travel to a `rollback` client, so its physics must give the same bits as the host's.

import { equalsPlain } from '../../../src/for-plugins.ts';
import type { Command, Runtime } from '../../../src/index.ts';
import { conditionsOf } from '../../../src/plugin-kit/index.ts';
import { SwapEngine } from '../../physics/for-plugins.ts';
import type { PhysicsApi } from '../../physics/index.ts';

export const physicsOf = (game: Runtime): PhysicsApi | undefined => Reflect.get(game, 'physics');

/** Why a game's engine cannot serve `rollback`, and what to use; undefined if it can. */
export function inexactReason(game: Runtime): string | undefined {
  const physics = physicsOf(game);
  if (!physics) return undefined;
  const { name, exact } = physics.engine;
  const choices = 'use box2d(), rapier() or planck({ exact: true })';
  if (name === 'planck' && !exact)
    return `planck() uses Math.sin, cos and atan2, whose last bits differ between browsers; ${choices}.`;
  if (!exact)
    return `the engine "${name}" does not promise the same bits in every browser; give it exact: true if it does, or ${choices}.`;
  if (!physics.info.exactRollback)
    return `the engine "${name}" has no snapshot(), so it cannot roll back exactly; add one, or ${choices}.`;
  return undefined;
}

/**
 * A save leaves out the solver's caches. These commands make every game drop its own, so that those who loaded the
 * save and those who played on have the same future. A recording repeats them.
 */
export function cacheDroppingCommands(game: Runtime): Command[] {
  const physics = physicsOf(game);
  return physics ? [SwapEngine({ engine: physics.engine.name })] : [];
}

/** Plain data, for `physicsMismatch` on the other side. */
export const physicsTerms = (game: Runtime): unknown => conditionsOf(game).physics ?? null;

/** How this client's physics differs from the host's; undefined if it can follow. */
export function physicsMismatch(game: Runtime, hostTerms: unknown): string | undefined {
  const { engine, ...settings } = Object(hostTerms);
  const { engine: own, ...ownSettings } = Object(physicsTerms(game));
  const isListed = engine === own || physicsOf(game)?.engines.some(({ name }) => name === engine);
  if (!isListed)
    return `The server's physics engine is ${engine ?? 'none'}, and this client's is ${own ?? 'none'}; give both the same.`;
  if (equalsPlain(ownSettings, settings)) return undefined;
  const [theirs, ours] = [settings, ownSettings].map((each) => JSON.stringify(each));
  return `The server's physics has ${theirs}, and this client's ${ours}; give both the same options and release of Bolide.`;
}
