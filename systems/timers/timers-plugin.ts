import { Lifetime, LocalTimerFired, Timer, TimerFired } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { Local, type Plugin, type PluginContext, type Query } from '../../src/index.ts';
import { storeOf } from '../../src/plugin-kit/index.ts';
import type { ScenesApi } from '../scenes/index.ts';

/** In steps. Without it, 0.1 + 0.2 seconds would last 19 steps. */
const ROUNDING = 1e-4;

/** The most times that one timer fires in a step. */
const MAX_FIRINGS = 256;

/** What is left after one more step. It is worked out in whole steps, so no error builds up. */
const countDown = (seconds: number, stepRate: number): number =>
  (Math.ceil(seconds * stepRate - ROUNDING) - 1) / stepRate;

/** Whether a period is no whole number of steps, so that each firing must carry its remainder over to the next. */
function hasRemainder(period: number, stepRate: number): boolean {
  const steps = period * stepRate;
  return steps > 0 && (steps < 0.5 || Math.abs(steps - Math.round(steps)) > ROUNDING);
}

function timerRunner({ world, ticker: { stepRate }, findPlugin }: PluginContext): (query: Query) => void {
  const store = storeOf(world, Timer);
  return ({ slots }) => {
    const { seconds, every, paused, despawn } = store.columns;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (paused[slot]) continue;
      const period = every[slot];
      const isExact = hasRemainder(period, stepRate);
      const left = isExact ? (seconds[slot] * stepRate - 1) / stepRate : countDown(seconds[slot], stepRate);
      seconds[slot] = left;
      store.markChanged(slot);
      const overdue = ROUNDING / stepRate - left;
      if (overdue < 0) continue;
      const entity = world.entityAt(slot);
      // The systems of a paused scene would miss the event, so the timer waits at its last step.
      if (findPlugin<ScenesApi>('scenes')?.isPaused(entity)) {
        seconds[slot] = 1 / stepRate;
        continue;
      }
      const { name } = world.get(entity, Timer);
      const firings = isExact ? Math.floor(overdue / period) + 1 : 1;
      const event = world.has(entity, Local) ? LocalTimerFired : TimerFired;
      for (let count = Math.min(firings, MAX_FIRINGS); count > 0; count--)
        world.emit(event, { entity, name });
      if (period > 0) seconds[slot] = isExact && firings <= MAX_FIRINGS ? left + firings * period : period;
      else if (despawn[slot]) world.despawn(entity);
      else world.remove(entity, Timer);
    }
  };
}

function lifetimeRunner({ world, ticker: { stepRate } }: PluginContext): (query: Query) => void {
  const store = storeOf(world, Lifetime);
  return (query) => {
    const { slots } = query;
    const { seconds } = store.columns;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const left = countDown(seconds[slot], stepRate);
      seconds[slot] = left;
      if (!(left > 0)) world.despawn(world.entityAt(slot));
    }
    store.markAllChanged(query);
  };
}

/** Counts down each `Timer` and `Lifetime`, at the end of every step. */
export function timers(): Plugin<'timers', void> {
  return {
    name: 'timers',
    setup(context) {
      const { game, world, addSystem } = context;
      const [all, shared] = [[], [Local]].map((none) => ({
        timed: world.query({ all: [Timer], none }),
        mortal: world.query({ all: [Lifetime], none }),
      }));
      const runTimers = timerRunner(context);
      const runLifetimes = lifetimeRunner(context);
      addSystem({
        ...builtIn('timers'),
        step() {
          // A rollback leaves Local entities alone, so they have lived through these steps already.
          const { timed, mortal } = game.isRerunning ? shared : all;
          if (timed.size > 0) runTimers(timed);
          if (mortal.size > 0) runLifetimes(mortal);
        },
      });
    },
  };
}
