import type { Command } from '../../../src/index.ts';
import { checkCommand } from '../../../src/plugin-kit/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { InputMessage } from '../protocol/messages.ts';
import { NetError } from '../transports/net-error.ts';

function isFiniteThroughout(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFiniteThroughout);
}

/** Makes a command of what a client sent, for the player in its seat, or throws a `NetError`. */
export function clientCommand(
  { name, values }: InputMessage['commands'][number],
  player: number,
  protocol: Protocol,
): Command {
  try {
    const command = checkCommand({ name, values, player }, protocol.commands);
    // A float field takes Infinity, and one such number would spread through everyone's game.
    if (isFiniteThroughout(command.values)) return command;
    throw new RangeError(`${name} holds a number that is not finite.`);
  } catch (cause) {
    throw new NetError('malformed', `The server refused a command. ${(cause as Error).message}`, { cause });
  }
}
