import { Position, Velocity } from 'bolide/components';
import { bolide } from '../../ecs/movement/bolide.ts';

export default bolide((world) => {
  const movers = world.query(Position, Velocity);
  return (dt) => {
    const { x, y } = world.columns(Position);
    const { x: speedX, y: speedY } = world.readColumns(Velocity);
    const { slots } = movers;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      x[slot] += speedX[slot] * dt;
      y[slot] += speedY[slot] * dt;
    }
  };
});
