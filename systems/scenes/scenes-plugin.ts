import { Local, type Plugin } from '../../src/index.ts';
import { Director } from './director.ts';
import type { AnyScene, ScenesApi, ScenesOptions } from './scenes-api.ts';
import { InScene } from './state.ts';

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
      const director = new Director(context, list, options);
      const { play } = director;
      // Made now, so that the simulation's queries do not depend on when a menu first closed.
      world.query(InScene);
      world.query(InScene, Local);

      onDestroy(() => director.destroy());
      keepState({ load: () => play.restore() });
      onDestroy(
        game.intercept(
          function scenes(commands) {
            const answer = play.answer();
            return answer ? [...commands, answer] : commands;
          },
          { first: true },
        ),
      );
      addSystem({
        name: 'scenes',
        // Last of all, so that every step runs with one set of scenes from start to end.
        priority: Number.NEGATIVE_INFINITY,
        step() {
          play.step();
          director.endStep();
        },
      });
      return director;
    },
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    scenes: ScenesApi;
  }
}
