import { definePlugin, type Plugin, priorityAfter } from 'bolide';
import { Sleeping } from 'bolide/components';
import { element } from './page.ts';

/** Steps that a figure is the mean of. A page's clock may be no finer than 0.1 ms. */
const STEPS = 20;
/** The time at which the bar is full, in milliseconds: a whole frame. */
const FULL = 1000 / 60;

/** Writes the running engine, its bodies and the time of a physics step into a panel. */
export const readout = (panel: HTMLElement): Plugin<'readout', void> =>
  definePlugin({
    name: 'readout',
    setup({ world, ticker, addSystem, requirePlugin }) {
      const physics = requirePlugin('physics');
      const sleepers = world.query(Sleeping);
      let times: number[] = [];
      addSystem({
        name: 'readout',
        priority: priorityAfter('physics'),
        step() {
          if (panel.dataset.engine !== physics.engine.name) {
            panel.dataset.engine = physics.engine.name;
            element('h2', panel).textContent = physics.engine.name;
            times = [];
          }
          times.push(ticker.systems.find(({ name }) => name === 'physics')?.stepMs ?? 0);
          if (times.length < STEPS) return;
          const mean = times.reduce((sum, time) => sum + time) / STEPS;
          times = [];
          element('.bodies', panel).textContent = `${physics.bodyCount} bodies`;
          element('.asleep', panel).textContent = sleepers.size > 0 ? `${sleepers.size} asleep` : '';
          element('.time', panel).textContent = mean.toFixed(2);
          element('.bar', panel).style.scale = `${Math.min(1, mean / FULL)} 1`;
        },
      });
    },
  });
