import type { Checkpoint } from 'bolide';
import type { Engine } from 'bolide/physics';
import type { RigBuilder } from '../rig.ts';
import { bolideRig } from './bolide.ts';

/** How many checkpoints are kept: the warm-up fills the list, so that every timed frame also lets one go. */
const KEPT = 60;

/** A step, a checkpoint and a rollback to it. Without the step, a checkpoint would find nothing new to copy. */
export function rollingBack(engine: Engine): RigBuilder {
  return async (layout) => {
    const rig = await bolideRig(engine, layout);
    const { game } = rig;
    const kept: Checkpoint[] = [];
    const step = (): void => {
      game.step();
      const point = game.checkpoint(kept.length === KEPT ? kept.shift() : undefined);
      kept.push(point);
      game.rollback(point);
    };
    return { ...rig, step };
  };
}
