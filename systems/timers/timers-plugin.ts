import { Lifetime, LocalTimerFired, Timer, TimerFired } from '../../components/index.ts';
import { Local, type Plugin, Priority, type Query, type World } from '../../src/index.ts';

/** After every system of the game, so that a timer counts the step it was set in, whoever set it. */
const PRIORITY = Priority.UTILITY - 1000;

/** In steps. Without it, 0.1 + 0.2 seconds would last 19 steps. */
const ROUNDING = 1e-4;

/** What is left after one more step. It is worked out in whole steps, so no error builds up. */
const countDown = (seconds: number, stepRate: number): number =>
  (Math.ceil(seconds * stepRate - ROUNDING) - 1) / stepRate;

function runTimers(world: World, { slots }: Query, stepRate: number): void {
  if (slots.length === 0) return;
  const { seconds, every, paused, despawn } = world.columns(Timer);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    if (paused[slot]) continue;
    seconds[slot] = countDown(seconds[slot], stepRate);
    if (seconds[slot] > 0) continue;
    const entity = world.entityAt(slot);
    const { name } = world.get(entity, Timer);
    world.emit(world.has(entity, Local) ? LocalTimerFired : TimerFired, { entity, name });
    if (every[slot] > 0) seconds[slot] = every[slot];
    else if (despawn[slot]) world.despawn(entity);
    else world.remove(entity, Timer);
  }
}

function runLifetimes(world: World, { slots }: Query, stepRate: number): void {
  if (slots.length === 0) return;
  const { seconds } = world.columns(Lifetime);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    seconds[slot] = countDown(seconds[slot], stepRate);
    if (!(seconds[slot] > 0)) world.despawn(world.entityAt(slot));
  }
}

/** Counts down each `Timer` and `Lifetime`, at the end of every step. Times are rounded up to whole steps. */
export function timers(): Plugin<'timers', void> {
  return {
    name: 'timers',
    setup({ game, world, ticker, addSystem }) {
      const [all, shared] = [[], [Local]].map((none) => ({
        timed: world.query({ all: [Timer], none }),
        mortal: world.query({ all: [Lifetime], none }),
      }));
      addSystem({
        name: 'timers',
        priority: PRIORITY,
        step() {
          // A rollback leaves Local entities alone, so they have lived through these steps already.
          const { timed, mortal } = game.isRerunning ? shared : all;
          runTimers(world, timed, ticker.stepRate);
          runLifetimes(world, mortal, ticker.stepRate);
        },
      });
    },
  };
}
