import {
  internalsOf,
  type Loop,
  type Snapshot,
  type StateManager,
  stateOf,
  type WorldState,
} from '../../../src/for-plugins.ts';
import type { Checkpoint, Command, Runtime } from '../../../src/index.ts';
import { Decorations } from './decorations.ts';
import { EffectLedger } from './effect-ledger.ts';
import { holdFrameNews } from './frame-news.ts';
import { Newcomers } from './newcomers.ts';

/** A checkpoint from before a step. */
export interface Moment {
  readonly step: number;
  readonly checkpoint: Checkpoint;
}

/** Has `stepper` called in place of each of a game's steps. Returns a function that ends that. */
export function takeOverSteps(game: Runtime, stepper: (isByClock: boolean) => void): () => void {
  const { loop } = internalsOf(game);
  if (loop.stepper) throw new Error('rollback() and syncTest() both run the steps of a game; remove one.');
  loop.stepper = stepper;
  return () => {
    loop.stepper = undefined;
    loop.clock.pace = 1;
  };
}

/** Runs a game's steps, and corrects its past so that the view sees only the difference. */
export class Corrector {
  readonly ledger: EffectLedger;
  /** Whether a step or a correction is under way, so that a load or a rollback is not somebody else's. */
  isBusy = false;
  readonly #state: WorldState;
  readonly #loop: Loop;
  readonly #states: StateManager;
  readonly #decorations: Decorations;
  #hasLoaded = false;

  /** Whatever is in the world by now counts as the simulation's. */
  constructor(game: Runtime) {
    const { loop, states } = internalsOf(game);
    this.#loop = loop;
    this.#states = states;
    this.#state = stateOf(game.world);
    this.#decorations = new Decorations(game.world);
    this.ledger = new EffectLedger(this.#state, game.ticker.stepRate);
  }

  /** `spare` is one that is no longer needed. */
  remember(step: number, spare?: Moment): Moment {
    return { step, checkpoint: this.#states.checkpoint(spare?.checkpoint) };
  }

  snapshotAt({ checkpoint }: Moment): Snapshot {
    return this.#states.snapshotOf(checkpoint);
  }

  /** Runs one step. Within `correct`, it is a re-run. */
  step(step: number, commands: readonly Command[]): void {
    const { phase } = this.#state;
    const { isCorrecting } = phase;
    if (!isCorrecting) this.#decorations.noteChanges();
    this.ledger.step = step;
    phase.effects = this.ledger;
    this.isBusy = true;
    this.#loop.runStep(commands);
    this.isBusy = isCorrecting;
    phase.effects = undefined;
    if (!isCorrecting) this.#decorations.skipChanges();
  }

  /** Within `correct`: replaces the simulation with the host's. */
  load(save: Uint8Array): void {
    this.#hasLoaded = true;
    this.#states.load(save, true);
  }

  /** Rolls back to a moment, and has `rerun` bring the game to the present. Steps from `quietFrom` on have no effects. */
  correct(from: Moment, rerun: () => void, quietFrom = Infinity): Newcomers {
    const { phase, storage } = this.#state;
    const base = this.snapshotAt(from);
    const newcomers = new Newcomers(storage, base);
    const hasStayed = newcomers.hasStayed.bind(newcomers);
    this.#decorations.noteChanges();
    const restoreDecorations = this.#decorations.hold(base);
    const restoreNews = holdFrameNews(this.#state);
    this.ledger.reopen(from.step, (handle) => newcomers.isHandle(handle));

    const wasRerunning = phase.isRerunning;
    this.#hasLoaded = false;
    this.isBusy = phase.isCorrecting = phase.isRerunning = true;
    try {
      this.#states.rollback(from.checkpoint);
      rerun();
    } finally {
      this.isBusy = phase.isCorrecting = false;
      phase.isRerunning = wasRerunning;
      restoreDecorations(hasStayed, this.#hasLoaded);
      this.#decorations.skipChanges();
      restoreNews(hasStayed);
      this.ledger.settle(quietFrom);
    }
    return newcomers;
  }
}
