import type { PhysicsHooks } from '@dimforge/rapier2d-deterministic-compat';
import type { ShapeDefinition } from '../adapter/index.ts';
import { isAtJoin } from './chains.ts';
import type { Context } from './state.ts';

/** Rapier has 16 groups. The last stands for all of the layers from 15 to 31, which the hook then tells apart. */
const EXACT_LAYERS = 0x7fff;

const fold = (bits: number): number => (bits & EXACT_LAYERS) | (bits & ~EXACT_LAYERS ? 0x8000 : 0);

/** A shape's layer and mask as Rapier's groups. A sensor is in none, since the adapter finds its overlaps. */
export function groupsOf({ layer, mask, sensor }: ShapeDefinition): number {
  return sensor ? 0 : ((fold(layer) << 16) | fold(mask)) >>> 0;
}

/** Whether the groups alone cannot decide what a shape meets. */
export function needsHook({ layer, sensor, geometry }: ShapeDefinition): boolean {
  return !sensor && ((layer & ~EXACT_LAYERS) !== 0 || geometry.kind === 'chain');
}

/** Whether each shape's mask has a bit of the other's layer. Chains do not meet chains. */
export function canMeet(first: ShapeDefinition, second: ShapeDefinition): boolean {
  if (first.geometry.kind === 'chain' && second.geometry.kind === 'chain') return false;
  return (first.layer & second.mask) !== 0 && (second.layer & first.mask) !== 0;
}

/** Decides, during a step, on the pairs in which a collider asks for it. In an empty step, nothing meets a new sleeper. */
export function createHooks(context: Context, isEmptyStep: boolean): PhysicsHooks {
  const solid = context.rapier.SolverFlags.COMPUTE_IMPULSE;
  return {
    filterContactPair(firstId, secondId) {
      const { state } = context;
      const first = state.collider(firstId);
      const second = state.collider(secondId);
      if (!first || !second) return solid;
      if (!canMeet(first.shape, second.shape)) return null;
      if (isAtJoin(state, first, second) || isAtJoin(state, second, first)) return null;
      // A touch that begins would wake a body that was just made asleep.
      const hasNewSleeper = state.newSleepers.has(first.body) || state.newSleepers.has(second.body);
      const areResting = !state.awake[first.body] && !state.awake[second.body];
      return hasNewSleeper && (areResting || isEmptyStep) ? null : solid;
    },
    filterIntersectionPair: () => true,
  };
}
