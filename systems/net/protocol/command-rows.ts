// A step's commands as one flat list, since they are nearly all that a `rollback` client downloads.
// A command of the protocol is a number for its kind and player, one for its booleans if it has any, its axes, and
// its other values, each in the order of its fields. Any other command is its name, its player and its values.

import { freezeDeeply, isRecord } from '../../../src/for-plugins.ts';
import type { AnyCommandType, Command } from '../../../src/index.ts';
import type { Actions } from '../../input/index.ts';

/** How many booleans fit in the bits of one small integer. */
const MAX_FLAGS = 30;
/** `input` rounds an axis to such steps. Their count takes one byte, where the fraction would take five. */
const AXIS_STEPS = 64;

const packAxis = (value: number): number =>
  Number.isInteger(value * AXIS_STEPS) ? value * AXIS_STEPS : value;
const unpackAxis = (value: unknown): unknown =>
  Number.isInteger(value) ? Number(value) / AXIS_STEPS : value;

interface Layout {
  readonly type: AnyCommandType;
  readonly flags: readonly string[];
  readonly axes: readonly string[];
  readonly others: readonly string[];
}

function layoutOf(type: AnyCommandType): Layout {
  const fields = Object.keys(type.fields);
  const flags = fields.filter((field) => type.fields[field] === 'bool').slice(0, MAX_FLAGS);
  const axes = fields.filter((field) => (type as Partial<Actions>).kinds?.[field] === 'axis');
  const others = fields.filter((field) => !flags.includes(field) && !axes.includes(field));
  return { type, flags, axes, others };
}

/** Packs and unpacks the commands of one step, for one protocol. */
export class CommandRows {
  readonly #layouts: readonly Layout[];

  constructor(types: readonly AnyCommandType[]) {
    this.#layouts = types.map(layoutOf);
  }

  pack(commands: readonly Command[]): unknown[] {
    return commands.flatMap(({ name, player, values }) => {
      const index = this.#layouts.findIndex(({ type }) => type.name === name);
      if (index < 0) return [name, player, values];
      const { flags, axes, others } = this.#layouts[index];
      const bits = flags.reduce((sum, field, at) => sum | (Number(Reflect.get(values, field)) << at), 0);
      return [
        player * this.#layouts.length + index,
        ...(flags.length > 0 ? [bits] : []),
        ...axes.map((field) => packAxis(Reflect.get(values, field))),
        ...others.map((field) => Reflect.get(values, field)),
      ];
    });
  }

  /** Throws for a row that `pack` did not make. */
  unpack(row: readonly unknown[]): Command[] {
    const commands: Command[] = [];
    let at = 0;
    const next = (): unknown => {
      if (at >= row.length) throw new Error('a command in it is cut short');
      return row[at++];
    };
    while (at < row.length) {
      const head = next();
      commands.push(
        typeof head === 'string' ? named(head, next(), next()) : this.#listed(Number(head), next),
      );
    }
    return commands;
  }

  #listed(head: number, next: () => unknown): Command {
    const layout = this.#layouts[head % this.#layouts.length];
    if (!layout) throw new Error('a command in it is of no known kind');
    const bits = layout.flags.length > 0 ? Number(next()) : 0;
    const values = Object.fromEntries([
      ...layout.flags.map((field, at) => [field, ((bits >> at) & 1) === 1]),
      ...layout.axes.map((field) => [field, unpackAxis(next())]),
      ...layout.others.map((field) => [field, next()]),
    ]);
    return { ...layout.type(values as never), player: Math.floor(head / this.#layouts.length) };
  }
}

function named(name: string, player: unknown, values: unknown): Command {
  if (typeof player !== 'number' || !isRecord(values)) throw new Error('a command in it is misshapen');
  return { name, player, values: freezeDeeply(values) };
}
