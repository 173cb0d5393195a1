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

/** A system's place on the schedule. */
export interface Entry extends SystemStatus {
  readonly once: boolean;
  enabled: boolean;
  stepMs: number;
  frameMs: number;
}

/** The systems in running order. */
export class Schedule {
  /** Replaced and never edited, so that a pass under way is not disturbed. */
  entries: readonly Entry[] = [];
  /** What systems have thrown and nobody has been told yet. */
  readonly failures: SystemError[] = [];
  readonly #state: WorldState;

  constructor(state: WorldState) {
    this.#state = state;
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
    const entry = { system, name, priority, once, enabled: true, stepMs: 0, frameMs: 0 };
    this.entries = [...this.entries, entry].sort((a, b) => b.priority - a.priority);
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
    phase.kind = kind;
    let start = performance.now();
    const { entries } = this;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      const { system } = entry;
      if (!entry.enabled || !system[kind]) continue;
      if (entry.once) this.remove(entry);
      phase.depth++;
      phase.handovers++;
      try {
        system[kind]?.(context as StepContext & FrameContext);
      } catch (cause) {
        this.failures.push(new SystemError(entry.name, state.tick, cause));
      }
      state.storage.allocator.wake();
      phase.handovers++;
      if (--phase.depth === 0) phase.turn++;
      const end = performance.now();
      if (kind === 'step') entry.stepMs = end - start;
      else entry.frameMs = end - start;
      start = end;
    }
    phase.kind = outerKind;
  }
}
