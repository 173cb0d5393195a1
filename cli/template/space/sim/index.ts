import { definePlugin } from 'bolide';
import { actions } from 'bolide/input';
import { type Engine, physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { timers } from 'bolide/timers';
import { wrap } from 'bolide/wrap';
import { collisions, rounds } from './rules.ts';
import { fly } from './ship.ts';
import { Controls, FIELD } from './state.ts';

const rules = definePlugin({
  name: 'rules',
  setup({ world, addSystem }) {
    for (const system of [rounds, collisions, fly]) addSystem(system(world));
  },
});

/** The plugins of the whole game but its view. They run in Node as well as in a browser. */
export const simulation = (engine: Engine = planck({ exact: true })) => [
  physics({ engine }),
  wrap(FIELD),
  timers(),
  actions(Controls),
  rules,
];
