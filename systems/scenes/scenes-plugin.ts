import { InScene } from '../../components/index.ts';
import { Local, type Plugin } from '../../src/index.ts';
import { SceneManager } from './scene-manager.ts';
import type { AnyScene, ScenesApi, ScenesOptions } from './scenes-api.ts';

/** Runs scenes. List each one that affects play, so that saves and replays can find it; local ones need not be. */
export function scenes(
  list: readonly AnyScene[] = [],
  options: ScenesOptions = {},
): Plugin<'scenes', ScenesApi> {
  if (!Array.isArray(list)) throw new TypeError('scenes takes a list of scenes; write scenes([Level]).');
  return {
    name: 'scenes',
    setup(context) {
      const { game, world, addSystem, keepState, onDestroy } = context;
      const manager = new SceneManager(context, list, options);
      const { simulated } = manager;
      // Made now, so that the simulation's queries do not depend on when a menu first closed.
      world.query(InScene);
      world.query(InScene, Local);

      onDestroy(() => manager.destroy());
      keepState({ load: () => simulated.restore() });
      onDestroy(
        game.intercept(
          function scenes(commands) {
            const answer = simulated.answer();
            return answer ? [...commands, answer] : commands;
          },
          { first: true },
        ),
      );
      addSystem({
        name: 'scenes',
        // After the game's systems, so that every step runs with one set of scenes from start to end.
        priority: -Number.MAX_VALUE,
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
