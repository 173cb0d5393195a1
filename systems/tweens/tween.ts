import type { Ease } from '../../components/index.ts';
import { stateOf } from '../../src/for-plugins.ts';
import {
  type Component,
  type Entity,
  type Fields,
  Local,
  slotOf,
  type Values,
  type World,
} from '../../src/index.ts';
import { checkValues, entityLabel, storeOf } from '../../src/plugin-kit/index.ts';
import { ease as easeAt } from './ease.ts';
import { CosmeticTweens, RealTimeTweens, type Tween, Tweens } from './tween-components.ts';

/** Values for some of a component's numeric fields. */
export type TweenValues<F extends Fields> = {
  readonly [Name in keyof F]?: Values<F>[Name] extends number ? number : never;
};

/** How a tween runs. */
export interface TweenOptions<F extends Fields = Fields> {
  /** How long one way takes. */
  readonly seconds: number;
  /** The default is `'linear'`. */
  readonly ease?: Ease;
  /** Seconds to wait first. */
  readonly delay?: number;
  /** How many more times to play it; `Infinity` for ever. */
  readonly repeat?: number;
  /** Each play goes there and back. */
  readonly yoyo?: boolean;
  /** Where to start. By default, from the values that the fields have when the delay is over. */
  readonly from?: TweenValues<F>;
  /** The values are `0xRRGGBB`, to be mixed channel by channel. */
  readonly color?: boolean;
  /**
   * Goes the short way round. A `Position` may cross the edge of a world that wraps. In any other component, the
   * field `angle` is an angle in radians; if the tween has no such field, all its fields are.
   */
  readonly shortest?: boolean;
  /** Runs in frames, on real time, and so also while the game is paused. Not for what affects play. */
  readonly realTime?: boolean;
  /** For its end event, `stopTweens` and `isTweening`. The default is the component's name. */
  readonly name?: string;
}

const LISTS = [Tweens, CosmeticTweens, RealTimeTweens];
const MAX_TWEENS = 256;

function numbersOf(component: Component<Fields>, values: object): Record<string, number> {
  const numbers = Object.entries(values ?? {}).filter(([, value]) => value !== undefined);
  for (const [field, value] of numbers) {
    const type = component.fields[field];
    if (typeof type !== 'string' || !/^[fiu]\d+$/.test(type)) {
      throw new TypeError(`${component.name} has no numeric field "${field}"; only numbers can be tweened.`);
    }
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new RangeError(`A tween of ${component.name}.${field} was given ${value}; it must be finite.`);
    }
  }
  return Object.fromEntries(numbers);
}

function checkTween({ component, from, to, seconds, delay, repeat, ease }: Tween): void {
  const refuse = (fault: string): never => {
    throw new RangeError(`A tween of ${component} ${fault}.`);
  };
  if (Object.keys(to).length === 0) refuse('has no field to change; give it one, such as { x: 100 }');
  for (const field in from)
    if (!(field in to)) refuse(`starts "${field}" but does not end it; give it a goal`);
  for (const [option, value] of Object.entries({ seconds, delay })) {
    if (!(Number.isFinite(value) && value >= 0))
      refuse(`has ${option} ${value}; it must be finite, and 0 or more`);
  }
  if (!(repeat >= 0 && Math.floor(repeat) === repeat)) {
    refuse(`has repeat ${repeat}; it must be a whole number, 0 or more, or Infinity`);
  }
  if (seconds === 0 && repeat > 0) refuse('repeats but takes no time; give it seconds above 0');
  easeAt(ease, 0);
}

/**
 * Moves numeric fields of an entity's component to the values in `to`; it needs the `tweens()` plugin. When it
 * begins, it takes those fields over from any other tween. It stays out of the hash if the component is cosmetic
 * or the entity `Local`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Rotation } from 'bolide/components';
 * import { tween, tweens } from 'bolide/tweens';
 *
 * const { world } = await createRuntime({ plugins: [tweens()] });
 * const turret = world.spawn(Position(), Rotation({ angle: 3 }));
 * tween(world, turret, Position, { x: 200 }, { seconds: 2, ease: 'quadOut' });
 * tween(world, turret, Rotation, { angle: -3 }, { seconds: 1, shortest: true });
 * ```
 */
