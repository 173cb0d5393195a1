import type { Runtime } from 'bolide';
import type { SavesApi } from 'bolide/saves';

const NAME = 'autosave';
const INTERVAL = 60; // steps

/** Takes up the last game, if there is one, and keeps it saved. Without storage, the game is played all the same. */
export async function autosave(game: Runtime, saves: SavesApi): Promise<void> {
  try {
    if (await saves.has(NAME)) await saves.load(NAME);
  } catch (error) {
    console.warn('Starting a new game.', error);
  }

  let savedTick = game.tick;
  game.ticker.add({
    name: 'autosave',
    frame() {
      if (game.tick - savedTick < (game.ticker.paused ? 1 : INTERVAL)) return;
      savedTick = game.tick;
      saves.save(NAME).catch(console.warn);
    },
  });
}
