import { FixedClock } from '../ticker/fixed-clock.ts';
import { Schedule } from '../ticker/schedule.ts';
import { type FrameContext, type StepContext, SystemError } from '../ticker/system.ts';
import type { World } from '../world/world.ts';
import type { WorldState } from '../world/world-state.ts';
import { Inbox } from './inbox.ts';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export type ErrorHandler = (error: SystemError) => void;

/** Runs steps and frames, by hand or from a driver, and passes on what systems throw. */
export class Loop {
  readonly schedule: Schedule;
  readonly clock: FixedClock;
  readonly inbox: Inbox = new Inbox();
  readonly #state: WorldState;
  readonly #onError: ErrorHandler | undefined;
  readonly #stepContext: Writable<StepContext>;
  readonly #frameContext: Writable<FrameContext>;
  /** The last message logged for each system, so that one failing at every step does not flood the console. */
  readonly #logged = new Map<string, string>();

  constructor(state: WorldState, world: World, stepRate: number, onError: ErrorHandler | undefined) {
    this.schedule = new Schedule(state);
    this.clock = new FixedClock(stepRate);
    this.#state = state;
    this.#onError = onError;
    this.#stepContext = { world, dt: 1 / stepRate, tick: 0 };
    this.#frameContext = { world, dt: 0, realDt: 0, alpha: 1 };
  }

  step(count: number): void {
    this.showLatest();
    for (let done = 0; done < count; done++) {
      this.#runStep();
      this.#report(true);
    }
  }

  rerun(count: number): void {
    const { phase } = this.#state;
    const wasRerunning = phase.isRerunning;
    phase.isRerunning = true;
    try {
      this.step(count);
    } finally {
      phase.isRerunning = wasRerunning;
    }
  }

  frame(time: number, isByHand: boolean): void {
    const { clock } = this;
    if (!clock.advance(time)) return;
    while (clock.takeStep()) {
      this.#runStep();
      if (this.#onError) this.#report(isByHand);
    }
    const context = this.#frameContext;
    context.dt = clock.dt;
    context.realDt = clock.realDt;
    context.alpha = clock.alpha;
    this.#state.beginFrame();
    this.schedule.run('frame', context);
    this.#report(isByHand);
  }

  /** Makes frames show the latest state, the frame under way included. */
  showLatest(): void {
    this.clock.showLatest();
    this.#frameContext.alpha = 1;
  }

  #runStep(): void {
    const state = this.#state;
    state.beginStep(this.inbox.take(state.tick, this.schedule.failures));
    this.#stepContext.tick = state.tick;
    this.schedule.run('step', this.#stepContext);
    state.endStep();
  }

  // Nothing is thrown into a driver: that would end a Pixi ticker, which may be somebody else's.
  #report(mayThrow: boolean): void {
    if (this.schedule.failures.length === 0) return;
    const unhandled: unknown[] = [];
    for (const error of this.schedule.failures.splice(0)) {
      try {
        if (this.#onError) this.#onError(error);
        else unhandled.push(error);
      } catch (thrown) {
        unhandled.push(thrown);
      }
    }
    const first = unhandled.splice(0, mayThrow ? 1 : 0);
    for (const error of unhandled) this.#log(error);
    if (first.length > 0) throw first[0];
  }

  #log(error: unknown): void {
    const { system, cause } = error instanceof SystemError ? error : { system: 'onError', cause: error };
    const message = String(cause);
    if (this.#logged.get(system) !== message) console.error(error);
    this.#logged.set(system, message);
  }
}
