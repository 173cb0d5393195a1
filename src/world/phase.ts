/** Decides which of a step's events and sounds reach the player, in a game whose steps may run more than once. */
export interface EffectFilter {
  /**
   * Calls `play` now, later or never. `kind` is an event type or a sound, and `detail` tells two of one kind apart.
   * Returns what `play` has returned, if it has been called for this effect. With `isUrgent` it is never put off.
   */
  offer<Result>(kind: object, detail: unknown, play: () => Result, isUrgent?: boolean): Result | undefined;
  /** The running system has read `game.isRerunning`, so it may leave its effects out of a re-run. */
  noteGuard(): void;
}

/** What the runtime is doing, which decides what queries and event lists answer. */
export class Phase {
  kind: 'step' | 'frame' | 'idle' = 'idle';
  /** Whether the steps under way are being re-run or skipped through. */
  isRerunning = false;
  /** Whether a rollback and its re-run will end at the moment that is on screen, so that the view should go on as it was. */
  isCorrecting = false;
  /** Set while such a game runs a step. */
  effects: EffectFilter | undefined = undefined;
  /** The name of the innermost running system. */
  system: string | undefined = undefined;
  /** How many systems are running: more than one when a frame system steps the game. */
  depth = 0;
  /** Counts the times that the outermost system has returned. */
  turn = 0;
  /** Counts the times that any system has begun or returned. */
  handovers = 0;
  /** For `checks`: called when the slots of a query are handed out. */
  onSlots: ((query: object) => void) | undefined = undefined;
}
