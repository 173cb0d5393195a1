import type { PluginState } from '../runtime/plugin.ts';
import { copyPlain, describe } from '../world/plain-data.ts';
import type { WorldState } from '../world/world-state.ts';
import { hashState } from './hash.ts';
import { restore } from './restore.ts';
import { describeWorld, type SaveData } from './save-data.ts';
import { refuse } from './save-error.ts';
import { decodeSave, encodeSave } from './save-file.ts';
import { type Snapshot, takeSnapshot } from './snapshot.ts';
import { snapshotOfSave } from './snapshot-of-save.ts';

/** How a game marks its saves, and opens its older ones. */
export interface SaveOptions {
  /** The game's name. It is written into saves, and one with another name is refused. */
  readonly name?: string;
  /** The version of the game's own data, 1 by default. Raise it with each change that needs `migrate`. */
  readonly version?: number;
  /** Edits a save of an earlier `version` before it is loaded. A new component or field needs no migration. */
  readonly migrate?: (save: SaveData) => void;
}

/** A moment of one runtime, kept in memory. */
export interface Checkpoint {
  readonly tick: number;
}

interface Moment {
  readonly snapshot: Snapshot;
  readonly kept: ReadonlyMap<PluginState, unknown>;
}

/** Takes and restores the state of a world and its plugins. */
export class Keeper {
  readonly #state: WorldState;
  readonly #plugins: ReadonlyMap<string, PluginState>;
  readonly #name: string;
  readonly #version: number;
  readonly #migrate: SaveOptions['migrate'];
  readonly #moments = new WeakMap<Checkpoint, Moment>();

  constructor(state: WorldState, plugins: ReadonlyMap<string, PluginState>, options: SaveOptions) {
    const { name = '', version = 1, migrate } = options;
    if (typeof name !== 'string' || !Number.isSafeInteger(version) || version < 0) {
      throw new TypeError(
        `The game is ${describe(name)}, version ${describe(version)}; give a string and a whole number.`,
      );
    }
    this.#state = state;
    this.#plugins = plugins;
    this.#name = name;
    this.#version = version;
    this.#migrate = migrate;
  }

  hash(): string {
    return hashState(this.#state);
  }

  checkpoint(): Checkpoint {
    const checkpoint = Object.freeze({ tick: this.#state.tick });
    const kept = new Map([...this.#plugins.values()].map((plugin) => [plugin, plugin.checkpoint?.()]));
    this.#moments.set(checkpoint, { snapshot: takeSnapshot(this.#state), kept });
    return checkpoint;
  }

  rollback(checkpoint: Checkpoint): void {
    const moment = this.#moments.get(checkpoint);
    if (!moment)
      throw new Error('That is no checkpoint of this runtime; move a game to another with save and load.');
    restore(this.#state, moment.snapshot);
    for (const plugin of this.#plugins.values()) {
      if (plugin.rollback && moment.kept.has(plugin)) plugin.rollback(moment.kept.get(plugin));
      else plugin.load?.(undefined);
    }
  }

  save(): Uint8Array {
    const plugins: SaveData['plugins'] = {};
    for (const [name, plugin] of this.#plugins) {
      const saved = plugin.save?.();
      if (saved !== undefined) plugins[name] = copyPlain(saved, `Plugin ${name}`);
    }
    return encodeSave({ name: this.#name, version: this.#version, ...describeWorld(this.#state), plugins });
  }

  load(bytes: Uint8Array): void {
    const save = decodeSave(bytes);
    if (save.name !== this.#name) {
      refuse(`it is from the game ${describe(save.name)} and this is ${describe(this.#name)}; open it there`);
    }
    if (save.version > this.#version) {
      refuse(`it is from version ${save.version} of the game and this is ${this.#version}; update the game`);
    }
    if (save.version < this.#version) this.#migrate?.(save);
    restore(this.#state, snapshotOfSave(save, this.#state));
    for (const [name, plugin] of this.#plugins) plugin.load?.(save.plugins[name]);
  }
}
