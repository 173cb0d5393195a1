import type { Command, Runtime, Vector } from '../../../src/index.ts';
import { type LiveState, type LiveValues, valuesOf } from './action-state.ts';
import type { Actions } from './define-actions.ts';

function isSame(values: LiveValues, others: LiveValues): boolean {
  for (const name in values) {
    const value = values[name];
    const other = others[name] as Vector;
    if (typeof value === 'object' ? value.x !== other.x || value.y !== other.y : value !== others[name])
      return false;
  }
  return true;
}

/**
 * Makes a command for each local player whose values have changed. Changes are measured from the last command
 * and not from the world, so that an idle player does not override a bot.
 */
export class CommandSender {
  readonly #game: Runtime;
  readonly #set: Actions;
  readonly #firstPlayer: number;
  #sent: LiveValues[] = [];
  #mustSend = false;

  constructor(game: Runtime, set: Actions, firstPlayer: number) {
    this.#game = game;
    this.#set = set;
    this.#firstPlayer = firstPlayer;
  }

  /** Call it after a load or a rollback, because the restored world has not received the last commands. */
  forget(): void {
    this.#sent = [];
  }

  /** Sends the next sample even if nothing has changed, to take over from a bot. */
  forceNextSend(): void {
    this.#mustSend = true;
  }

  /** Returns the commands with those for this sample added. */
  add(commands: readonly Command[], sample: readonly LiveValues[]): readonly Command[] {
    let all = commands;
    for (const [seat, values] of sample.entries()) {
      const player = this.#firstPlayer + seat;
      this.#sent[seat] ??= valuesOf(this.#set.read(this.#game.world, player) as LiveState);
      if (!this.#mustSend && isSame(values, this.#sent[seat])) continue;
      this.#sent[seat] = { ...values };
      all = [...all, { ...this.#set(values), player }];
    }
    this.#mustSend = false;
    return all;
  }
}
