import { equalsPlain } from '../../../src/for-plugins.ts';
import type { Command, Runtime } from '../../../src/index.ts';
import type { StateMessage } from '../protocol/rollback-messages.ts';
import { CommandLog } from './command-log.ts';
import type { Corrector, Moment } from './corrector.ts';
import type { Smoothing } from './smoothing.ts';

/** New steps between two checkpoints. One costs as much as several steps, so it is cheaper to re-run a few more. */
const CHECKPOINT_EVERY = 4;

/** What a timeline works with, and what it tells. */
export interface TimelineContext {
  readonly game: Runtime;
  readonly corrector: Corrector;
  readonly smoothing: Smoothing;
  /** The game has been rolled back by this many steps. */
  onRollback(depth: number): void;
  /** No correction will go back further than this. */
  onConfirm(base: Moment): void;
  /** The hash before a confirmed step is not the host's. Nothing more is compared until the host's state comes. */
  onMismatch(): void;
  /** The host's state is about to replace this client's, which differed from it at the tick `since`. */
  onRepair(hostSave: Uint8Array, since: number): void;
}

/** One connection's steps: those that the host has confirmed, and the guessed ones that lead from there to the present. */
export class Timeline {
  readonly log: CommandLog;
  /** The next step to run. */
  present: number;
  readonly #context: TimelineContext;
  readonly #hashEvery: number;
  /** In order. The first is confirmed. */
  readonly #moments: Moment[] = [];
  readonly #spares: Moment[] = [];
  /** By step, from the first moment on: the commands that it last ran with, and the hashes from before it. */
  readonly #ran = new Map<number, readonly Command[]>();
  readonly #hashes = new Map<number, string>();
  readonly #hostHashes = new Map<number, string>();
  /** The host's saves that have yet to be loaded, by the step that they come before. */
  readonly #saves = new Map<number, Uint8Array>();
  #stepsSinceCheckpoint = 0;
  #checkedRevision = -1;
  #mismatchTick: number | undefined;
  #isDisturbed = false;

  /** Loads the host's state, or throws. `before` is the last moment that this client was sure of. */
  constructor(context: TimelineContext, before: Moment, { step, save, terms }: StateMessage) {
    const { corrector, smoothing } = context;
    this.#context = context;
    this.#hashEvery = terms.hashEvery;
    this.log = new CommandLog(step);
    this.present = step;
    // What an earlier connection had guessed is void, and the view is carried over as in any correction.
    corrector.correct(before, () => corrector.load(save));
    smoothing.clear();
    this.#spares.push(before);
    this.#remember(step);
    context.onConfirm(this.base);
  }

  /** The latest moment that is confirmed. */
  get base(): Moment {
    return this.#moments[0];
  }

  /** Takes in the host's next steps. `hash` is for the one of them that has one. */
  hearSteps(steps: readonly (readonly Command[])[], played: number, hash: string | undefined): void {
    if (hash) this.#hostHashes.set(Math.ceil(this.log.confirmed / this.#hashEvery) * this.#hashEvery, hash);
    this.log.confirm(steps, played);
  }

  /** Takes in the host's state after the steps that it has sent. */
  hearState(save: Uint8Array): void {
    this.#saves.set(this.log.confirmed, save);
  }

  /** Somebody else has rolled the game back. */
  disturb(): void {
    this.#isDisturbed = true;
  }

