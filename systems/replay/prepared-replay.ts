import type { Command, Runtime } from '../../src/index.ts';
import { checkCommand, parsePlain, prepareFor } from '../../src/plugin-kit/index.ts';
import { HashChecks } from './hash-checks.ts';
import { checkIntact, refuse, refuseFor } from './replay-error.ts';
import { decodeReplay, lengthOf, type ReplayData } from './replay-file.ts';

/** A replay that has been checked against one game, and is ready to be played in it. */
export interface PreparedReplay {
  readonly start: number;
  readonly end: number;
  readonly checks: HashChecks;
  /** The commands of the step from a tick; none outside the replay. */
  commandsAt(tick: number): readonly Command[];
  /** Puts the game at the start. If the save in the replay is refused, nothing has changed. */
  begin(): void;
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
export async function prepareReplay(game: Runtime, file: Uint8Array | ArrayBuffer): Promise<PreparedReplay> {
  const data = await decodeReplay(file);
  checkGame(game, data);
  const commands = Array.from(data.commands, (json) =>
    attempt('a command in it', () => checkCommand(parsePlain(json))),
  );
  const lists = data.runs.map(({ positions }) => positions.map((position) => commands[position]));
  checkIntact(
    lists.every((list) => list.every(Boolean)),
    'its steps name a command that it lacks',
  );
  const startPlugins = await prepareFor(game, data.conditions, commands).catch((error) =>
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
    checks: new HashChecks(data),
    commandsAt: (tick) => steps[tick - data.start] ?? [],
    begin() {
      // A first load tries the save, before any plugin has changed over.
      attempt('the save in it', () => game.load(data.save));
      startPlugins();
      game.load(data.save);
    },
  };
}
