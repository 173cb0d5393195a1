// Each screen is a local scene, so saves, replays and rewinding leave it alone. Its name is its id in index.html.

import { defineScene } from 'bolide/scenes';
import { botCommand, Match } from '../../sim/index.ts';
import type { Game } from './game.ts';
import { scoreScreens } from './scores.ts';
import { watchingScreen } from './watching.ts';

/** Seconds to watch the last ship burst, or to rewind and save it, before the menu comes. */
const MOURNING_SECONDS = 1.6;
const TITLE_VOLUME = 0.25;

/** The screens of a game. */
export function defineScreens(game: Game) {
  const { Over, Scores, enterScore } = scoreScreens(game);

  const Title = defineScene({
    name: 'title',
    local: true,
    setup({ world, onDestroy }) {
      game.replay.stop();
      game.audio.volume = TITLE_VOLUME;
      onDestroy(() => Object.assign(game.audio, { volume: 1 }));
      onDestroy(game.intercept((commands) => [...commands, botCommand(world)]));
    },
  });

  const Playing = defineScene({
    name: 'playing',
    local: true,
    setup({ world, scenes, addSystem, onDestroy }) {
      const match = world.resource(Match);
      let mourned = 0;
      onDestroy(() => Object.assign(game.rewind, { active: false }));
      addSystem({
        name: 'playing',
        frame({ realDt }) {
          game.rewind.active = game.input.menu.rewind.held;
          mourned = match.phase === 'over' && !game.rewind.active ? mourned + realDt : 0;
          if (mourned > MOURNING_SECONDS) scenes.overlay(Over, { score: match.score, wave: match.wave });
        },
      });
    },
  });

  const Paused = defineScene({
    name: 'paused',
    local: true,
    // Quitting, resuming a save and closing the page all begin with a pause, and none may lose a score.
    setup: () => void enterScore(),
  });

  return { Title, Playing, Paused, Scores, Watching: watchingScreen(game), enterScore };
}
