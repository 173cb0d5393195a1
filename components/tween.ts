import { data, defineComponent, defineEvent, type Entity } from '../src/index.ts';

type Curve = 'quad' | 'cubic' | 'quart' | 'sine' | 'circ' | 'back' | 'elastic' | 'bounce';

/** How a tween gathers and loses speed. `In` starts gently and `Out` ends gently. */
export type Ease = 'linear' | `${Curve}${'In' | 'Out' | 'InOut'}`;

/** One tween as it is kept on its entity. `tween`, in `bolide/tweens`, makes these. */
export interface Tween {
  readonly name: string;
  readonly component: string;
  readonly from: Readonly<Record<string, number>>;
  readonly to: Readonly<Record<string, number>>;
  /** The entity's tween `clock` when it was made. */
  readonly start: number;
  /** Whether its delay is over, so that `from` is complete. */
  readonly hasBegun: boolean;
  readonly seconds: number;
  readonly delay: number;
  readonly repeat: number;
  readonly yoyo: boolean;
  readonly color: boolean;
  readonly ease: Ease;
}

const tweenList = (name: string, cosmetic: boolean) =>
  defineComponent(name, { list: data<readonly Tween[]>([]), clock: 'f64' }, {}, { cosmetic });

/** An entity's tweens that affect play; `clock` counts steps. It is there only while one is under way. */
export const Tweens = tweenList('Tweens', false);

/** As `Tweens`, for those of a cosmetic component or a `Local` entity. */
export const CosmeticTweens = tweenList('CosmeticTweens', true);

/** As `CosmeticTweens`, for those that run on real time; `clock` counts seconds. */
export const RealTimeTweens = tweenList('RealTimeTweens', true);

/** Which tween has ended. */
export interface TweenEnded {
  readonly entity: Entity;
  readonly name: string;
}

/** A tween that affects play has run to its end. */
export const TweenEnded = defineEvent<TweenEnded>('TweenEnded');

/** As `TweenEnded`, for a tween of a cosmetic component or a `Local` entity: it stays out of saves and the hash. */
export const LocalTweenEnded = defineEvent<TweenEnded>('LocalTweenEnded', { local: true });
