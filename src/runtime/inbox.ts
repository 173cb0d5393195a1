import type { Command } from '../world/command.ts';

/** Sees the commands of a step before it runs, and returns the ones it is to run with. */
export type CommandFilter = (commands: readonly Command[], tick: number) => readonly Command[];

const NO_COMMANDS: readonly Command[] = Object.freeze([]);

/** The commands that wait for the next step. */
export class Inbox {
  #waiting: Command[] = [];
  #filters: readonly CommandFilter[] = [];

  put(command: Command): void {
    this.#waiting.push(command);
  }

  addFilter(filter: CommandFilter): () => void {
    this.#filters = [...this.#filters, filter];
    return () => {
      this.#filters = this.#filters.filter((other) => other !== filter);
    };
  }

  take(tick: number): readonly Command[] {
    let commands = NO_COMMANDS;
    if (this.#waiting.length > 0) {
      commands = this.#waiting;
      this.#waiting = [];
    }
    for (const filter of this.#filters) commands = filter(commands, tick);
    return commands;
  }
}
