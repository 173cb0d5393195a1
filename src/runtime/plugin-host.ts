import type { PluginState } from '../state/plugin-state.ts';
import { checkName } from '../world/components/schema.ts';
import type { Plugin, PluginContext, Runtime } from './runtime.ts';

interface Installation {
  readonly plugin: Plugin;
  readonly abort: AbortController;
  readonly cleanUps: (() => unknown)[];
  /** Settles, and never rejects, when set-up has ended one way or the other. */
  settled?: Promise<unknown>;
  /** Present, if only as undefined, once set-up has succeeded. */
  api?: unknown;
}

/** Sets plugins up and takes them down. */
export class PluginHost {
  /** By plugin name, in the order of set-up. */
  readonly states: Map<string, PluginState> = new Map();
  readonly #installed = new Map<string, Installation>();
  readonly #game: Runtime;

  constructor(game: Runtime) {
    this.#game = game;
  }

  get plugins(): Plugin[] {
    return Array.from(this.#installed.values(), ({ plugin }) => plugin);
  }

  async install<Api>(plugin: Plugin<string, Api>): Promise<Api> {
    this.#check(plugin);
    const { name } = plugin;
    const installation: Installation = { plugin, abort: new AbortController(), cleanUps: [] };
    this.#installed.set(name, installation);
    // Deferred, so that `settled` is in place before set-up can do anything that removes the plugin.
    const setUp = Promise.resolve().then(() => plugin.setup(this.#contextFor(name, installation)));
    installation.settled = setUp.catch(() => undefined);
    try {
      const api = await setUp;
      installation.abort.signal.throwIfAborted();
      installation.api = api;
      Object.defineProperty(this.#game, name, { value: api, enumerable: true, configurable: true });
      return api;
    } catch (error) {
      // The failure of set-up is the news; one of its clean-ups failing too must not hide it.
      if (!installation.abort.signal.aborted) await this.remove([name]).catch(console.error);
      throw error;
    }
  }

  /** Takes plugins down, last to first. Every clean-up runs, whatever the others throw. */
  async remove(names: readonly string[] = [...this.#installed.keys()]): Promise<void> {
    for (const name of names) this.#installed.get(name)?.abort.abort();
    const errors: unknown[] = [];
    for (const name of names.toReversed()) {
      const installation = this.#installed.get(name);
      if (!installation) continue;
      await installation.settled;
      this.states.delete(name);
      while (installation.cleanUps.length > 0) {
        try {
          await installation.cleanUps.pop()?.();
        } catch (error) {
          errors.push(error);
        }
      }
      this.#installed.delete(name);
      Reflect.deleteProperty(this.#game, name);
    }
    if (errors.length > 0)
      throw new AggregateError(errors, `A plugin failed to clean up: ${errors.join('; ')}`);
  }

  #check(plugin: Plugin): void {
    if (typeof plugin?.setup !== 'function') {
      throw new TypeError(
        'A plugin is an object with a name and a setup method; write motion(), not motion.',
      );
    }
    checkName(plugin.name, 'a plugin');
    if (this.#installed.has(plugin.name))
      throw new Error(`Plugin "${plugin.name}" is given twice; remove one.`);
    if (plugin.name in this.#game || plugin.name === 'then') {
      throw new Error(`Plugin "${plugin.name}" would hide game.${plugin.name}; give it another name.`);
    }
  }

  #contextFor(name: string, { abort, cleanUps }: Installation): PluginContext {
    const game = this.#game;
    // Systems go before any clean-up, so that none runs on what those have freed. They share one listener, since
    // Node warns of a leak at eleven.
    const removers = new Set<() => void>();
    abort.signal.addEventListener('abort', () => {
      for (const remove of removers) remove();
    });
    return {
      game,
      world: game.world,
      ticker: game.ticker,
      signal: abort.signal,
      addSystem: (system) => {
        const remove = game.ticker.add(system);
        if (abort.signal.aborted) remove();
        else removers.add(remove);
        return () => {
          removers.delete(remove);
          remove();
        };
      },
      onDestroy: (cleanUp) => void cleanUps.push(cleanUp),
      keepState: (state) => void this.states.set(name, state),
      findPlugin: <Api>(other: string) => this.#installed.get(other)?.api as Api | undefined,
      requirePlugin: <Api>(other: string) => {
        const needed = this.#installed.get(other);
        if (needed && 'api' in needed) return needed.api as Api;
        throw new Error(`Plugin "${name}" needs the plugin "${other}"; put that before it in plugins.`);
      },
    };
  }
}
