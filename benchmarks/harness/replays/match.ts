import { type OpenedReplay, openReplay } from 'bolide/replay';
import type { Benchmark } from '../benchmark.ts';
import { framesOf } from '../game-trial.ts';
import { CANVAS } from '../job.ts';
import type { ListedScene } from '../plan.ts';
import { createSceneGame, type SceneGame } from '../scene-game.ts';
import type { Check, Subject } from '../subject.ts';

/** A replay, and how to play it in a benchmark's game. */
export interface Match {
  readonly file: Uint8Array | ArrayBuffer;
  /** What `create` gets. The replay's own world then replaces whatever it has spawned. */
  readonly count: number;
  readonly seed: number;
  /** Plays only this many of its first frames. */
  readonly frames?: number;
}

/** A benchmark's game at the start of a match, on one engine. Each of its steps gets the recorded commands. */
export interface MatchGame extends SceneGame {
  readonly replay: OpenedReplay;
  /** The tick to play to, and the frames that it takes to get there. */
  readonly end: number;
  readonly frames: number;
}

/** Builds the game of one subject, and opens the match in it. The caller destroys the game. */
export async function openMatch(benchmark: Benchmark, subject: string, match: Match): Promise<MatchGame> {
  const { file, count, seed } = match;
  const engine = benchmark.engines.get(subject);
  const made = await createSceneGame(benchmark.definition, { count, seed, ...CANVAS }, engine);
  const { game } = made;
  try {
    made.guard();
    const replay = await openReplay(game, file, { keepEngine: true });
    game.intercept((_, tick) => replay.commandsAt(tick), { last: true });
    replay.begin();
    const stepsAFrame = game.ticker.stepRate / 60;
    const end = Math.min(replay.end, replay.start + Math.ceil((match.frames ?? Infinity) * stepsAFrame));
    return { ...made, replay, end, frames: Math.ceil((end - replay.start) / stepsAFrame) };
  } catch (error) {
    await game.destroy();
    throw error;
  }
}

/**
 * The scene that times a match: one table, whose count is the number of steps. It rejects if the replay is refused, or
 * if no engine can open it.
 */
export async function matchScene(
  benchmark: Benchmark,
  match: Match,
  subjects: string[],
): Promise<Omit<ListedScene, 'name' | 'description'>> {
  const [subject, ...others] = subjects;
  let opened: MatchGame;
  try {
    opened = await openMatch(benchmark, subject, match);
  } catch (error) {
    if (others.length === 0 || (error as Error)?.name === 'ReplayError') throw error;
    // That engine will fail in its own row.
    return { ...(await matchScene(benchmark, match, others)), subjects };
  }
  await opened.game.destroy();
  const count = opened.end - opened.replay.start;
  if (opened.frames < 2) {
    throw new Error(`There are ${count} steps to play, too few to time. Record or play a longer match.`);
  }
  const targets = benchmark.scene.targets
    .filter((target) => target.count === match.count && target.from === undefined)
    .map((target) => ({ ...target, count }));
  // The first frame is not timed.
  return { ...benchmark.scene, subjects, counts: [count], frames: opened.frames - 1, targets };
}

/** A subject that plays a match in frames. */
export function matchSubject(benchmark: Benchmark, subject: string, match: Match): Subject {
  return async () => {
    const { game, setting, guard, replay, end } = await openMatch(benchmark, subject, match);
    const { check: pixelsLit, ...frames } = await framesOf(game, benchmark.definition, setting);
    return {
      ...frames,
      guard,
      facts: { replay: replay.hash },
      restart() {
        replay.begin();
        // The first step after a load builds every body, which was no part of the match.
        frames.frame();
        frames.finish?.();
      },
      check(): Check {
        const played = Math.min(game.tick, end) - replay.start;
        // Matches that have parted end on different pictures, so any picture will do.
        const lit = played > 0 ? pixelsLit?.() : undefined;
        if (lit?.value === 0)
          throw new Error('Nothing was drawn. Give the game its view, or set draw: false.');
        return { label: 'steps played', value: played, expected: end - replay.start };
      },
    };
  };
}
