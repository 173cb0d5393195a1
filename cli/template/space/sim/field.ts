import { Name, polar, TAU, type Vector, type World } from 'bolide';
import { Body, Outline, Polygon, Position, Velocity, WrapArea } from 'bolide/components';
import { add } from 'bolide/geometry';
import { wrapPoint } from 'bolide/wrap';
import { Rock, Star } from './state.ts';

/** Shots hit only layer 1, so they fly through stars. */
const STAR_LAYER = 2;
const STAR_POINTS = Array.from({ length: 10 }, (_, i) => polar((i * TAU) / 10, i % 2 ? 8 : 18));

/** A random place that is a safe distance from `point`. */
export function awayFrom(world: World, point: Vector): Vector {
  const offset = polar(world.random.between(0, TAU), world.random.between(220, 300));
  return wrapPoint(world.resource(WrapArea), add(point, offset));
}

/** Adds a rock of a random shape, adrift. */
export function spawnRock(world: World, at: Vector): void {
  const { random } = world;
  world.spawn(
    Name({ text: 'rock' }),
    Rock(),
    Position(at),
    Velocity({ ...polar(random.between(0, TAU), random.between(25, 65)), angular: random.between(-1, 1) }),
    Polygon({ sides: random.integer(5, 8), radius: random.between(22, 46) }),
    Body({ restitution: 1, friction: 0 }),
  );
}

/** Adds a star. As a sensor, it reports a touch and pushes nothing. */
export function spawnStar(world: World, at: Vector): void {
  world.spawn(
    Name({ text: 'star' }),
    Star(),
    Position(at),
    Velocity({ angular: 1.5 }),
    Outline({ points: STAR_POINTS }),
    Body({ sensor: true, layer: STAR_LAYER }),
  );
}
