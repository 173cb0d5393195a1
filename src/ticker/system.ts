import { defineEvent, type EventType } from '../world/messages/event.ts';
import type { World } from '../world/world.ts';

/** The usual places in the running order, the same as Pixi's. Higher runs first; any number will do. */
export const Priority = { INTERACTION: 50, HIGH: 25, NORMAL: 0, LOW: -25, UTILITY: -50 } as const;

/**
 * A frame came more than `ticker.maxCatchUp` after the one before, so the clock gave up on the rest: these `seconds`
 * of real time. It happens after a stall, or on return to a hidden tab. Read it in a frame.
 */
export const TimeDropped: EventType<{ readonly seconds: number }> = defineEvent('bolide: time dropped', {
  local: true,
});

/** What a system knows during a fixed step. The object is reused: do not keep it. */
export interface StepContext {
  readonly world: World;
  /** The length of a step, in seconds. It never changes. */
  readonly dt: number;
  /** How many steps came before this one. */
  readonly tick: number;
}

/** What a system knows during a drawn frame. The object is reused: do not keep it. */
export interface FrameContext {
  readonly world: World;
  /** Game time since the last frame, in seconds: it follows `speed`, and is 0 while paused. */
  readonly dt: number;
  /** Real time since the last frame, in seconds. */
  readonly realDt: number;
  /** Where the frame falls between the last two steps: 0 is the earlier and 1 the later. */
  readonly alpha: number;
}

/** Named work for the ticker. It may be an instance of a class: its methods keep their `this`. */
export interface System {
  readonly name: string;
  /**
   * Higher runs first, and ties run in the order of adding. The default is `Priority.NORMAL`. `priorityBefore` and
   * `priorityAfter` give the place next to a built-in system.
   */
  readonly priority?: number;
  /** Runs once for each fixed step. This is the simulation. */
  step?(context: StepContext): void;
  /** Runs once for each drawn frame, after that frame's steps. */
  frame?(context: FrameContext): void;
}

/** A system as the ticker sees it. */
export interface SystemStatus {
  readonly system: System;
  readonly name: string;
  readonly priority: number;
  readonly enabled: boolean;
  /** How long its latest step took, in milliseconds. */
  readonly stepMs: number;
  /** How long its latest frame took, in milliseconds. */
  readonly frameMs: number;
}

/** What a system threw, which is the `cause`, with the system's name and the tick. */
export class SystemError extends Error {
  override readonly name = 'SystemError';
  readonly system: string;
  readonly tick: number;

  constructor(system: string, tick: number, cause: unknown) {
    super(`System "${system}" failed at tick ${tick}: ${cause instanceof Error ? cause.message : cause}`, {
      cause,
    });
    this.system = system;
    this.tick = tick;
  }
}
