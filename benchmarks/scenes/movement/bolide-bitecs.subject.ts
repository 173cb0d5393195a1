import { query } from 'bitecs';
import { bitecsOf } from 'bolide/bitecs';
import { Position, Velocity } from 'bolide/components';
import { bolide } from '../../ecs/movement/bolide.ts';

export default bolide((world) => {
  const ecs = bitecsOf(world);
  const [P, V] = [world.columns(Position), world.columns(Velocity)];
  return (dt) => {
    for (const id of query(ecs, [P, V])) {
      P.x[id] += V.x[id] * dt;
      P.y[id] += V.y[id] * dt;
    }
  };
});
