import type { Runtime } from '../../src/index.ts';
import type { Divergence } from './hash-checks.ts';
import type { ReplayApi } from './replay-api.ts';
import { replay } from './replay-plugin.ts';

/** How a replay came out. */
export interface ReplayVerdict {
  /** The last tick, and the game's hash there. */
  readonly tick: number;
  readonly hash: string;
  /** Undefined if the game did just what was recorded. */
  readonly divergence: Divergence | undefined;
}

/**
 * Plays a file to its end as fast as it can, and leaves the game there to be looked at. The game needs the
 * simulation's plugins and no others. It rejects if the file is refused or a system throws.
 */
export async function verifyReplay(
  game: Runtime & { replay?: ReplayApi },
  file: Uint8Array | ArrayBuffer,
): Promise<ReplayVerdict> {
  const playback = await (game.replay ?? (await game.addPlugin(replay()))).play(file);
  await playback.seek(playback.end);
  if (game.replay?.playback !== playback || !playback.isEnded) {
    throw new Error('The replay was interrupted; leave the game alone until verifyReplay has resolved.');
  }
  return { tick: game.tick, hash: game.hash(), divergence: playback.divergence };
}
