import { Position, Velocity } from 'bolide/components';
import { withSystem } from './bolide-system.ts';

export default withSystem(({ slots }, { world, dt }) => {
  const { x, y } = world.columns(Position);
  const { x: speedX, y: speedY } = world.readColumns(Velocity);
  for (const slot of slots) {
    x[slot] += speedX[slot] * dt;
    y[slot] += speedY[slot] * dt;
  }
});
