import { busyTrial, passesOf } from '../../ecs/movement/busy-world.ts';
import { DT } from '../../ecs/moving-trial.ts';
import type { Subject } from '../../harness/subject.ts';

interface Mover {
  position: { x: number; y: number };
  velocity: { x: number; y: number; angular: number };
}

/** An array of objects, with no library and no other systems. */
export default (async (setting) => {
  const passes = passesOf(setting);
  const movers: Mover[] = [];
  const move = (dt: number): void => {
    for (const { position, velocity } of movers) {
      position.x += velocity.x * dt;
      position.y += velocity.y * dt;
    }
  };
  return busyTrial<Mover>(setting, {
    spawn({ x, y, velocity }) {
      const mover = {
        position: { x, y },
        velocity: { x: velocity.x, y: velocity.y, angular: velocity.angular },
      };
      movers.push(mover);
      return mover;
    },
    despawn: (mover) => movers.splice(movers.indexOf(mover), 1),
    frame() {
      for (let pass = 0; pass < passes; pass++) move(DT);
    },
    positionOf: ({ position }) => position,
  });
}) satisfies Subject;
