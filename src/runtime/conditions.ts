import type { Command } from '../world/command.ts';
import { copyPlain } from '../world/plain-data.ts';
import type { PluginState } from './plugin.ts';

/** By plugin name: what an exact re-run depends on that no save holds, such as the physics engine. Plain data. */
export type Conditions = Readonly<Record<string, unknown>>;

type States = ReadonlyMap<string, PluginState>;

/** What each plugin answers, by its name. Those with nothing to say are left out. */
export function askPlugins(states: States, method: 'conditions' | 'save'): Record<string, unknown> {
  const answers: Record<string, unknown> = {};
  for (const [name, state] of states) {
    const answer = state[method]?.();
    if (answer !== undefined) answers[name] = copyPlain(answer, `Plugin ${name}`);
  }
  return answers;
}

export async function prepare(
  states: States,
  conditions: Conditions,
  commands: readonly Command[],
): Promise<() => void> {
  for (const name of Object.keys(conditions)) {
    if (!states.get(name)?.prepare) throw new Error(`It needs the plugin "${name}"; add that to plugins.`);
  }
  const changes: ((() => void) | undefined)[] = [];
  for (const [name, state] of states) changes.push(await state.prepare?.(conditions[name], commands));
  return () => {
    for (const change of changes) change?.();
  };
}
