import type { PhysicsHooks } from '@dimforge/rapier2d-deterministic-compat';
import type { JointDefinition, ShapeDefinition } from '../adapter/index.ts';
import { isAtJoin } from './chains.ts';
import type { Context, State } from './state.ts';

/** Rapier has 16 groups. The last stands for all of the layers from 15 to 31, which the hook then tells apart. */
const EXACT_LAYERS = 0x7fff;

const fold = (bits: number): number => (bits & EXACT_LAYERS) | (bits & ~EXACT_LAYERS ? 0x8000 : 0);

/** A shape's layer and mask as Rapier's groups. A sensor is in none, since the adapter finds its overlaps. */
export function groupsOf({ layer, mask, sensor }: ShapeDefinition): number {
  return sensor ? 0 : ((fold(layer) << 16) | fold(mask)) >>> 0;
}

/** Whether the groups alone cannot decide what a shape meets. */
export function needsHook(state: State, body: number, { layer, sensor, geometry }: ShapeDefinition): boolean {
  return !sensor && ((layer & ~EXACT_LAYERS) !== 0 || geometry.kind === 'chain' || state.passing.has(body));
}

/** Whether all that a joint does is to keep its bodies from colliding. */
export const onlyFilters = ({ kind, spring, limit, motor, collide }: JointDefinition): boolean =>
  kind === 'distance' && spring?.hertz === 0 && !limit && !motor && !collide;

/** Notes that a body has gained or lost such a joint. */
export function setPassing(
  { rapier, world, state }: Context,
  body: number,
  joint: number,
  isOn: boolean,
): void {
  const before = state.passing.get(body) ?? [];
  if (before.includes(joint) === isOn) return;
  const joints = isOn ? [...before, joint] : before.filter((other) => other !== joint);
  if (joints.length > 0) state.passing.set(body, joints);
  else state.passing.delete(body);
  const { FILTER_CONTACT_PAIRS, NONE } = rapier.ActiveHooks;
  for (const { id, shape } of state.body(body).colliders) {
    const isHooked = state.newSleepers.has(body) || needsHook(state, body, shape);
    world.colliders.raw.coSetActiveHooks(id, isHooked ? FILTER_CONTACT_PAIRS : NONE);
  }
}

const passes = (state: State, body: number, other: number): boolean =>
  state.passing.get(body)?.some((joint) => state.joints[joint]?.definition.a === other) ?? false;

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
      if (passes(state, first.body, second.body) || passes(state, second.body, first.body)) return null;
      if (isAtJoin(state, first, second) || isAtJoin(state, second, first)) return null;
      // A touch that begins would wake a body that was just made asleep.
      const hasNewSleeper = state.newSleepers.has(first.body) || state.newSleepers.has(second.body);
      const areResting = !state.awake[first.body] && !state.awake[second.body];
      return hasNewSleeper && (areResting || isEmptyStep) ? null : solid;
    },
    filterIntersectionPair: () => true,
  };
}
