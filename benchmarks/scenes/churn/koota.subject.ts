import { createQuery, createWorld, type Entity, trait } from 'koota';
import type { Subject } from '../../harness/subject.ts';
import { turnover } from './turnover.ts';

const Position = trait({ x: 0, y: 0 });
const Rotation = trait({ angle: 0 });
const Velocity = trait({ x: 0, y: 0, angular: 0 });
const Polygon = trait({ sides: 3, radius: 10 });
const Renderable = trait({ fill: 0xffffff, stroke: -1, strokeWidth: 2, alpha: 1 });
const moving = createQuery(Position, Velocity);

export default (async (setting) => {
  const world = createWorld();
  return turnover<Entity>(setting, {
    spawn: ({ y, angle, velocity, sides, color }, x) =>
      world.spawn(
        Position({ x, y }),
        Rotation({ angle }),
        Velocity(velocity),
        Polygon({ sides, radius: 4 }),
        Renderable({ fill: color }),
      ),
    despawn: (entity) => entity.destroy(),
    moving: () => world.query(moving),
    serialOf: (entity) => (entity as Entity).get(Position)?.x ?? -1,
  });
}) satisfies Subject;
