import { checkRange } from '../check-arguments.ts';
import type { Fields, Values } from '../components/field-types.ts';
import { checkName, type FieldRules, type LooseValues, Schema } from '../components/schema.ts';
import { copyPlain, describe, freezeDeeply, isRecord } from '../plain-data.ts';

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
export type ReceivedCommand<F extends Fields> = Readonly<Values<F> & { player: number }>;

/** A kind of command or a set of actions, whatever its fields. */
export type AnyCommandType = ((values: never) => Command) & { readonly fields: Fields };

// A file or a socket knows a command only by its name.
const latestByName = new Map<string, AnyCommandType>();

/**
 * Defines a kind of command, with fields like a component's. Commands are the one way into the simulation from
 * a keyboard, a bot, a file or a socket, which is what lets a game be replayed.
 *
 * @example
 * ```ts
 * import { createRuntime, defineCommand } from 'bolide';
 *
 * const Steer = defineCommand('Steer', { turn: 'f32' });
 *
 * const game = await createRuntime();
 * game.ticker.add({ name: 'steer', step: ({ world }) => console.log(world.commands(Steer)) });
 * game.send(Steer({ turn: 1 }));
 * ```
 */
export function defineCommand<const F extends Fields = Record<never, never>>(
  name: string,
  fields: F = {} as F,
  defaults: NoInfer<Partial<Values<F>>> = {},
  options: NoInfer<{ readonly rules?: FieldRules<F> }> = {},
): CommandType<F> {
  checkName(name, 'a command');
  if ('player' in fields)
    throw new TypeError(`${name} has a field "player", as every command does; remove it.`);
  const schema = new Schema(name, fields, defaults, options.rules);

  const call = (given: LooseValues = {}): Command => {
    schema.check(given);
    const values: Record<string, unknown> = {};
    for (const { name: field, codec, initial } of schema.fields) {
      const value = copyPlain(given[field] === undefined ? initial : given[field], name, true);
      // Rounded now, so that a live command and its copy from a file are the same number.
      values[field] = codec.storage === 'f32' ? Math.fround(value as number) : value;
    }
    // Frozen, so that a system which keeps a part of it cannot rewrite a recording.
    return { name, player: 0, values: freezeDeeply(values) };
  };
  const type = Object.assign(Object.defineProperty(call, 'name', { value: name }), { fields });
  latestByName.set(name, type);
  return type;
}

/** Warns of two kinds of command with one name. A file or a socket cannot tell them apart, so neither can a world. */
export class CommandNames {
  readonly #firstByName = new Map<string, AnyCommandType>();
  readonly #warned = new Set<string>();

  /** For a kind that is being read, and the commands that go by its name. */
  check(type: AnyCommandType, commands: readonly Command[]): void {
    const first = this.#firstByName.get(type.name);
    if (!first) this.#firstByName.set(type.name, type);
    else if (first !== type) this.#warn(type, first.fields);
    for (const { values } of commands) {
      if (`${Object.keys(values)}` !== `${Object.keys(type.fields)}`) this.#warn(type, values);
    }
  }

  #warn({ name, fields }: AnyCommandType, others: object): void {
    if (this.#warned.has(name)) return;
    this.#warned.add(name);
    const [first, second] = [others, fields].map((each) => `{ ${Object.keys(each).join(', ')} }`);
    console.warn(
      `Two commands are named ${describe(name)}, with the fields ${first} and ${second}, so each system gets the ` +
        "other's too. Rename one, or define it only once.",
    );
  }
}

export function checkPlayer(player: unknown): number {
  return checkRange('The player', player, 0, 0xffff, 'whole number');
}

/**
 * Makes a command of `{ name, player, values }` from a file or a socket, or throws. It is checked against the
 * definition of that name, and gets the defaults of fields that it lacks. With `allowed`, no other kind passes.
 */
export function checkCommand(data: unknown, allowed?: readonly AnyCommandType[]): Command {
  if (!isRecord(data) || typeof data.name !== 'string') {
    throw new TypeError(`Expected a command, but got ${describe(data)}; it needs a name and values.`);
  }
  const { name, player = 0, values = {} } = data;
  const type = allowed ? allowed.find((each) => each.name === name) : latestByName.get(name);
  if (!type) {
    throw new TypeError(
      `The game has no command ${describe(name)}; ${allowed ? 'allow' : 'define'} it first.`,
    );
  }
  if (!isRecord(values))
    throw new TypeError(`${name} was given ${describe(values)}; pass an object of its fields.`);
  return { ...type(values as never), player: checkPlayer(player) };
}
