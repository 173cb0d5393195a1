import { readFileSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { messageOf } from '../format-values.ts';
import { type ListedScene, type PlannedScene, planScenes } from '../plan.ts';
import type { Options } from './options.ts';
import type { Session } from './session.ts';

/** The replay format's own limit. */
const MAX_REPLAY_BYTES = 128 * 2 ** 20;

/** A file that `--replay` names. */
export interface ReplayFile {
  path: string;
  name: string;
  base64: string;
}

/** Reads the files of `--replay`, or throws with the reason. A game is needed to tell what is in them. */
export function readReplays({ replays, counts }: Options): ReplayFile[] {
  if (replays.length > 0 && counts && counts.length > 1) {
    throw new Error('--replay takes one --count at most, since a recorded match brings its own world.');
  }
  return replays.map((path, index) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile())
      throw new Error(`There is no file "${path}". Record one with game.replay.export().`);
    if (stats.size > MAX_REPLAY_BYTES) throw new Error(`"${path}" is over 128 MiB, too large for a replay.`);
    const { name } = parse(path);
    if (replays.slice(0, index).some((other) => parse(other).name === name)) {
      throw new Error(`Two replays are both called "${name}". Rename one.`);
    }
    return { path, name, base64: readFileSync(path, 'base64') };
  });
}

/** Plans each replay in each scene. It rejects, before anything is timed, if a scene's game refuses one. */
export async function planMatches(
  session: Session,
  scenes: ListedScene[],
  replays: ReplayFile[],
  options: Options,
): Promise<PlannedScene[]> {
  const { seed, frames, runs, warmUp, budget } = options;
  const listed: ListedScene[] = [];
  for (const scene of scenes) {
    // In the order of --engine, whose first is the one that the others are set against.
    const subjects = [...new Set(options.subjects ?? scene.subjects)].filter((each) =>
      scene.subjects.includes(each),
    );
    if (subjects.length === 0) continue;
    const count = options.counts?.[0] ?? scene.counts[0];
    for (const { path, name, base64 } of replays) {
      try {
        const match = { base64, subjects, count, seed, frames };
        const added = await session.addMatch(`${scene.name} (${name})`, scene.name, match);
        listed.push({ ...added, description: 'recorded steps' });
      } catch (cause) {
        throw new Error(`"${path}" cannot be played in the scene ${scene.name}. ${messageOf(cause)}`, {
          cause,
        });
      }
    }
  }
  return planScenes(listed, { runs, warmUp, budget });
}
