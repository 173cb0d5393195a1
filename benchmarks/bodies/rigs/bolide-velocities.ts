import { Velocity } from 'bolide/components';
import type { Engine } from 'bolide/physics';
import type { RigBuilder } from '../rig.ts';
import { bolideRig } from './bolide.ts';

/** Bolide with a system that reads every velocity in every step, and objects if they add up to nothing. */
export function readingVelocities(engine: Engine): RigBuilder {
  return async (layout) => {
    const rig = await bolideRig(engine, layout);
    const { world, ticker } = rig.game;
    const moving = world.query(Velocity);
    ticker.add({
      name: 'speedometer',
      step() {
        const { x, y, angular } = world.readColumns(Velocity);
        let sum = 0;
        for (const slot of moving.slots) sum += x[slot] ** 2 + y[slot] ** 2 + angular[slot] ** 2;
        if (!(sum > 0)) throw new Error(`The squares of the velocities add up to ${sum}.`);
      },
    });
    return rig;
  };
}
