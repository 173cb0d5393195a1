import { addComponent, addEntity, asBuffer, createWorld, query } from 'bitecs';
import { createDrifters } from '../../drifting/drifters.ts';
import type { Subject } from '../../harness/subject.ts';
import { DT, movingTrial } from './moving-trial.ts';

export default (async (setting) => {
  const [x, y, speedX, speedY] = Array.from({ length: 4 }, () => new Float32Array(setting.count + 1));
  const Position = { x, y };
  const Velocity = { x: speedX, y: speedY };
  const world = createWorld();
  const ids = createDrifters(setting).map((drifter) => {
    const id = addEntity(world);
    addComponent(world, id, Position);
    addComponent(world, id, Velocity);
    x[id] = drifter.x;
    y[id] = drifter.y;
    speedX[id] = drifter.velocity.x;
    speedY[id] = drifter.velocity.y;
    return id;
  });
  const step = (): void => {
    const moving = query(world, [Position, Velocity], asBuffer);
    for (let index = 0; index < moving.length; index++) {
      const id = moving[index];
      x[id] += speedX[id] * DT;
      y[id] += speedY[id] * DT;
    }
  };
  return movingTrial(setting, step, (index) => ({ x: x[ids[index]], y: y[ids[index]] }));
}) satisfies Subject;
