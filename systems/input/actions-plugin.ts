import type { Plugin, PluginContext, World } from '../../src/index.ts';
import { type ActionKinds, applyValues, type LiveValues, restingState, settle } from './action-state.ts';
import { checkActions, type DefinedActions } from './define-actions.ts';

/** Far above `Priority.INTERACTION`, so that every system of a step or a frame sees the same input. */
export const INPUT_PRIORITY = 1000;

/** Keeps sets of actions up to date with their commands. It needs no browser. */
export function actions(...sets: readonly { readonly kinds: ActionKinds }[]): Plugin<'actions', void> {
  const checked = sets.map((set) => checkActions(set, 'actions'));
  return {
    name: 'actions',
    setup(context) {
      for (const set of checked) {
        // An earlier `input` has put one in; this one outlasts it.
        context.ticker.remove(systemName(set));
        track(context, set);
      }
      context.keepState({
        load() {
          for (const set of checked) fitLedger(context.world, set);
        },
      });
    },
  };
}

export const systemName = ({ name }: DefinedActions): string => `actions:${name}`;

/** Adds the system that turns a set's commands into its state. */
export function track({ world, addSystem }: PluginContext, set: DefinedActions): void {
  const ledger = world.resource(set.ledger);
  const apply = (player: number, values: object): void => {
    ledger.players[player] ??= restingState(set.kinds);
    applyValues(ledger.players[player], values as LiveValues);
  };

  addSystem({
    name: systemName(set),
    priority: INPUT_PRIORITY,
    step() {
      const { players, driven } = ledger;
      for (const player in players) if (settle(players[player])) delete players[player];
      for (const { player, values } of driven) apply(player, values);
      driven.length = 0;
      for (const { player, ...values } of world.commands(set as never)) apply(player, values);
    },
  });
}

/** Fits a loaded ledger to the set: a save may be older than some of the actions, or hold some that have gone. */
export function fitLedger(world: World, set: DefinedActions): void {
  const ledger = world.resource(set.ledger);
  const known = (record: object): object =>
    Object.fromEntries(Object.entries(record).filter(([name]) => Object.hasOwn(set.kinds, name)));
  for (const player in ledger.players) {
    ledger.players[player] = { ...restingState(set.kinds), ...known(ledger.players[player]) };
  }
  ledger.driven = ledger.driven.map((each) => ({ ...each, values: set({ ...known(each.values) }).values }));
}
