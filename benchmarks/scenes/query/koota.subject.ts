import { createQuery, createWorld, trait } from 'koota';
import { createDrifters } from '../../drifting/drifters.ts';
import type { Subject } from '../../harness/subject.ts';
import { DT, movingTrial } from './moving-trial.ts';

const Position = trait({ x: 0, y: 0 });
const Velocity = trait({ x: 0, y: 0 });
const moving = createQuery(Position, Velocity);

/** A query made ahead and a loop over the stores, which koota's manual gives as its fastest way. */
export default (async (setting) => {
  const world = createWorld();
  const entities = createDrifters(setting).map(({ x, y, velocity }) =>
    world.spawn(Position({ x, y }), Velocity({ x: velocity.x, y: velocity.y })),
  );
  const step = (): void => {
    world.query(moving).useStores(([{ x, y }, { x: speedX, y: speedY }], found) => {
      for (let index = 0; index < found.length; index++) {
        const id = found[index].id();
        x[id] += speedX[id] * DT;
        y[id] += speedY[id] * DT;
      }
    });
  };
  return movingTrial(setting, step, (index) => entities[index].get(Position) ?? { x: 0, y: 0 });
}) satisfies Subject;
