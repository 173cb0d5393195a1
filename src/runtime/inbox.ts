import { SystemError } from '../ticker/system.ts';
import type { Command } from '../world/messages/command.ts';

/** Sees the commands of a step before it runs, and returns the ones it is to run with. */
export type CommandFilter = (commands: readonly Command[], tick: number) => readonly Command[];

/** Where a filter runs, if not in the order of adding. */
export interface InterceptOptions {
  /** Before every ordinary filter. */
  readonly first?: boolean;
  /** After every ordinary filter, even those added later: it sees exactly what the step will get. */
  readonly last?: boolean;
}

const NO_COMMANDS: readonly Command[] = Object.freeze([]);

/** The commands that wait for the next step. */
export class Inbox {
  readonly #waiting: Command[] = [];
  #filters: readonly { filter: CommandFilter; rank: number }[] = [];

  put(command: Command): void {
    this.#waiting.push(command);
  }

  addFilter(filter: CommandFilter, { first = false, last = false }: InterceptOptions): () => void {
    const entry = { filter, rank: Number(last) - Number(first) };
    this.#filters = [...this.#filters, entry].sort((a, b) => a.rank - b.rank);
    return () => {
      this.#filters = this.#filters.filter((other) => other !== entry);
    };
  }

  /** Empties the inbox, past the filters. */
  drain(): readonly Command[] {
    return this.#waiting.length > 0 ? this.#waiting.splice(0) : NO_COMMANDS;
  }

  /**
   * Passes commands through the filters that run last, or through all the others. A filter that fails is passed
   * over, and its error added to `failures`.
   */
  filter(
    given: readonly Command[],
    isLast: boolean,
    tick: number,
    failures: SystemError[],
  ): readonly Command[] {
    let commands = given;
    for (const { filter, rank } of this.#filters) {
      if (rank > 0 !== isLast) continue;
      try {
        const filtered = filter(commands, tick);
        if (!Array.isArray(filtered))
          throw new TypeError('It returned no list; return the commands to run with.');
        commands = filtered;
      } catch (cause) {
        failures.push(new SystemError(filter.name || 'intercept', tick, cause));
      }
    }
    return commands;
  }
}
