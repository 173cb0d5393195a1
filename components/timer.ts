import { defineEvent, type Entity, type ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { notNegative } from './rules.ts';

/** Despawns its entity when `seconds` have counted down. It needs the `timers()` plugin. */
export const Lifetime = defineComponent(
  'Lifetime',
  { seconds: 'f64' },
  { seconds: 1 },
  { rules: { seconds: notNegative } },
);
export type Lifetime = ValueOf<typeof Lifetime>;

/**
 * Emits `TimerFired` when `seconds` have counted down. With `every` above 0 it then starts again from that;
 * otherwise it is removed, and with `despawn` so is its entity. It needs the `timers()` plugin.
 */
export const Timer = defineComponent(
  'Timer',
  { name: 'string', seconds: 'f64', every: 'f64', paused: 'bool', despawn: 'bool' },
  {},
  { rules: { seconds: notNegative, every: notNegative } },
);
export type Timer = ValueOf<typeof Timer>;

/** Which timer has fired. The entity may be dead by now. */
export interface TimerFired {
  readonly entity: Entity;
  readonly name: string;
}

/** A `Timer` has run out. */
export const TimerFired = defineEvent<TimerFired>('TimerFired');

/** As `TimerFired`, for the timer of a `Local` entity: it stays out of saves and the hash. */
export const LocalTimerFired = defineEvent<TimerFired>('LocalTimerFired', { local: true });
