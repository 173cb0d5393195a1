import { describe } from '../world/plain-data.ts';
import { checkName } from '../world/schema.ts';
import type { WorldState } from '../world/world-state.ts';
import { type FrameContext, Priority, type StepContext, type System, SystemError } from './system.ts';

export class Entry {
  readonly system: System;
  readonly name: string;
  readonly priority: number;
  readonly once: boolean;
  enabled = true;
  stepMs = 0;
  frameMs = 0;

  constructor(system: System, once: boolean) {
    checkName(system?.name, 'a system');
    const { name, priority = Priority.NORMAL, step, frame } = system;
    if (typeof priority !== 'number' || Number.isNaN(priority)) {
      throw new TypeError(`System "${name}" has the priority ${describe(priority)}; give it a number.`);
    }
    if (typeof (step ?? frame) !== 'function') {
      throw new TypeError(`System "${name}" has nothing to run; give it a step or a frame method.`);
    }
    this.system = system;
    this.name = name;
    this.priority = priority;
    this.once = once;
  }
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
    const entry = new Entry(system, once);
    if (this.entries.some((other) => other.system === system)) {
      throw new Error(`System "${entry.name}" is on the ticker already; remove it first.`);
    }
    const before = this.entries.findLastIndex(({ priority }) => priority >= entry.priority);
    this.entries = this.entries.toSpliced(before + 1, 0, entry);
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
    const outerKind = state.phase.kind;
    state.phase.kind = kind;
    let start = performance.now();
    for (const entry of this.entries) {
      const { system } = entry;
      if (!entry.enabled || !(kind === 'step' ? system.step : system.frame)) continue;
      if (entry.once) this.remove(entry);
      state.beginSystem();
      try {
        if (kind === 'step') system.step?.(context as StepContext);
        else system.frame?.(context as FrameContext);
      } catch (cause) {
        this.failures.push(new SystemError(entry.name, state.tick, cause));
      }
      state.endSystem();
      const end = performance.now();
      if (kind === 'step') entry.stepMs = end - start;
      else entry.frameMs = end - start;
      start = end;
    }
    state.phase.kind = outerKind;
  }
}
