import { copyPlain } from '../world/plain-data.ts';
import type { PluginState } from './plugin.ts';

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
