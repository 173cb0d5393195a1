import { atan2, type Command, distance, type World, wrapAngle } from 'bolide';
import { Position, Rotation } from 'bolide/components';
import { Match, Restart, Rock, Ship, Steer } from './state.ts';

/** What a simple pilot would do now: turn to the nearest rock, close in, and shoot. */
export function botCommand(world: World): Command {
  if (world.resource(Match).lives === 0) return Restart();
  const ship = world.query(Ship).first;
  if (!ship) return Steer();
  const here = world.get(ship, Position);
  const rocks = Array.from(world.query(Rock), (rock) => world.get(rock, Position));
  const target = rocks.sort((a, b) => distance(a, here) - distance(b, here)).at(0);
  if (!target) return Steer();
  const error = wrapAngle(atan2(target.y - here.y, target.x - here.x) - world.get(ship, Rotation).angle);
  const isAimed = Math.abs(error) < 0.2;
  return Steer({
    turn: Math.max(-1, Math.min(1, error * 8)),
    thrust: isAimed && distance(target, here) > 300,
    fire: isAimed,
  });
}
