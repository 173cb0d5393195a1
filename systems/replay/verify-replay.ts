import { decodeSave } from '../../src/for-plugins.ts';
import type { Runtime } from '../../src/index.ts';
import { rejectUnknownOptions } from '../../src/plugin-kit/index.ts';
import { diffSaves, type SaveDifference } from '../../src/save-json/index.ts';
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
  /** With `against`: the first 100 things in which the game differed from that save, at the save's tick. */
  readonly differences?: SaveDifference[];
}

/** Options of {@link verifyReplay}. */
export interface VerifyOptions {
  /** A save of the recorded game at any tick of the replay. A replay holds only hashes, which cannot say what differs. */
  readonly against?: Uint8Array | ArrayBuffer;
}

const DIFF_OPTIONS = { hashedOnly: true, limit: 100, labels: ['the recording', 'the replay'] } as const;

/**
 * Plays a file to its end as fast as it can, and leaves the game there to be looked at. The game needs the
 * simulation's plugins and no others. It rejects if the file is refused or a system throws.
 */
export function verifyReplay(
  game: Runtime & { replay?: ReplayApi },
  file: Uint8Array | ArrayBuffer,
): Promise<ReplayVerdict>;
/** The same, and also names what differs from a save of the recorded game. */
export function verifyReplay(
  game: Runtime & { replay?: ReplayApi },
  file: Uint8Array | ArrayBuffer,
  options: VerifyOptions,
): Promise<ReplayVerdict>;
export async function verifyReplay(
  game: Runtime & { replay?: ReplayApi },
  file: Uint8Array | ArrayBuffer,
  options: VerifyOptions = {},
): Promise<ReplayVerdict> {
  rejectUnknownOptions('verifyReplay', options, ['against']);
  const expected = options.against && { save: options.against, tick: decodeSave(options.against).tick };
  const playback = await (game.replay ?? (await game.addPlugin(replay()))).play(file);
  let differences: SaveDifference[] | undefined;
  if (expected) {
    const { start, end } = playback;
    if (!(expected.tick >= start && expected.tick <= end)) {
      playback.close();
      throw new RangeError(
        `The save is from tick ${expected.tick}, and the replay runs from ${start} to ${end}; use a save of the recorded game.`,
      );
    }
    await playback.seek(expected.tick);
    differences = diffSaves(expected.save, game.save(), DIFF_OPTIONS);
  }
  await playback.seek(playback.end);
  if (game.replay?.playback !== playback || !playback.isEnded) {
    throw new Error('The replay was interrupted; leave the game alone until verifyReplay has resolved.');
  }
  return {
    tick: game.tick,
    hash: game.hash(),
    divergence: playback.divergence,
    ...(differences && { differences }),
  };
}
