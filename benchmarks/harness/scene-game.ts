import type { Runtime } from 'bolide';
import type { Engine, PhysicsApi } from 'bolide/physics';
import type { BenchmarkDefinition, BenchmarkSetting } from './benchmark-definition.ts';
import type { Setting } from './subject.ts';

/** The game of a user's scene, on one of its engines. */
export interface SceneGame<Game extends Runtime = Runtime> {
  readonly game: Game;
  /** What `create` was given. */
  readonly setting: BenchmarkSetting;
  /** Throws if the game runs another engine than the one it was given. */
  guard(): void;
}

/** Has a benchmark make its game, and stops that, so that only the harness runs it. */
export async function createSceneGame<Game extends Runtime>(
  definition: BenchmarkDefinition<Game>,
  given: Setting,
  engine: Engine | undefined,
): Promise<SceneGame<Game>> {
  const setting = withEngine(given, engine);
  const game: Game & { physics?: PhysicsApi } = await definition.create(setting);
  if (typeof game?.frame !== 'function') {
    throw new TypeError("The benchmark's create returned no game. End it with: return game;");
  }
  game.stop();
  function guard(): void {
    const running = game.physics?.engine.name;
    // A scene may list plain objects, only to name variants of its own.
    if (typeof engine?.createWorld !== 'function' || running === undefined || running === engine.name) return;
    throw new Error(
      `This row is for ${engine.name}, and the game runs on ${running} at tick ${game.tick}. Give physics() the engine that create receives, and swap to no other. A replay brings its own engine: to play one on each, use --replay.`,
    );
  }
  return { game, setting, guard };
}

function withEngine(setting: Setting, engine: Engine | undefined): BenchmarkSetting {
  return Object.defineProperty({ ...setting } as BenchmarkSetting, 'engine', {
    enumerable: engine !== undefined,
    get() {
      if (engine) return engine;
      throw new Error('The benchmark uses an engine and lists none. Add engines: [box2d(), planck()].');
    },
  });
}
