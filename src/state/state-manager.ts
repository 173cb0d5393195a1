import { describe } from '../world/plain-data.ts';
import type { WorldState } from '../world/world-state.ts';
import { hashState } from './hash.ts';
import { askPlugins, type PluginState } from './plugin-state.ts';
import { restore } from './restore.ts';
import { describeWorld, type Identity, type SaveData } from './save-data.ts';
import { refuse, refuseOnError } from './save-error.ts';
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
export class StateManager {
  readonly #state: WorldState;
  readonly #plugins: ReadonlyMap<string, PluginState>;
  readonly #identity: Identity;
  readonly #migrate: SaveOptions['migrate'];
  readonly #moments = new WeakMap<Checkpoint, Moment>();

  constructor(
    state: WorldState,
    plugins: ReadonlyMap<string, PluginState>,
    identity: Identity,
    migrate: SaveOptions['migrate'],
  ) {
    this.#state = state;
    this.#plugins = plugins;
    this.#identity = identity;
    this.#migrate = migrate;
  }

  hash(): string {
    return hashState(this.#state);
  }

  checkpoint(spare?: Checkpoint): Checkpoint {
    const old = spare && this.#momentOf(spare);
    if (spare) this.#moments.delete(spare);
    const checkpoint = Object.freeze({ tick: this.#state.tick });
    this.#moments.set(checkpoint, this.#takeMoment(old));
    return checkpoint;
  }

  rollback(checkpoint: Checkpoint): void {
    const errors = this.#returnTo(this.#momentOf(checkpoint));
    if (errors.length > 0) throw errors[0];
  }

  /** The world as a checkpoint keeps it. */
  snapshotOf(checkpoint: Checkpoint): Snapshot {
    return this.#momentOf(checkpoint).snapshot;
  }

  save(): Uint8Array<ArrayBuffer> {
    const plugins = askPlugins(this.#plugins, 'save');
    return encodeSave({ ...this.#identity, ...describeWorld(this.#state), plugins });
  }

  /** With `isFromHost`, the save's name and version do not count: the protocol has said that it is of this game. */
  load(bytes: Uint8Array | ArrayBuffer, isFromHost = false): void {
    const save = decodeSave(bytes);
    if (isFromHost) Object.assign(save, { name: this.#identity.name, version: this.#identity.version });
    const isOlder = save.version < this.#identity.version;
    this.#bringUpToDate(save);
    const snapshot = refuseOnError('it is damaged (%); use another copy', () =>
      snapshotOfSave(save, this.#state, isOlder),
    );
    // A plugin sees a save only once the world is replaced, so its refusal has to be undone.
    const before = this.#tryMoment();
    restore(this.#state, snapshot);
    try {
      for (const [name, plugin] of this.#plugins) {
        refuseOnError(`the plugin ${describe(name)} failed on it (%)`, () =>
          plugin.load?.(save.plugins[name]),
        );
      }
    } catch (error) {
      if (before) this.#returnTo(before);
      throw error;
    }
  }

  #bringUpToDate(save: SaveData): void {
    const { name, version, stepRate } = this.#identity;
    if (save.name !== name) {
      refuse(`it is from the game ${describe(save.name)} and this is ${describe(name)}; open it there`);
    }
    if (save.version > version) {
      refuse(`it is from version ${save.version} of the game and this is ${version}; update the game`);
    }
    if (save.version < version) {
      const result: unknown = refuseOnError(`migrate failed on version ${save.version} (%)`, () =>
        this.#migrate?.(save),
      );
      if (result instanceof Promise) {
        // It is working on a save that nobody will use, so its outcome is no news.
        result.catch(() => undefined);
        refuse('migrate is async; make it synchronous');
      }
    }
    if (save.stepRate !== stepRate) {
      refuse(
        `it ran at ${describe(save.stepRate)} steps a second and this game runs at ${stepRate}; ` +
          'convert it in migrate, and set save.stepRate',
      );
    }
  }

  #momentOf(checkpoint: Checkpoint): Moment {
    const moment = this.#moments.get(checkpoint);
    if (moment) return moment;
    throw new Error('That is no checkpoint of this runtime, or it was reused; use save and load.');
  }

  #takeMoment(spare?: Moment): Moment {
    const kept = new Map<PluginState, unknown>();
    for (const plugin of this.#plugins.values())
      kept.set(plugin, plugin.checkpoint?.(spare?.kept.get(plugin)));
    return { snapshot: takeSnapshot(this.#state, spare?.snapshot), kept };
  }

  /** A game too broken to be copied, say with a function in a resource, must still be able to load a save. */
  #tryMoment(): Moment | undefined {
    try {
      return this.#takeMoment();
    } catch {
      return undefined;
    }
  }

  /** Every plugin follows the world, whatever the others throw. Returns what they threw. */
  #returnTo({ snapshot, kept }: Moment): unknown[] {
    restore(this.#state, snapshot);
    const errors: unknown[] = [];
    for (const plugin of this.#plugins.values()) {
      try {
        if (plugin.rollback && kept.has(plugin)) plugin.rollback(kept.get(plugin));
        else plugin.load?.(undefined);
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }
}
