import type { Plugin, PluginContext, Runtime } from '../../../src/index.ts';

export function checkRules(plugins: readonly Plugin[], caller: string): readonly Plugin[] {
  if (Array.isArray(plugins)) return plugins;
  throw new TypeError(`${caller}() needs the plugins of the simulation: ${caller}({ protocol, plugins }).`);
}

/** Adds the simulation's plugins to a game, until its controller is removed. Returns a function that removes them sooner. */
export async function addRules(
  game: Runtime,
  plugins: readonly Plugin[],
  onDestroy: PluginContext['onDestroy'],
): Promise<() => Promise<void>> {
  const installed: string[] = [];
  let takingDown: Promise<void> | undefined;
  const takeDown = async (): Promise<void> => {
    for (const name of installed.toReversed()) await game.removePlugin(name);
  };
  const remove = (): Promise<void> => {
    takingDown ??= takeDown();
    return takingDown;
  };
  onDestroy(remove);
  for (const plugin of plugins) {
    await game.addPlugin(plugin);
    installed.push(plugin.name);
  }
  return remove;
}
