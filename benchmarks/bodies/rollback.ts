import type { Checkpoint } from 'bolide';
import { Position } from 'bolide/components';
import type { Engine } from 'bolide/physics';
import type { Subject } from '../harness/subject.ts';
import { rockGame } from './bolide.ts';
import { createRocks, rockTrial } from './rocks.ts';

/** How many checkpoints are kept: the lead-in fills the list, so that every timed frame also lets one go. */
const KEPT = 60;

/** A step, a checkpoint and a rollback to it. Without the step, a checkpoint would find nothing new to copy. */
export function rollingBack(engine: Engine): Subject {
  return async (setting) => {
    const rocks = createRocks(setting);
    const { game, entities } = await rockGame(engine, rocks);
    const kept: Checkpoint[] = [];
    const frame = (): void => {
      game.step();
      const point = game.checkpoint(kept.length === KEPT ? kept.shift() : undefined);
      kept.push(point);
      game.rollback(point);
    };
    return rockTrial(rocks, frame, (index) => game.world.get(entities[index], Position));
  };
}
