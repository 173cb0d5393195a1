import type { Plugin } from './runtime.ts';

/**
 * Returns the plugin as it is, with its name and interface inferred so that `game[name]` has a type.
 *
 * @example
 * ```ts
 * import { createRuntime, definePlugin } from 'bolide';
 *
 * const census = definePlugin({ name: 'census', setup: ({ world }) => ({ count: () => world.size }) });
 *
 * const game = await createRuntime({ plugins: [census] });
 * console.log(game.census.count());
 * ```
 */
export const definePlugin = <const Name extends string, Api>(plugin: Plugin<Name, Api>): Plugin<Name, Api> =>
  plugin;

type ApiOf<P extends Plugin> = Awaited<ReturnType<P['setup']>>;

/** The properties that a list of plugins gives a runtime. */
export type PluginApis<P extends Plugin> = {
  readonly [Each in P as string extends Each['name'] ? never : Each['name']]: ApiOf<Each>;
};
