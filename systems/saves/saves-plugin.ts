import type { Plugin, PluginContext } from '../../src/index.ts';
import { browserStore, databaseOf, isBrowserStore } from './browser/browser-store.ts';
import { CallQueue } from './call-queue.ts';
import { memoryStore } from './memory-store.ts';
import { saveName } from './save-name.ts';
import { type SaveInfo, type SaveStore, SaveStoreError, storeFailure } from './save-store.ts';

/** Options of the `saves` plugin. */
export interface SavesOptions {
  /** The default is `browserStore()` in a browser and `memoryStore()` in Node. */
  readonly store?: SaveStore;
}

/** `game.saves`. Calls take effect in the order they were made, awaited or not. */
export interface SavesApi {
  /** Keeps the game as it is now under a name, in place of any earlier save of that name. */
  save(name: string): Promise<SaveInfo>;
  /** Replaces the game with a save. If that is missing or refused, nothing has changed. */
  load(name: string): Promise<void>;
  /** Whether there is a save of that name. */
  has(name: string): Promise<boolean>;
  /** This game's saves, newest first. */
  list(): Promise<SaveInfo[]>;
  /** Deletes a save, if there is one of that name. */
  delete(name: string): Promise<void>;
}

/** A page never falls back on memory: its player would be told of saves that vanish with the tab. */
const defaultStore = (): SaveStore =>
  'indexedDB' in globalThis || 'document' in globalThis ? browserStore() : memoryStore();

const newestFirst = (a: SaveInfo, b: SaveInfo): number => b.time - a.time || (a.name < b.name ? -1 : 1);

/** Makes every failure of a store, a user's own too, a `SaveStoreError`. */
async function ask<Result>(request: () => Promise<Result>): Promise<Result> {
  try {
    return await request();
  } catch (error) {
    throw error instanceof SaveStoreError ? error : storeFailure(error);
  }
}

/**
 * Saves kept by name, as `game.saves`. Games are kept apart by the `name` given to `createRuntime`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { saves } from 'bolide/saves';
 *
 * const game = await createRuntime({ name: 'my-game', plugins: [saves()] });
 * if (await game.saves.has('auto')) await game.saves.load('auto');
 * addEventListener('pagehide', () => game.saves.save('auto'));
 * ```
 */
export function saves(options: SavesOptions = {}): Plugin<'saves', SavesApi> {
  return { name: 'saves', options, setup: (context) => setUp(context, options.store ?? defaultStore()) };
}

async function setUp({ game, signal, onDestroy }: PluginContext, store: SaveStore): Promise<SavesApi> {
  const connection = isBrowserStore(store) ? databaseOf(game.name).connection : undefined;
  const queue = new CallQueue(connection !== undefined);
  let loadsWaiting = 0;
  let latestTime = 0;
  // A save made just before the game ends is still written.
  onDestroy(() => queue.idle.then(() => connection?.release()));
  await connection?.retain();

  function inTurn<Result>(call: () => Promise<Result>, blocksLater = false): Promise<Result> {
    if (signal.aborted) throw new Error('game.saves was used after its plugin was taken down.');
    return queue.add(call, blocksLater);
  }

  function capture(name: string): { info: SaveInfo; bytes: Uint8Array } {
    const bytes = game.save();
    // Two saves in one millisecond still list in order.
    latestTime = Math.max(Date.now(), latestTime + 1);
    return { info: { name, time: latestTime, tick: game.tick, size: bytes.length }, bytes };
  }

  return {
    async save(given) {
      const name = saveName(given);
      // The game runs on while the store is busy, so it is captured now, unless a load must come first.
      const captured = loadsWaiting === 0 ? capture(name) : undefined;
      return inTurn(async () => {
        const { info, bytes } = captured ?? capture(name);
        await ask(() => store.write(game.name, info, bytes));
        return info;
      });
    },
    async load(given) {
      const name = saveName(given);
      const loaded = inTurn(async () => {
        try {
          const bytes = await ask(() => store.read(game.name, name));
          if (!bytes)
            throw new SaveStoreError('missing', `There is no save named "${name}"; save one first.`);
          game.load(bytes);
        } finally {
          loadsWaiting--;
        }
      }, true);
      loadsWaiting++;
      return loaded;
    },
    async has(given) {
      const name = saveName(given);
      return inTurn(async () => (await ask(() => store.list(game.name))).some((info) => info.name === name));
    },
    async list() {
      return inTurn(async () => (await ask(() => store.list(game.name))).toSorted(newestFirst));
    },
    async delete(given) {
      const name = saveName(given);
      return inTurn(() => ask(() => store.delete(game.name, name)));
    },
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    saves: SavesApi;
  }
}
