import { rangesOf } from 'bolide';
import { Position, Velocity } from 'bolide/components';
import { withSystem } from './bolide-system.ts';

export default withSystem((moving, { world, dt }) => {
  const { x, y } = world.columns(Position);
  const { x: speedX, y: speedY } = world.readColumns(Velocity);
  const ranges = rangesOf(moving);
  for (let at = 0; at < ranges.length; at += 2) {
    for (let slot = ranges[at], end = ranges[at + 1]; slot < end; slot++) {
      x[slot] += speedX[slot] * dt;
      y[slot] += speedY[slot] * dt;
    }
  }
});
