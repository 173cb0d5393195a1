import type { Command } from '../../../src/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { ControllerState } from './controller.ts';

/** The most commands that wait for the first connection. Past it, the oldest go. */
const MOST_WAITING = 16;

/** Milliseconds without a step, after which the player counts as away and their actions are released. */
export const AWAY_MS = 1000;

/** Picks out the commands that are for the server, and keeps those that must outlast a time with no connection. */
export class Outbox {
  readonly #allowed: ReadonlySet<string>;
  readonly #actions: ReadonlySet<string>;
  /** The last command of each set of actions, which holds until the next. */
  readonly #held = new Map<string, Command>();
  #waiting: Command[] = [];
  #mustRepeat = false;

  constructor(protocol: Protocol) {
    const { commands, actions } = protocol;
    this.#allowed = new Set(commands.map(({ name }) => name));
    this.#actions = new Set(actions.map(({ name }) => name));
  }

  isForServer({ name }: Command): boolean {
    return this.#allowed.has(name);
  }

  /** The server no longer knows what the player holds, so it is to be told again. */
  repeatHeld(): void {
    this.#mustRepeat = true;
  }

  /** Takes in a step's commands for the server, and returns those to send now. */
  pass(commands: readonly Command[], state: ControllerState): Command[] {
    const orders = commands.filter(({ name }) => !this.#actions.has(name));
    for (const command of commands) if (!orders.includes(command)) this.#held.set(command.name, command);
    if (state === 'connecting') this.#waiting = [...this.#waiting, ...orders].slice(-MOST_WAITING);
    // After a break, a command would come too late to mean what it did.
    if (state !== 'connected') return [];
    if (!this.#mustRepeat) return [...commands];
    this.#mustRepeat = false;
    const unsaid = [...this.#held.values()].filter((command) => !commands.includes(command));
    return [...this.#waiting.splice(0), ...unsaid, ...commands];
  }
}
