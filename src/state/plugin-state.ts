import type { Command } from '../world/messages/command.ts';
import { copyPlain } from '../world/plain-data.ts';

/**
 * How a plugin takes part in checkpoints and saves. Components and resources need none of this; it is for what
 * a plugin derives from them, such as an engine's bodies. `rollback` and `load` run once the world is restored.
 */
export interface PluginState<Kept = unknown> {
  /**
   * Returns whatever `rollback` will need. It stays in memory, and may be rolled back to many times. `spare` is
   * an earlier result that nobody will roll back to again, so its memory may be written over.
   */
  checkpoint?(spare?: Kept): Kept;
  /** Without it, or for a checkpoint older than the plugin, `load` is called with no data. */
  rollback?(kept: Kept): void;
  /** Returns plain data to be written into a save. */
  save?(): unknown;
  /**
   * Gets what `save` returned, or undefined. It comes from a file: check it, and ignore what does not fit. If it
   * throws, the save is refused and the game is rolled back to the moment before.
   */
  load?(saved: unknown): void;
  /** Returns, as plain data, what a replay from this moment must start with but a save leaves out. */
  conditions?(): unknown;
  /**
   * Gets ready for a replay, changing nothing: checks what `conditions` returned then (or undefined), loads all
   * that the replay's commands will need, and throws if it cannot be played. The function that it may return puts
   * the conditions in place at once; it is called before each load of the replay's save.
   */
  prepare?(
    conditions: unknown,
    commands: readonly Command[],
  ): (() => void) | undefined | Promise<(() => void) | undefined>;
}

/** What each plugin answers, by its name. Those with nothing to say are left out. */
export function askPlugins(
  states: ReadonlyMap<string, PluginState>,
  method: 'conditions' | 'save',
): Record<string, unknown> {
  const answers: Record<string, unknown> = {};
  for (const [name, state] of states) {
    const answer = state[method]?.();
    if (answer !== undefined) answers[name] = copyPlain(answer, `Plugin ${name}`);
  }
  return answers;
}
