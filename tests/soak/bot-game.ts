// Asteroids with a bot at the controls, and the plugins that move a game in time.

import { createRuntime, Priority } from 'bolide';
import { Position } from 'bolide/components';
import { componentsOf } from 'bolide/plugin-kit';
import { replay, rewind } from 'bolide/replay';
import { saves } from 'bolide/saves';
import { defineScene } from 'bolide/scenes';
import { botCommand, simulation } from '../../examples/asteroids/sim/index.ts';
import { sectorPlugins } from './sector.ts';

export const Pause = defineScene({
  name: 'pause',
  local: true,
  setup: ({ world }) => void world.spawn(Position()),
});

function refuseNaN(world) {
  let floats = [];
  let componentCount = 0;
  const floatsOf = (component) =>
    Object.entries(world.readColumns(component))
      .filter(([, column]) => column instanceof Float32Array || column instanceof Float64Array)
      .map(([field, column]) => ({
        name: `${component.name}.${field}`,
        column,
        query: world.query(component),
      }));
  return {
    name: 'refuse NaN',
    priority: Priority.UTILITY,
    frame() {
      const components = componentsOf(world);
      if (components.length > componentCount) floats = components.flatMap(floatsOf);
      componentCount = components.length;
      for (const { name, column, query } of floats) {
        const { slots } = query;
        for (let at = 0; at < slots.length; at++) {
          if (Number.isNaN(column[slots[at]])) throw new Error(`${name} is NaN in slot ${slots[at]}.`);
        }
      }
    },
  };
}

/** The rules, starting on the first of the engines. */
export const createRules = (engines, plugins = []) =>
  createRuntime({
    name: 'asteroids',
    plugins: [...simulation({ engine: engines[0], engines }), ...sectorPlugins(), ...plugins],
  });

export const rewinding = rewind({ every: 15 });

/** A game that plays itself. A frame throws if it leaves NaN in any column. */
export async function createBotGame(engines) {
  const game = await createRules(engines, [replay({ hashEvery: 10 }), rewinding, saves()]);
  // A command holds until the next, and the bot's thinking costs more than the step.
  game.intercept((commands) => (game.tick % 3 ? commands : [...commands, botCommand(game.world)]));
  game.ticker.add(refuseNaN(game.world));
  return game;
}
