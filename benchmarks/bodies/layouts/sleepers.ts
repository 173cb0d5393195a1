import type { Setting } from '../../harness/subject.ts';
import type { BodyPlan, Layout } from '../layout.ts';
import { layoutOfRocks, rocks } from './rocks.ts';

/** One rock in this many moves. */
const EVERY = 20;
/** In metres: how far the moving rocks start from the still ones, which is more than they fly in a run. */
const APART = 1000;

/**
 * The rocks of `rocks`, of which 95% lie still and so fall asleep in half a second. The others drift and collide
 * in a field of their own. They are spread evenly through the list, as they would be through a game's slots.
 */
export function sleepers({ count, seed }: Pick<Setting, 'count' | 'seed'>): Layout {
  const moving = rocks({ count: Math.ceil(count / EVERY), seed }).bodies;
  return layoutOfRocks(
    rocks({ count, seed }).bodies.map(
      (rock, index): BodyPlan =>
        index % EVERY === 0
          ? moving[index / EVERY]
          : { ...rock, pose: { ...rock.pose, x: rock.pose.x + APART }, velocity: { x: 0, y: 0, angular: 0 } },
    ),
  );
}
