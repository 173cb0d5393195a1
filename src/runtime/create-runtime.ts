import type { PluginApis } from './define-plugin.ts';
import { RunningGame, type RuntimeSettings } from './running-game.ts';
import type { Plugin, Runtime } from './runtime.ts';

/** The settings and plugins of a new runtime. */
export interface RuntimeOptions<P extends Plugin = Plugin> extends RuntimeSettings {
  /** Set up one after another, and taken down in reverse. */
  readonly plugins?: readonly P[];
  /** Aborting it destroys the runtime, even during start-up, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * Creates a game and sets up its plugins, each of which adds a property: `game.physics`, `game.render`.
 * If one fails, those before it are taken down again.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { motion } from 'bolide/motion';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [motion(), render({ width: 800, height: 600 })] });
 * game.start();
 * ```
 */
export async function createRuntime<P extends Plugin = never>(
  options: RuntimeOptions<P> = {},
): Promise<Runtime & PluginApis<P>> {
  const { plugins = [], signal } = options;
  const game: Runtime = new RunningGame(options);
  const destroy = (): Promise<void> => game.destroy().catch(console.error);
  try {
    if (signal) {
      await game.addPlugin({
        name: 'signal',
        setup: (own) => signal.addEventListener('abort', destroy, own),
      });
    }
    for (const plugin of plugins) {
      signal?.throwIfAborted();
      await game.addPlugin(plugin);
    }
    signal?.throwIfAborted();
  } catch (error) {
    const reason = signal?.aborted ? signal.reason : error;
    await destroy();
    throw reason;
  }
  return game as Runtime & PluginApis<P>;
}
