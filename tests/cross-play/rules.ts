import { definePlugin } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { Pilot } from '../../examples/asteroids/sim/index.ts';
import { rules } from '../../examples/co-op/sim/index.ts';

const spareShips = definePlugin({
  name: 'spare ships',
  setup({ addSystem }) {
    addSystem({
      name: 'spare ships',
      step({ world }) {
        for (const { pilot } of world.select({ pilot: Pilot })) pilot.lives = 3;
      },
    });
  },
});

/** Co-op Asteroids, in which nobody runs out of ships, so that the match lasts however badly it is played. */
export const endlessRules = () => [...rules(box2d()), spareShips];
