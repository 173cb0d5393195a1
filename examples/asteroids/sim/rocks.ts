import {
  type Entity,
  magnitude,
  Name,
  polar,
  type Random,
  type System,
  TAU,
  type Vector,
  type World,
} from 'bolide';
import { Body, Outline, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { Chipped } from './events.ts';
import { explode } from './explode.ts';
import { Layer, Rock } from './state.ts';

/** By size. The smaller a jagged rock, the more it is worth. */
export const JAGGED = [
  { radius: 15, corners: 7, points: 100 },
  { radius: 29, corners: 10, points: 50 },
  { radius: 54, corners: 13, points: 20 },
];
const POINTS = { chip: 20, triangle: 150 };
/** How hard a hit shoves a regular rock, in pixels a second. */
const KICK = 14;
const TOP_SPEED = 190;
const TOP_SPIN = 2.5;

/** A regular rock shrinks as it loses sides. */
const radiusOf = (kind: Rock['kind'], size: number): number =>
  kind === 'regular' ? size * 7 : JAGGED[size - 1].radius;

/** Corners that go round in order, each at its own distance, so the outline never crosses itself. */
function jaggedOutline(random: Random, size: number): Vector[] {
  const { radius, corners } = JAGGED[size - 1];
  return Array.from({ length: corners }, (_, corner) => {
    const reach = corner % 3 === 1 ? random.between(0.62, 0.85) : random.between(0.9, 1.08);
    return polar(((corner + random.between(-0.25, 0.25)) * TAU) / corners, radius * reach);
  });
}

/** Puts a rock on the field, with a spin of its own. */
export function spawnRock(
  world: World,
  { kind, size }: Omit<Rock, 'radius'>,
  at: Vector,
  velocity: Vector,
): Entity {
  const { random } = world;
  const radius = radiusOf(kind, size);
  return world.spawn(
    Name({ text: `${kind} rock` }),
    Rock({ kind, size, radius }),
    Position(at),
    Rotation({ angle: random.between(0, TAU) }),
    Velocity({ ...velocity, angular: random.between(-1, 1) }),
    kind === 'regular' ? Polygon({ sides: size, radius }) : Outline({ points: jaggedOutline(random, size) }),
    Body({ friction: 0, restitution: 1, canSleep: false, layer: Layer.ROCK }),
  );
}

/** Knocks a side off a regular rock. Returns what that is worth. */
export function chip(world: World, rock: Entity, at: Vector, normal: Vector): number {
  const stone = world.edit(rock, Rock);
  const sides = stone.size - 1;
  if (sides < 3) {
    explode(world, rock, { kind: 'regular' });
    return POINTS.triangle;
  }
  const polygon = world.edit(rock, Polygon);
  const velocity = world.edit(rock, Velocity);
  stone.size = polygon.sides = sides;
  stone.radius = polygon.radius = radiusOf('regular', sides);
  velocity.x -= normal.x * KICK;
  velocity.y -= normal.y * KICK;
  world.emit(Chipped, { rock, sides, at, normal });
  return POINTS.chip;
}

/** A large rock can bat a small one faster than anyone could dodge, so speeds have a limit. */
export const calmRocks: System = {
  name: 'calm rocks',
  step({ world }) {
    for (const { velocity } of world.select({ velocity: Velocity }, { all: [Rock] })) {
      const excess = magnitude(velocity) / TOP_SPEED;
      if (excess > 1) {
        velocity.x /= excess;
        velocity.y /= excess;
      }
      if (Math.abs(velocity.angular) > TOP_SPIN) velocity.angular = Math.sign(velocity.angular) * TOP_SPIN;
    }
  },
};
