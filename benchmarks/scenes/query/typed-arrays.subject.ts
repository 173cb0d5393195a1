import { createDrifters } from '../../drifting/drifters.ts';
import { DT, movingTrial } from '../../ecs/moving-trial.ts';
import type { Subject } from '../../harness/subject.ts';

function move([x, y, speedX, speedY]: Float32Array[], dt: number): void {
  for (let index = 0; index < x.length; index++) {
    x[index] += speedX[index] * dt;
    y[index] += speedY[index] * dt;
  }
}

/** No entities and no query: the least that this work can cost. */
export default (async (setting) => {
  const { count } = setting;
  const [x, y, speedX, speedY] = Array.from({ length: 4 }, () => new Float32Array(count));
  for (const [index, drifter] of createDrifters(setting).entries()) {
    x[index] = drifter.x;
    y[index] = drifter.y;
    speedX[index] = drifter.velocity.x;
    speedY[index] = drifter.velocity.y;
  }
  const step = (): void => move([x, y, speedX, speedY], DT);
  return movingTrial(setting, step, (index) => ({ x: x[index], y: y[index] }));
}) satisfies Subject;