export function tween<F extends Fields>(
  world: World,
  entity: Entity,
  component: Component<F>,
  to: NoInfer<TweenValues<F>>,
  options: NoInfer<TweenOptions<F>>,
): void {
  stateOf(world).onOptions?.('tween', options);
  const target = component as Component<Fields>;
  const current = world.get(entity, target);
  const { name = component.name, seconds, delay = 0, repeat = 0, ease = 'linear' } = options ?? {};
  const { from = {}, yoyo = false, color = false, shortest = false, realTime = false } = options ?? {};
  const affectsPlay = !component.cosmetic && !world.has(entity, Local);
  if (realTime && affectsPlay) {
    throw new Error(
      `A tween of ${component.name} affects play, so it cannot be realTime; use a Local entity.`,
    );
  }
  const List = affectsPlay ? Tweens : realTime ? RealTimeTweens : CosmeticTweens;
  const { list, clock } = world.has(entity, List) ? world.get(entity, List) : { list: [], clock: 0 };
  if (list.length >= MAX_TWEENS) {
    throw new RangeError(
      `Entity ${entityLabel(world, entity)} has ${MAX_TWEENS} tweens, the most it can; stop some first.`,
    );
  }
  const values = { component: component.name, from: numbersOf(target, from), to: numbersOf(target, to) };
  for (const each of [values.from, values.to]) checkValues(target(each));
  const made = { name, ...values, start: clock, hasBegun: false, seconds, delay, repeat, yoyo, color, ease };
  checkTween(made);
  if (shortest && color) {
    throw new RangeError(
      `A tween of ${component.name} has both color and shortest; a colour is no angle, so keep one.`,
    );
  }
  // Taken now, or a tween that this one replaces would move them one step further first.
  if (delay === 0) for (const field in made.to) made.from[field] ??= current[field] as number;
  // An online game keeps what the view has written, and this write comes later, from a step.
  if (!affectsPlay) storeOf(world, target).markChanged(slotOf(entity));
  world.add(entity, List({ list: [...list, shortest ? { ...made, shortest: true } : made] }));
}

/** Stops an entity's tweens, or those of one name, where they are and with no end event. It may be dead. */
export function stopTweens(world: World, entity: Entity, name?: string): void {
  for (const List of LISTS) {
    if (!world.has(entity, List)) continue;
    const list = world.get(entity, List).list.filter((each) => name !== undefined && each.name !== name);
    if (list.length > 0) world.set(entity, List({ list }));
    else world.remove(entity, List);
  }
}

/** Whether an entity has a tween, or one of this name, that is waiting or under way. */
export const isTweening = (world: World, entity: Entity, name?: string): boolean =>
  LISTS.some(
    (List) =>
      world.has(entity, List) &&
      world.get(entity, List).list.some((each) => name === undefined || each.name === name),
  );

/** Adds to the start and the goal of an entity's tweens of a component, field by field. The entity may be dead. */
export function shiftTweens<F extends Fields>(
  world: World,
  entity: Entity,
  component: Component<F>,
  by: NoInfer<TweenValues<F>>,
): void {
  for (const List of LISTS) {
    if (!world.has(entity, List)) continue;
    const amounts = numbersOf(component as Component<Fields>, by);
    const shift = (values: Tween['to']): Tween['to'] =>
      Object.fromEntries(
        Object.entries(values).map(([field, value]) => [field, value + (amounts[field] ?? 0)]),
      );
    const list = world
      .get(entity, List)
      .list.map((each) =>
        each.component === component.name ? { ...each, from: shift(each.from), to: shift(each.to) } : each,
      );
    world.set(entity, List({ list }));
  }
}
