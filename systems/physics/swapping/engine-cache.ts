import type { Engine, EngineWorld, WorldDefinition } from '../engine/engine.ts';

/** An engine with the world that it made. */
export interface LoadedEngine {
  readonly engine: Engine;
  readonly world: EngineWorld;
  /** Whether a checkpoint may hold it. */
  isCheckpointed: boolean;
}

/** Throws unless the value is an engine. */
export function checkEngine(engine: Engine): void {
  if (typeof engine?.createWorld === 'function') return;
  throw new TypeError('Physics needs an engine, such as planck() or box2d(); remember to call it.');
}

/**
 * The engines of one runtime. It keeps a world for each name, since a step or a rollback that changes engine cannot
 * wait for one to load.
 */
export class EngineCache {
  readonly #definition: WorldDefinition;
  readonly #listed: readonly Engine[];
  readonly #byName = new Map<string, LoadedEngine>();
  readonly #undestroyed = new Set<EngineWorld>();
  /** Frees a world that was replaced, once the last checkpoint that could return to it has gone. */
  readonly #forgotten = new FinalizationRegistry<EngineWorld>((world) => this.#free(world));
  #isDestroyed = false;

  /** `listed` are the engines that may be asked for by name. */
  constructor(definition: WorldDefinition, listed: readonly Engine[]) {
    this.#definition = definition;
    this.#listed = listed;
  }

  /** The engine's world, made if need be. Follow it with `keep` or `release`. */
  async load(engine: Engine): Promise<LoadedEngine> {
    checkEngine(engine);
    const kept = this.#byName.get(engine.name);
    if (kept?.engine === engine) return kept;
    const world = await engine.createWorld(this.#definition);
    this.#undestroyed.add(world);
    const loaded = { engine, world, isCheckpointed: false };
    this.#forgotten.register(loaded, world);
    if (this.#isDestroyed) this.#free(world);
    return loaded;
  }

  /** Makes sure that `named` will find each of these. An unknown name is refused before any is loaded. */
  async preload(names: readonly string[]): Promise<void> {
    const missing = [...new Set(names)].filter((name) => !this.#byName.has(name));
    const engines = missing.map((name) => {
      const engine = this.#listed.find((each) => each.name === name);
      if (engine) return engine;
      throw new Error(
        `The physics engine ${JSON.stringify(name)} is needed and this game lacks it; list it in physics({ engines }).`,
      );
    });
    for (const engine of engines) {
      const loaded = await this.load(engine);
      if (this.#byName.has(engine.name)) this.release(loaded);
      else this.keep(loaded);
    }
  }

  named(name: string): LoadedEngine {
    const loaded = this.#byName.get(name);
    if (loaded) return loaded;
    throw new Error(
      `A command asks for the physics engine ${JSON.stringify(name)}, which is not loaded; list it in physics({ engines }) and await game.physics.preload().`,
    );
  }

  /** Makes this the world that its engine's name stands for. */
  keep(loaded: LoadedEngine): void {
    const replaced = this.#byName.get(loaded.engine.name);
    this.#byName.set(loaded.engine.name, loaded);
    if (replaced) this.release(replaced);
  }

  /** Frees a world now, unless a name or a checkpoint may still lead to it. */
  release(loaded: LoadedEngine): void {
    if (!loaded.isCheckpointed && this.#byName.get(loaded.engine.name) !== loaded) this.#free(loaded.world);
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const world of this.#undestroyed) this.#free(world);
  }

  #free(world: EngineWorld): void {
    if (this.#undestroyed.delete(world)) world.destroy();
  }
}
