import type { Entity } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { createGame } from '../../ecs/bolide-game.ts';
import type { Subject } from '../../harness/subject.ts';
import { turnover } from './turnover.ts';

/** The turnover runs in a system, and a frame is a whole `game.frame`. */
export default (async (setting) => {
  const { game, frame } = await createGame();
  const { world } = game;
  const moving = world.query(Position, Velocity);
  const trial = turnover<Entity>(setting, {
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
    serialOf: (slot) => world.get(world.entityAt(slot), Position).x,
  });
  game.ticker.add({ name: 'turnover', step: trial.frame });
  return { ...trial, frame, game };
}) satisfies Subject;
