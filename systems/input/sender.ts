import type { Command, PluginContext, Vector } from '../../src/index.ts';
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

/** Samples the local players before each step, and adds a command for each whose values have changed. */
export function sendChanges(
  { game, world, keepState, onDestroy }: PluginContext,
  set: Actions,
  firstPlayer: number,
  sample: () => readonly LiveValues[],
): void {
  // Changes are measured from the last command, not from the world, so that idle hands do not overrule a bot.
  const sent: LiveValues[] = [];
  // A load or a rollback, which is also how a replay ends, puts in a world that never got those commands.
  keepState({ load: () => void sent.splice(0) });

  onDestroy(
    game.intercept(function input(commands: readonly Command[]) {
      if (game.isRerunning) return commands;
      let all = commands;
      for (const [seat, values] of sample().entries()) {
        const player = firstPlayer + seat;
        sent[seat] ??= valuesOf(set.read(world, player) as LiveState);
        if (isSame(values, sent[seat])) continue;
        sent[seat] = { ...values };
        all = [...all, { ...set(values), player }];
      }
      return all;
    }),
  );
  onDestroy(() => {
    for (const seat of sent.keys()) game.send(set(), firstPlayer + seat);
  });
}
