import { createRuntime } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { framesOf } from '../../drifting/bolide.ts';
import { createDrifters } from '../../drifting/drifters.ts';
import { movingTrial } from '../../ecs/moving-trial.ts';
import type { Subject } from '../../harness/subject.ts';

/** The game of the polygons scene without its renderer. */
export default (async (setting) => {
  const game = await createRuntime({ plugins: [motion()] });
  const { world } = game;
  const entities = createDrifters(setting).map(({ x, y, angle, velocity, sides, color }) =>
    world.spawn(
      Position({ x, y }),
      Rotation({ angle }),
      Velocity(velocity),
      Polygon({ sides, radius: 4 }),
      Renderable({ fill: color }),
    ),
  );
  return { ...movingTrial(setting, framesOf(game), (index) => world.get(entities[index], Position)), game };
}) satisfies Subject;
