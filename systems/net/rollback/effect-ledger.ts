import type { EffectFilter, WorldState } from '../../../src/for-plugins.ts';
import { isIdentical, isSimilar } from './same-effect.ts';

/** An effect that a correction moves by more than this many seconds counts as another. */
const MAX_SHIFT = 0.25;

/** An event or a sound of one step. */
export interface Effect {
  readonly step: number;
  readonly kind: object;
  readonly detail: unknown;
  readonly system: string | undefined;
  /** What playing it returned. */
  result: unknown;
}

/**
 * Remembers the events and sounds of the steps that may yet be re-run, so that each reaches the player once. A re-run's
 * effects are matched with those that were played, and only the new ones are played.
 */
export class EffectLedger implements EffectFilter {
  /** The step that is running. */
  step = 0;
  readonly #phase: WorldState['phase'];
  readonly #maxShift: number;
  /** Those of the past as it now stands. */
  #standing: Effect[] = [];
  /** By kind: those that were played, and that the past now lacks. One may still come, a little later. */
  readonly #cancelled = new Map<object, Effect[]>();
  /** Those of the re-run under way that have no identical match. */
  #unmatched: { readonly effect: Effect; readonly play: () => unknown }[] = [];
  /** The systems that read `game.isRerunning`. */
  readonly #guarded = new Set<string | undefined>();
  #isNew = (_handle: number): boolean => false;

  constructor({ phase }: WorldState, stepRate: number) {
    this.#phase = phase;
    this.#maxShift = Math.ceil(MAX_SHIFT * stepRate);
  }

  offer<Result>(kind: object, detail: unknown, play: () => Result, isUrgent = false): Result | undefined {
    const effect: Effect = { step: this.step, kind, detail, system: this.#phase.system, result: undefined };
    this.#standing.push(effect);
    if (!this.#phase.isCorrecting || isUrgent) this.#playUnlessMatched(effect, play);
    else if (!this.#matchIdentical(effect)) this.#unmatched.push({ effect, play });
    return effect.result as Result | undefined;
  }

  noteGuard(): void {
    this.#guarded.add(this.#phase.system);
  }

  /** The steps from this one on are about to be re-run. `isNew` finds the handles that they give out. */
  reopen(step: number, isNew: (handle: number) => boolean): void {
    this.#isNew = isNew;
    for (const effect of this.#take((each) => each.step >= step)) {
      const others = this.#cancelled.get(effect.kind);
      if (others) others.push(effect);
      else this.#cancelled.set(effect.kind, [effect]);
    }
  }

  /** The re-run is over. Plays its new effects, but not those from the step `quietFrom` on. */
  settle(quietFrom: number): void {
    for (const { effect, play } of this.#unmatched.splice(0)) {
      if (effect.step < quietFrom) this.#playUnlessMatched(effect, play);
    }
    // What a guard has left out is not cancelled, so it must not silence the next one like it.
    this.#keepCancelled(
      ({ kind, system }) => Reflect.get(kind, 'local') === false || !this.#guarded.has(system),
    );
  }

  /** The steps before this one will not be re-run. Returns their effects. */
  close(step: number): Effect[] {
    this.#keepCancelled((effect) => effect.step + this.#maxShift >= step);
    return this.#take((effect) => effect.step < step);
  }

  #take(isTaken: (effect: Effect) => boolean): Effect[] {
    const taken = this.#standing.filter(isTaken);
    this.#standing = this.#standing.filter((effect) => !isTaken(effect));
    return taken;
  }

  #keepCancelled(isKept: (effect: Effect) => boolean): void {
    for (const [kind, effects] of this.#cancelled) {
      const kept = effects.filter(isKept);
      if (kept.length > 0) this.#cancelled.set(kind, kept);
      else this.#cancelled.delete(kind);
    }
  }

  #matchIdentical(effect: Effect): boolean {
    const played = this.#cancelled.get(effect.kind) ?? [];
    const at = played.findIndex(
      ({ step, detail }) => step === effect.step && isIdentical(detail, effect.detail),
    );
    if (at >= 0) effect.result = played.splice(at, 1)[0].result;
    return at >= 0;
  }

  #playUnlessMatched(effect: Effect, play: () => unknown): void {
    const played = this.#cancelled.get(effect.kind) ?? [];
    let best = -1;
    let bestShift = this.#maxShift + 1;
    for (const [at, { step, detail }] of played.entries()) {
      const shift = Math.abs(step - effect.step);
      if (shift >= bestShift || !isSimilar(detail, effect.detail, this.#isNew)) continue;
      best = at;
      bestShift = shift;
    }
    effect.result = best < 0 ? play() : played.splice(best, 1)[0].result;
  }
}
