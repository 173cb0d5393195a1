import type { Command, Runtime } from '../../src/index.ts';
import { checkCommand, parsePlain, prepareFor, rejectUnknownOptions } from '../../src/plugin-kit/index.ts';
import { HashChecks } from './hash-checks.ts';
import { isSwap, withPresentEngine } from './keep-engine.ts';
import { checkIntact, refuse, refuseFor } from './replay-error.ts';
import { decodeReplay, lengthOf, type ReplayData } from './replay-file.ts';

/** How a replay is to be played. */
export interface PlayOptions {
  /**
   * Plays it on the physics engine that the game runs now, with today's settings, and leaves out the recording's own
   * swaps. The recorded hashes cannot be met on another engine, so they are not checked.
   */
  readonly keepEngine?: boolean;
}

/** A replay that has been checked against one game, for a tool that steps the game itself. */
export interface OpenedReplay {
  /** The ticks at which the replay starts and ends. */
  readonly start: number;
  readonly end: number;
  /** The hash of the recorded game at `end`. */
  readonly hash: string;
  /** The commands of the step from a tick; none outside the replay. */
  commandsAt(tick: number): readonly Command[];
  /** Puts the game at the start, or throws a `ReplayError`. */
  begin(): void;
}

/** With the hashes that a player checks, unless the replay is not expected to meet them. */
export interface PreparedReplay extends OpenedReplay {
  readonly checks: HashChecks | undefined;
}

const quote = (name: string): string => JSON.stringify(name.slice(0, 40));

function checkGame(game: Runtime, { name, version, stepRate }: ReplayData): void {
  if (name !== game.name) {
    refuse(`it is from the game ${quote(name)} and this is ${quote(game.name)}; open it there`);
  }
  if (version > game.version) {
    refuse(`it is from version ${version} of the game and this is ${game.version}; update the game`);
  }
  if (stepRate !== game.ticker.stepRate) {
    refuse(`it has ${stepRate} steps a second and this game has ${game.ticker.stepRate}; match its stepRate`);
  }
}

function attempt<Result>(part: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    refuseFor(part, error);
  }
}

/** Reads a file for a game, and has its plugins fetch what they will need. It changes nothing in the game. */
export async function prepareReplay(
  game: Runtime,
  file: Uint8Array | ArrayBuffer,
  options: PlayOptions = {},
): Promise<PreparedReplay> {
  rejectUnknownOptions('A replay', options, ['keepEngine']);
  const { keepEngine = false } = options;
  const data = await decodeReplay(file);
  checkGame(game, data);
  const commands = Array.from(data.commands, (json) =>
    attempt('a command in it', () => checkCommand(parsePlain(json))),
  );
  const recorded = data.runs.map(({ positions }) => positions.map((position) => commands[position]));
  checkIntact(
    recorded.every((list) => list.every(Boolean)),
    'its steps name a command that it lacks',
  );
  const kept = (list: Command[]): Command[] => (keepEngine ? list.filter((each) => !isSwap(each)) : list);
  const lists = recorded.map(kept);
  const conditions = keepEngine ? withPresentEngine(game, data.conditions) : data.conditions;
  const startPlugins = await prepareFor(game, conditions, kept(commands)).catch((error) =>
    refuseFor('what it needs of the plugins', error),
  );

  const steps = new Array<readonly Command[]>(lengthOf(data.runs));
  let filled = 0;
  for (const [index, run] of data.runs.entries()) {
    steps.fill(lists[index], filled, filled + run.steps);
    filled += run.steps;
  }
  return {
    start: data.start,
    end: data.start + steps.length,
    hash: data.hash,
    checks: keepEngine ? undefined : new HashChecks(data),
    commandsAt: (tick) => steps[tick - data.start] ?? [],
    begin() {
      // A first load tries the save, before any plugin has changed over.
      attempt('the save in it', () => game.load(data.save));
      startPlugins();
      game.load(data.save);
      checkIntact(game.tick === data.start, 'its save is from another tick');
    },
  };
}

/**
 * Reads a replay for a tool that runs the steps itself, such as a benchmark. The game needs no `replay()` plugin, and
 * does not change until `begin`. It rejects with a `ReplayError` if the file does not suit the game.
 */
export function openReplay(
  game: Runtime,
  file: Uint8Array | ArrayBuffer,
  options?: PlayOptions,
): Promise<OpenedReplay> {
  return prepareReplay(game, file, options);
}
