import { builtIn } from '../../../src/for-plugins.ts';
import type { Plugin, PluginContext, World } from '../../../src/index.ts';
import { type ActionKinds, applyValues, clearEdges, type LiveValues, restingState } from './action-state.ts';
import { type Actions, checkActions } from './define-actions.ts';

/** Keeps sets of actions up to date with their commands. It needs no browser. */
export function actions(...sets: readonly { readonly kinds: ActionKinds }[]): Plugin<'actions', void> {
  const checked = sets.map((set) => checkActions(set, 'actions'));
  return {
    name: 'actions',
    setup(context) {
      for (const set of checked) {
        // Replaces the system that an earlier `input` added, so that it keeps running if `input` is removed.
        context.ticker.remove(systemName(set));
        addActionsSystem(context, set);
      }
      context.keepState({
        load() {
          for (const set of checked) migrateState(context.world, set);
        },
      });
    },
  };
}

export const systemName = ({ name }: Actions): string => `actions:${name}`;

/** Adds the system that turns a set's commands into its state. */
export function addActionsSystem({ world, addSystem }: PluginContext, set: Actions): void {
  const stored = world.resource(set.resource);
  const apply = (player: number, values: object): void => {
    stored.players[player] ??= restingState(set.kinds);
    applyValues(stored.players[player], values as LiveValues);
  };

  addSystem({
    ...builtIn('actions'),
    name: systemName(set),
    step() {
      const { players, driven } = stored;
      for (const player in players) if (clearEdges(players[player])) delete players[player];
      for (const { player, values } of driven) apply(player, values);
      driven.length = 0;
      for (const { player, ...values } of world.commands(set as never)) apply(player, values);
    },
  });
}

/** Updates loaded state to match the set: a save may lack newer actions, or contain removed ones. */
export function migrateState(world: World, set: Actions): void {
  const stored = world.resource(set.resource);
  const known = (record: object): object =>
    Object.fromEntries(Object.entries(record).filter(([name]) => Object.hasOwn(set.kinds, name)));
  for (const player in stored.players) {
    stored.players[player] = { ...restingState(set.kinds), ...known(stored.players[player]) };
  }
  stored.driven = stored.driven.map((each) => ({ ...each, values: set({ ...known(each.values) }).values }));
}
