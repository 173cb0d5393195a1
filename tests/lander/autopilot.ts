import type { World } from 'bolide';
import { Position, Rotation, Velocity } from 'bolide/components';
import { STANCE } from '../../examples/lander/sim/lander.ts';
import { Lander, Pad } from '../../examples/lander/sim/state.ts';

const within = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

/** The keys to hold now, to land on the pad of that bonus: cross at height, then come straight down. */
export function autopilot(world: World, bonus = 1): { turn: number; thrust: boolean } {
  const [hull] = world.query(Lander);
  const [pad] = [...world.query(Pad)].filter((pad) => world.get(pad, Pad).bonus === bonus);
  const at = world.get(hull, Position);
  const goal = world.get(pad, Position);
  const velocity = world.get(hull, Velocity);
  const across = goal.x - at.x;
  const height = goal.y - STANCE - at.y;

  const lean = height < 25 ? 0 : within((within(across * 0.4, 100) - velocity.x) * 0.03, 0.7);
  const error = lean - world.get(hull, Rotation).angle - velocity.angular * 0.15;
  const sink = Math.abs(across) > 60 ? within((680 - at.y) * 0.3, 40) : Math.min(70, 14 + height * 0.35);
  return { turn: Math.abs(error) < 0.03 ? 0 : Math.sign(error), thrust: height > 8 && velocity.y > sink };
}
