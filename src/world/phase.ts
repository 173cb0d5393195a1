/** What the runtime is doing, which decides what queries and event lists answer. */
export class Phase {
  kind: 'step' | 'frame' | 'idle' = 'idle';
  /** Whether the steps under way are being re-run or skipped through. */
  isRerunning = false;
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
