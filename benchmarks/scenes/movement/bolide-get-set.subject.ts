import { Position, Velocity } from 'bolide/components';
import { bolide } from '../../ecs/movement/bolide.ts';

export default bolide((world) => {
  const movers = world.query(Position, Velocity);
  return (dt) => {
    for (const entity of movers) {
      const { x, y } = world.get(entity, Position);
      const velocity = world.get(entity, Velocity);
      world.set(entity, Position({ x: x + velocity.x * dt, y: y + velocity.y * dt }));
    }
  };
});
