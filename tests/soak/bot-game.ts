// Asteroids with a bot at the controls, and the plugins that move a game in time.

import { createRuntime, Priority } from 'bolide';
import { Lifetime, Parent, Position } from 'bolide/components';
import { hierarchy } from 'bolide/hierarchy';
import { componentsOf } from 'bolide/plugin-kit';
import { replay, rewind } from 'bolide/replay';
import { saves } from 'bolide/saves';
import { defineScene, scenes } from 'bolide/scenes';
import { every, fired } from 'bolide/timers';
import { tween, tweens } from 'bolide/tweens';
import { botCommand, simulation } from '../../examples/asteroids/sim/index.ts';

/** Asteroids has only menus for scenes. This one is part of the state, and has new names each time it is entered. */
export const Sector = defineScene({
  name: 'sector',
  setup({ world, params: number, addSystem }) {
    addSystem({
      name: `sector ${number}`,
      step() {
        if (!fired(world, `beacon ${number}`)) return;
        const beacon = world.spawn(Position(), Lifetime({ seconds: 2 }));
        world.spawn(Parent({ entity: beacon, x: 10 }));
        tween(world, beacon, Position, { x: 100 }, { seconds: 1, yoyo: true, repeat: Infinity });
      },
    });
  },
  enter: ({ world, params: number }) => void every(world, 0.5, `beacon ${number}`),
});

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
    plugins: [
      ...simulation({ engine: engines[0], engines }),
      hierarchy(),
      tweens(),
      scenes([Sector]),
      ...plugins,
    ],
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
