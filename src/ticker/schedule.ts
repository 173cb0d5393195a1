import { checkName } from '../world/components/schema.ts';
import { describe } from '../world/plain-data.ts';
import type { WorldState } from '../world/world-state.ts';
import {
  type FrameContext,
  Priority,
  type StepContext,
  type System,
  SystemError,
  type SystemStatus,
} from './system.ts';
import { rankAmongLast } from './system-order.ts';

/** A system's place on the schedule. */
export interface Entry extends SystemStatus {
  readonly once: boolean;
  enabled: boolean;
  stepMs: number;
  frameMs: number;
  isKnownAsync: boolean;
}

const isAsync = (method: unknown): boolean =>
  (method as object | undefined)?.constructor.name === 'AsyncFunction';

function warnOfAsync(entry: Entry): void {
  if (entry.isKnownAsync) return;
  entry.isKnownAsync = true;
  console.warn(
    `System "${entry.name}" is async, but nothing waits for a system, so what follows an await runs outside any ` +
      'step. Make it synchronous: start the work there, and pass its result back with game.send.',
  );
}

/** The systems in running order. */
export class Schedule {
  /** Replaced and never edited, so that a pass under way is not disturbed. */
  entries: readonly Entry[] = [];
  /** What systems have thrown and nobody has been told yet. */
  readonly failures: SystemError[] = [];
  /** For the sync test: called with the name of each system that has returned. */
  afterSystem: ((name: string) => void) | undefined = undefined;
  readonly #state: WorldState;
  readonly #reportLate: (error: SystemError) => void;

  /** `reportLate` gets what an async system throws, which comes after its step has ended. */
  constructor(state: WorldState, reportLate: (error: SystemError) => void) {
    this.#state = state;
    this.#reportLate = reportLate;
  }

  add(system: System, once: boolean): () => void {
    checkName(system?.name, 'a system');
    const { name, priority = Priority.NORMAL, step, frame } = system;
    if (typeof priority !== 'number' || Number.isNaN(priority)) {
      throw new TypeError(`System "${name}" has the priority ${describe(priority)}; give it a number.`);
    }
    if (typeof (step ?? frame) !== 'function') {
      throw new TypeError(`System "${name}" has nothing to run; give it a step or a frame method.`);
    }
    if (this.entries.some((other) => other.system === system)) {
      throw new Error(`System "${name}" is on the ticker already; remove it first.`);
    }
    const entry = { system, name, priority, once, enabled: true, stepMs: 0, frameMs: 0, isKnownAsync: false };
    if (isAsync(step) || isAsync(frame)) warnOfAsync(entry);
    const rank = rankAmongLast(name, priority);
    const next = this.entries.findIndex(
      (other) => other.priority < priority || (rank >= 0 && rankAmongLast(other.name, other.priority) > rank),
    );
    this.entries = this.entries.toSpliced(next < 0 ? this.entries.length : next, 0, entry);
    return () => this.remove(entry);
  }

  remove(entry: Entry): void {
    entry.enabled = false;
    this.entries = this.entries.filter((other) => other !== entry);
  }

  /** Runs every system for one step or frame. One that throws does not keep the rest from running. */
  run(kind: 'step', context: StepContext): void;
  run(kind: 'frame', context: FrameContext): void;
  run(kind: 'step' | 'frame', context: StepContext | FrameContext): void {
    const state = this.#state;
    const { phase } = state;
    const outerKind = phase.kind;
    const outerSystem = phase.system;
    phase.kind = kind;
    let start = performance.now();
    const { entries } = this;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      const { system } = entry;
      const method = kind === 'step' ? system.step : system.frame;
      if (!entry.enabled || !method) continue;
      if (entry.once) this.remove(entry);
      phase.system = entry.name;
      phase.depth++;
      phase.handovers++;
      try {
        const result: unknown = method.call(system, context as StepContext & FrameContext);
        if (result instanceof Promise) this.#follow(entry, result);
      } catch (cause) {
        this.failures.push(new SystemError(entry.name, state.tick, cause));
      }
      state.storage.allocator.wake();
      phase.handovers++;
      state.hooks?.afterSystem();
      this.afterSystem?.(entry.name);
      phase.system = outerSystem;
      if (--phase.depth === 0) phase.turn++;
      const end = performance.now();
      if (kind === 'step') entry.stepMs = end - start;
      else entry.frameMs = end - start;
      start = end;
    }
    phase.kind = outerKind;
  }

  /** Left alone, a rejection would go unhandled, which ends a Node process. */
  #follow(entry: Entry, result: Promise<unknown>): void {
    const { tick } = this.#state;
    warnOfAsync(entry);
    result.catch((cause) => this.#reportLate(new SystemError(entry.name, tick, cause)));
  }
}
