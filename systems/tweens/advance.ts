import { notePoseWrite } from '../../components/for-plugins.ts';
import { Parent, Position, Rotation } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import type { ProblemReporter } from '../../src/plugin-kit/index.ts';
import { ease } from './ease.ts';
import { targetNamed } from './targets.ts';
import type { Tween, Tweens } from './tween-components.ts';
import { writeValues } from './write-values.ts';

/** In seconds. Without it, a delay of 0.1 and a tween of 0.2 would end a step late. */
const ROUNDING = 1e-9;

const POSE_NAMES: ReadonlySet<string> = new Set([Position.name, Rotation.name, Parent.name]);

/** A tween that has run to its end. */
export interface Ended {
  readonly entity: Entity;
  readonly List: typeof Tweens;
  readonly tween: Tween;
}

/** The tween as it is once its delay is over: it knows where each field starts. */
function begun(tween: Tween, current: Record<string, unknown>): Tween {
  const from = Object.keys(tween.to).map((field) => [field, tween.from[field] ?? current[field]]);
  return { ...tween, hasBegun: true, from: Object.fromEntries(from) };
}

/** What is left of `other`, if anything, once `tween` has taken its own fields over. */
function yieldTo(tween: Tween, other: Tween): Tween | [] {
  if (!other.hasBegun || other.component !== tween.component) return other;
  const fields = Object.entries(other.to);
  const kept = fields.filter(([field]) => !(field in tween.to));
  if (kept.length === fields.length) return other;
  return kept.length > 0 ? { ...other, to: Object.fromEntries(kept) } : [];
}

/** Which run a tween is in, where each way of a yoyo is one. A leg includes its end, so each repeat reaches the goal. */
const legOf = ({ seconds }: Tween, elapsed: number): number =>
  Math.max(0, Math.ceil((elapsed - ROUNDING) / seconds) - 1);

/** Whether a tween has just gone to its start without passing the way there: as it began, or to repeat. */
function hasJumped(
  tween: Tween,
  before: Record<string, unknown> | undefined,
  elapsed: number,
  step: number,
): boolean {
  if (tween.seconds === 0) return true;
  if (before) return Object.keys(tween.to).some((field) => tween.from[field] !== before[field]);
  const leg = legOf(tween, elapsed);
  return !tween.yoyo && leg <= tween.repeat && leg > legOf(tween, elapsed - step);
}

/** Writes a tween's values for this many seconds past its delay, and returns whether it has ended. */
function play(world: World, entity: Entity, tween: Tween, elapsed: number): boolean {
  const { seconds, repeat, yoyo } = tween;
  const isOver = elapsed + ROUNDING >= seconds * (repeat + 1) * (yoyo ? 2 : 1);
  let amount = yoyo ? 0 : 1;
  if (!isOver) {
    const leg = legOf(tween, elapsed);
    const t = elapsed / seconds - leg;
    amount = ease(tween.ease, yoyo && leg % 2 === 1 ? 1 - t : t);
  }
  const target = targetNamed(world, tween.component);
  if (target) writeValues(world, entity, target, tween, amount);
  return isOver;
}

/**
 * Moves the clock of one of an entity's lists on by `passed`, of which `rate` make a second, and plays its tweens.
 * One that ends is added to `ended`. One that fails is dropped, and reported.
 */
export function advance(
  world: World,
  entity: Entity,
  List: typeof Tweens,
  passed: number,
  rate: number,
  { ended, problems }: { ended: Ended[]; problems: ProblemReporter },
): void {
  const before = world.get(entity, List);
  const clock = before.clock + passed;
  let { list } = before;

  // Those under way go first, so that one which follows another starts from where that ended.
  for (const tween of list.some(isWaiting) ? [...list.filter(hasBegun), ...list.filter(isWaiting)] : list) {
    const target = targetNamed(world, tween.component);
    const elapsed = (clock - tween.start) / rate - tween.delay;
    let playing = tween;
    let isOver = true;
    if (target && world.has(entity, target)) {
      if (!tween.hasBegun && elapsed < ROUNDING) continue;
      const current = tween.hasBegun ? undefined : world.get(entity, target);
      if (current) {
        playing = begun(tween, current);
        list = list.flatMap((other) => (other === tween ? playing : yieldTo(tween, other)));
      }
      if (POSE_NAMES.has(tween.component)) {
        notePoseWrite(world, entity, hasJumped(playing, current, elapsed, passed / rate) ? 'jump' : 'move');
      }
      try {
        isOver = play(world, entity, playing, elapsed);
        if (isOver) ended.push({ entity, List, tween: playing });
      } catch (error) {
        problems.report(error as Error);
      }
    }
    if (isOver) list = list.filter((each) => each !== playing);
  }

  if (list.length === 0) world.remove(entity, List);
  else world.set(entity, List(list === before.list ? { clock } : { clock, list }));
}

const isWaiting = (tween: Tween): boolean => !tween.hasBegun;

const hasBegun = (tween: Tween): boolean => tween.hasBegun;
