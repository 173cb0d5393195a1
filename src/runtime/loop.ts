import { FixedClock } from '../ticker/fixed-clock.ts';
import { Schedule } from '../ticker/schedule.ts';
import { type FrameContext, type StepContext, SystemError, TimeDropped } from '../ticker/system.ts';
import type { Command } from '../world/messages/command.ts';
import type { World } from '../world/world.ts';
import type { WorldState } from '../world/world-state.ts';
import type { ErrorReporter } from './error-reporter.ts';
import { Inbox } from './inbox.ts';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Runs steps and frames, by hand or from a driver. */
export class Loop {
  readonly schedule: Schedule;
  readonly clock: FixedClock;
  readonly inbox: Inbox = new Inbox();
  /** Is called in place of each step that is due, and runs as many as it likes with `takeCommands` and `runStep`. */
  stepper: ((isByClock: boolean) => void) | undefined = undefined;
  /** Called after each step has ended. */
  readonly afterStep: Set<() => void> = new Set();
  readonly #state: WorldState;
  readonly #errors: ErrorReporter;
  readonly #stepContext: Writable<StepContext>;
  readonly #frameContext: Writable<FrameContext>;

  constructor(state: WorldState, world: World, stepRate: number, errors: ErrorReporter) {
    this.schedule = new Schedule(state, (error) => errors.report([error], false));
    this.clock = new FixedClock(stepRate);
    this.#state = state;
    this.#errors = errors;
    state.reportError = (name, cause) =>
      this.schedule.failures.push(new SystemError(name, state.tick, cause));
    this.#stepContext = { world, dt: 1 / stepRate, tick: 0 };
    this.#frameContext = { world, dt: 0, realDt: 0, alpha: 1 };
  }

  step(count: number): void {
    this.showLatest();
    for (let done = 0; done < count; done++) {
      this.#advance(false);
      this.report(true);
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
      this.#advance(true);
      if (this.#errors.hasHandler) this.report(isByHand);
    }
    if (clock.dropped > 0) this.#state.events.emit(TimeDropped, { seconds: clock.dropped });
    const context = this.#frameContext;
    context.dt = clock.dt;
    context.realDt = clock.realDt;
    context.alpha = clock.alpha;
    this.#state.hooks?.beforeSystems();
    this.#state.beginFrame();
    this.schedule.run('frame', context);
    this.#state.hooks?.afterFrame();
    this.report(isByHand);
  }

  /** Makes frames show the latest state, the frame under way included. */
  showLatest(): void {
    this.clock.showLatest();
    this.#frameContext.alpha = 1;
  }

  /** The commands for the next step, after all filters but those that run last. */
  takeCommands(): readonly Command[] {
    this.#state.hooks?.beforeSystems();
    return this.inbox.filter(this.inbox.drain(), false, this.#state.tick, this.schedule.failures);
  }

  runStep(commands: readonly Command[]): void {
    const state = this.#state;
    state.beginStep(this.inbox.filter(commands, true, state.tick, this.schedule.failures));
    this.#stepContext.tick = state.tick;
    this.schedule.run('step', this.#stepContext);
    state.endStep();
    if (this.afterStep.size > 0) for (const listener of [...this.afterStep]) listener();
  }

  // Nothing is thrown into a driver: that would end a Pixi ticker, which may be somebody else's.
  report(mayThrow: boolean): void {
    const { failures } = this.schedule;
    if (failures.length > 0) this.#errors.report(failures.splice(0), mayThrow);
  }

  #advance(isByClock: boolean): void {
    if (this.stepper) this.stepper(isByClock);
    else this.runStep(this.takeCommands());
  }
}
