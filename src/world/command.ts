import type { Fields, Values } from './field-types.ts';
import { copyPlain } from './plain-data.ts';
import { checkName, type LooseValues, type Rules, Schema } from './schema.ts';

/** One thing asked of the simulation from outside, as plain data. Made by calling its `CommandType`. */
export interface Command {
  readonly name: string;
  /** Who asks: 0 unless `game.send` is told otherwise. */
  readonly player: number;
  readonly values: object;
}

/** A kind of command. Calling it checks the values and fills in the defaults. */
export interface CommandType<F extends Fields> {
  (values?: Readonly<Partial<Values<F>>>): Command;
  readonly name: string;
  readonly fields: F;
}

/** A command as a system reads it: its values, and who sent it. */
export type Received<F extends Fields> = Readonly<Values<F> & { player: number }>;

/**
 * Defines a kind of command, with fields like a component's. Commands are the one way into the simulation from
 * a keyboard, a bot, a file or a socket, which is what lets a game be replayed.
 */
export function defineCommand<const F extends Fields = Record<never, never>>(
  name: string,
  fields: F = {} as F,
  defaults: NoInfer<Partial<Values<F>>> = {},
  options: NoInfer<{ readonly rules?: Rules<F> }> = {},
): CommandType<F> {
  checkName(name, 'a command');
  if ('player' in fields)
    throw new TypeError(`${name} has a field "player", as every command does; remove it.`);
  const schema = new Schema(name, fields, defaults, options.rules);

  const call = (given: LooseValues = {}): Command => {
    schema.check(given);
    const values: Record<string, unknown> = {};
    for (const { name: field, codec, initial } of schema.fields) {
      const value = copyPlain(given[field] === undefined ? initial : given[field], name);
      // Rounded now, so that a live command and its copy from a file are the same number.
      values[field] = codec.storage === 'f32' ? Math.fround(value as number) : value;
    }
    return { name, player: 0, values };
  };
  return Object.assign(Object.defineProperty(call, 'name', { value: name }), { fields });
}
