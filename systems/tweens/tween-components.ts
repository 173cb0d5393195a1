import type { Ease } from '../../components/index.ts';
import { asBuiltIn } from '../../src/for-plugins.ts';
import { data, defineComponent } from '../../src/index.ts';

/** One tween as it is kept on its entity. `tween` makes these. */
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
  /** Left out unless it is set, so that other tweens hash as they did before there was this option. */
  readonly shortest?: true;
}

const tweenList = (name: string, cosmetic: boolean) =>
  asBuiltIn(defineComponent(name, { list: data<readonly Tween[]>([]), clock: 'f64' }, {}, { cosmetic }));

/** An entity's tweens that affect play; `clock` counts steps. It is there only while one is under way. */
export const Tweens = tweenList('Tweens', false);

/** As `Tweens`, for those of a cosmetic component or a `Local` entity. */
export const CosmeticTweens = tweenList('CosmeticTweens', true);

/** As `CosmeticTweens`, for those that run on real time; `clock` counts seconds. */
export const RealTimeTweens = tweenList('RealTimeTweens', true);
