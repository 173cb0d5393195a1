import { createRuntime, type Runtime } from 'bolide';
import { framesOf } from '../drifting/bolide.ts';

/** A game with a frame system of its own, as a real one has, and a function that runs a frame with one step. */
export async function createGame(): Promise<{ game: Runtime; frame: () => void }> {
  const game = await createRuntime();
  const hud = { entities: 0 };
  game.ticker.add({
    name: 'hud',
    frame({ world }) {
      hud.entities = world.size;
    },
  });
  return { game, frame: framesOf(game) };
}
