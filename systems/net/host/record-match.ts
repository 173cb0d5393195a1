import type { Runtime } from '../../../src/index.ts';
import { type ReplayApi, replay } from '../../replay/index.ts';

/** Starts to record, with the game's own `replay` plugin if it has one. */
export async function recordMatch(game: Runtime & { readonly replay?: ReplayApi }): Promise<ReplayApi> {
  // A hash at every step would be much of what a small room costs.
  const recorder =
    game.replay ?? (await game.addPlugin(replay({ hashEvery: Math.ceil(game.ticker.stepRate) })));
  if (!recorder.isRecording) recorder.record();
  return recorder;
}
