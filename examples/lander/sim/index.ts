import { definePlugin } from 'bolide';
import { actions } from 'bolide/input';
import { type Engine, physics } from 'bolide/physics';
import { flights } from './flights.ts';
import { fly } from './lander.ts';
import { Controls } from './state.ts';
import { touchdown } from './touchdown.ts';

const rules = definePlugin({
  name: 'rules',
  setup({ world, addSystem, requirePlugin }) {
    const physics = requirePlugin('physics');
    for (const system of [touchdown, flights, fly]) addSystem(system(world, physics));
  },
});

/** The plugins of the whole game but its view. */
export const simulation = (engine: Engine) => [
  physics({ engine, gravity: { x: 0, y: 36 } }),
  actions(Controls),
  rules,
];
