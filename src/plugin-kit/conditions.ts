import { pluginStatesOf } from '../runtime/running-game.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { askPlugins } from '../state/plugin-state.ts';
import type { Command } from '../world/messages/command.ts';

/** By plugin name: what an exact re-run depends on that no save holds, such as the physics engine. Plain data. */
export type Conditions = Readonly<Record<string, unknown>>;

/** For recorders: what the plugins need, beside a save, to repeat the game exactly from this moment. */
export const conditionsOf = (game: Runtime): Conditions => askPlugins(pluginStatesOf(game), 'conditions');

/**
 * For players of recordings: lets the plugins load what these conditions and commands need, or rejects. Nothing
 * changes until the returned function is called, between steps and just before the recording's save is loaded.
 */
export async function prepareFor(
  game: Runtime,
  conditions: Conditions,
  commands: readonly Command[],
): Promise<() => void> {
  const states = pluginStatesOf(game);
  for (const name of Object.keys(conditions)) {
    if (!states.get(name)?.prepare) throw new Error(`It needs the plugin "${name}"; add that to plugins.`);
  }
  const changes: ((() => void) | undefined)[] = [];
  for (const [name, state] of states) changes.push(await state.prepare?.(conditions[name], commands));
  return () => {
    for (const change of changes) change?.();
  };
}
