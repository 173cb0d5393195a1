import { createRuntime, type Entity } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import type { Subject } from '../../harness/subject.ts';
import { turnover } from './turnover.ts';

/** The turnover runs in a system, and a frame is a whole `game.step()`. */
export default (async (setting) => {
  const game = await createRuntime();
  const { world } = game;
  const moving = world.query(Position, Velocity);
  const { frame, check } = turnover<Entity>(setting, {
    spawn: ({ y, angle, velocity, sides, color }, x) =>
      world.spawn(
        Position({ x, y }),
        Rotation({ angle }),
        Velocity(velocity),
        Polygon({ sides, radius: 4 }),
        Renderable({ fill: color }),
      ),
    despawn: (entity) => world.despawn(entity),
    moving: () => moving.slots,
    serialOf: (slot) => world.readColumns(Position).x[slot],
  });
  game.ticker.add({ name: 'turnover', step: frame });
  return { frame: () => game.step(), check, game };
}) satisfies Subject;
