import { Position, Velocity } from 'bolide/components';
import { bolide } from '../../ecs/movement/bolide.ts';

export default bolide((world) => {
  const movers = world.select({ position: Position, velocity: Velocity });
  return (dt) => {
    for (const { position, velocity } of movers) {
      position.x += velocity.x * dt;
      position.y += velocity.y * dt;
    }
  };
});
