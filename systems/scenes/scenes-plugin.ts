import { InScene } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { Local, type Plugin } from '../../src/index.ts';
import { SceneManager } from './scene-manager.ts';
import type { AnyScene, ScenesApi, ScenesOptions } from './scenes-api.ts';

/**
 * Runs scenes. List each one that affects play, so that saves and replays can find it. Local ones need not be listed.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position } from 'bolide/components';
 * import { defineScene, scenes } from 'bolide/scenes';
 *
 * const Level = defineScene({
 *   name: 'level',
 *   enter({ world }) {
 *     world.spawn(Position()); // it is despawned when the level is left
 *   },
 * });
 * const game = await createRuntime({ plugins: [scenes([Level])] });
 * await game.scenes.enter(Level);
 * game.start();
 * ```
 */
export function scenes(
  list: readonly AnyScene[] = [],
  options: ScenesOptions = {},
): Plugin<'scenes', ScenesApi> {
  if (!Array.isArray(list)) throw new TypeError('scenes takes a list of scenes; write scenes([Level]).');
  return {
    name: 'scenes',
    options,
    setup(context) {
      const { game, world, addSystem, keepState, onDestroy } = context;
      const manager = new SceneManager(context, list, options);
      const { simulated } = manager;
      // Made now, so that the simulation's queries do not depend on when a menu first closed.
      world.query(InScene);
      world.query(InScene, Local);

      onDestroy(() => manager.destroy());
      keepState({
        load() {
          // What a scene's `setup` spawns is in the loaded coordinates already, so the older entities must move first.
          context.findPlugin<{ moveView(): void }>('origin')?.moveView();
          simulated.restore();
        },
      });
      onDestroy(
        game.intercept(
          function scenes(commands) {
            const answer = simulated.answer();
            return answer ? [...commands, answer] : commands;
          },
          { first: true },
        ),
      );
      // After the game's systems, so that every step runs with one set of scenes from start to end.
      addSystem({
        ...builtIn('scenes'),
        step() {
          simulated.step();
          manager.endStep();
        },
      });
      return manager;
    },
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    scenes: ScenesApi;
  }
}