  /** Corrects the past if it needs that, and runs one new step. */
  advance(): void {
    this.#reconcile();
    if (this.#stepsSinceCheckpoint >= CHECKPOINT_EVERY) this.#remember(this.present);
    this.#stepsSinceCheckpoint++;
    this.#run(this.present++);
    this.#confirm();
  }

  /** For a time without new steps: corrects the past, and confirms all that can be. */
  rest(): void {
    const known = Math.min(this.log.confirmed, this.present);
    const wrong = this.#firstWrong() ?? (this.base.step < known ? known : undefined);
    if (wrong === undefined) return;
    this.#correct(wrong, this.present);
    this.#context.smoothing.clear();
    this.#confirm();
  }

  /** Goes to the last confirmed step, forwards or back. With `isQuiet`, the steps on the way have no effects. */
  jumpToConfirmed(isQuiet: boolean): void {
    const { confirmed } = this.log;
    const wrong = Math.min(this.#firstWrong() ?? this.present, confirmed);
    this.#context.smoothing.clear();
    const from = this.#dropMomentsAfter(wrong);
    this.#context.corrector.correct(
      from,
      () => this.#rerun(from, confirmed),
      isQuiet ? this.present : Infinity,
    );
    this.present = confirmed;
    this.#confirm();
  }

  #reconcile(): void {
    const wrong = this.#firstWrong();
    if (wrong !== undefined) this.#correct(wrong, this.present);
  }

  /** The first step up to the present whose commands, or whose starting state, are no longer right. */
  #firstWrong(): number | undefined {
    const { log, present } = this;
    const first = this.base.step;
    if (this.#isDisturbed) return first;
    if (log.revision === this.#checkedRevision && this.#saves.size === 0) return undefined;
    this.#checkedRevision = log.revision;
    for (let step = first; step <= present; step++) {
      if (this.#saves.has(step)) return step;
      if (step < present && !equalsPlain(log.commandsAt(step), this.#ran.get(step))) return step;
    }
    return undefined;
  }

  #correct(wrong: number, end: number): void {
    const { corrector, smoothing, onRollback } = this.#context;
    const from = this.#dropMomentsAfter(wrong);
    smoothing.around(() => corrector.correct(from, () => this.#rerun(from, end)));
    if (end > from.step) onRollback(end - from.step);
  }

  #rerun(from: Moment, end: number): void {
    const known = Math.min(this.log.confirmed, end);
    this.#isDisturbed = false;
    for (let step = from.step; step <= end; step++) {
      const hasLoaded = this.#loadIfDue(step);
      if (step === known && (step > from.step || hasLoaded)) this.#remember(step);
      if (step < end) this.#run(step);
    }
  }

  #loadIfDue(step: number): boolean {
    const save = this.#saves.get(step);
    if (!save) return false;
    this.#saves.delete(step);
    if (this.#mismatchTick !== undefined) this.#context.onRepair(save, this.#mismatchTick);
    this.#mismatchTick = undefined;
    for (const hashed of this.#hostHashes.keys()) if (hashed < step) this.#hostHashes.delete(hashed);
    this.#context.corrector.load(save);
    return true;
  }

  #run(step: number): void {
    const { game, corrector } = this.#context;
    if (step % this.#hashEvery === 0) this.#hashes.set(step, game.hash());
    const commands = this.log.commandsAt(step);
    this.#ran.set(step, commands);
    corrector.step(step, commands);
  }

  #remember(step: number): void {
    this.#stepsSinceCheckpoint = 0;
    this.#moments.push(this.#context.corrector.remember(step, this.#spares.pop()));
  }

  /** Returns the latest moment that is left. */
  #dropMomentsAfter(step: number): Moment {
    const last = this.#moments.findLastIndex((moment) => moment.step <= step);
    this.#spares.push(...this.#moments.splice(last + 1));
    return this.#moments[last];
  }

  /** Compares the hashes of confirmed steps, and lets go of what no correction can need. */
  #confirm(): void {
    const { game, onConfirm, onMismatch } = this.#context;
    for (const [step, hash] of this.#hostHashes) {
      if (step >= this.present) break;
      this.#hostHashes.delete(step);
      if (hash === this.#hashes.get(step) || this.#mismatchTick !== undefined) continue;
      this.#mismatchTick = game.tick - (this.present - step);
      onMismatch();
    }

    const base = this.#moments.findLastIndex(({ step }) => step <= this.log.confirmed);
    if (base <= 0) return;
    for (let step = this.base.step; step < this.#moments[base].step; step++) {
      this.log.forget(step);
      this.#ran.delete(step);
      this.#hashes.delete(step);
    }
    this.#spares.push(...this.#moments.splice(0, base));
    onConfirm(this.base);
  }
}
