import {
  type Command,
  data,
  defineCommand,
  defineResource,
  type Fields,
  type Resource,
  type Vector,
  type World,
} from '../../../src/index.ts';
import { checkCommand } from '../../../src/plugin-kit/index.ts';
import { type ActionKinds, type ActionState, type ActionValues, restingState } from './action-state.ts';

/** A set of actions. It is also a kind of command, which describes everything that a player is doing. */
export interface Actions<K extends ActionKinds = ActionKinds> {
  (values?: ActionValues<K>): Command;
  readonly name: string;
  readonly fields: Fields;
  readonly kinds: K;
  /** The resource in which a world keeps every player's actions, for code that copies them, such as networking. */
  readonly resource: Resource<ActionsResource>;
  /** What a player is doing in this step. Read it again in each step. */
  read(world: World, player?: number): ActionState<K>;
  /** For a bot that is itself a step system: acts as a command to the next step would, but is not recorded. */
  drive(world: World, values: ActionValues<K>, player?: number): void;
}

/** What a world stores for a set of actions. */
export interface ActionsResource {
  /** Only the players who are not at rest, so those who have left cost nothing. */
  players: Record<number, ActionState<ActionKinds>>;
  /** What `drive` has asked of the next step. */
  driven: Command[];
}

/** The furthest that a point may lie from the origin along either axis, in pixels. */
const MAX_COORDINATE = 1e9;

const FIELD_TYPES = { button: 'bool', axis: 'f32', point: data({ x: 0, y: 0 }) } as const;
const isWithin = (value: unknown, limit: number): boolean =>
  typeof value === 'number' && Math.abs(value) <= limit;
const RULES = {
  button: undefined,
  axis: (value: number) => isWithin(value, 1) || 'an axis runs from -1 to 1',
  point: (point: Vector | null) =>
    (isWithin(point?.x, MAX_COORDINATE) &&
      isWithin(point?.y, MAX_COORDINATE) &&
      Object.keys(point ?? {}).length === 2) ||
    `a point is { x, y }, each within ${MAX_COORDINATE} of zero`,
};

/**
 * Defines what a player can do.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { actions, defineActions } from 'bolide/input';
 *
 * const Controls = defineActions('Controls', { turn: 'axis', fire: 'button' });
 * const game = await createRuntime({ plugins: [actions(Controls)] });
 * game.ticker.add({
 *   name: 'shoot',
 *   step({ world }) {
 *     if (Controls.read(world).fire.pressed) console.log('Fire!');
 *   },
 * });
 * ```
 */
export function defineActions<const K extends ActionKinds>(name: string, kinds: K): Actions<K> {
  const entries = Object.entries(kinds);
  for (const [action, kind] of entries) {
    if (!Object.hasOwn(FIELD_TYPES, kind)) {
      throw new TypeError(`${name}.${action} is "${kind}"; an action is a 'button', an 'axis' or a 'point'.`);
    }
  }
  const fields: Fields = Object.fromEntries(entries.map(([action, kind]) => [action, FIELD_TYPES[kind]]));
  const rules = Object.fromEntries(entries.map(([action, kind]) => [action, RULES[kind]]));
  const command = defineCommand(name, fields, {}, { rules: rules as never });
  const resource = defineResource<ActionsResource>(`${name}Actions`, { players: {}, driven: [] });
  const atRest = Object.freeze(restingState(kinds));
  Object.values(atRest).forEach(Object.freeze);

  return Object.assign(command as (values?: object) => Command, {
    fields,
    kinds,
    resource,
    read: (world: World, player = 0) =>
      (world.resource(resource).players[player] ?? atRest) as ActionState<K>,
    drive(world: World, values: ActionValues<K>, player = 0): void {
      world.resource(resource).driven.push(checkCommand({ name, player, values }, [command]));
    },
  });
}

/** Throws unless `defineActions` made it. */
export function checkActions(set: unknown, caller: string): Actions {
  if (typeof set === 'function' && 'resource' in set) return set as Actions;
  throw new TypeError(`${caller}() needs a set of actions first; make one with defineActions.`);
}
