import { type Entity, polar, TAU, type Vector, type World } from 'bolide';
import { Body, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { Layer, Rock } from './state.ts';

/** A rock shrinks as it loses sides. */
const shapeOf = (sides: number): Polygon => ({ sides, radius: sides * 8 - 4 });

export function spawnRock(world: World, place: Vector, sides: number, speed: number): Entity {
  const { random } = world;
  return world.spawn(
    Rock(),
    Position(place),
    Rotation({ angle: random.between(0, TAU) }),
    Velocity({ ...polar(random.between(0, TAU), speed), angular: random.between(-1, 1) }),
    Polygon(shapeOf(sides)),
    Body({ friction: 0, restitution: 1, canSleep: false, layer: Layer.ROCK }),
  );
}

/** Knocks a side off a rock, which destroys a triangle. Returns the points earned. */
export function chipRock(world: World, rock: Entity): number {
  const sides = world.get(rock, Polygon).sides - 1;
  if (sides < 3) {
    world.despawn(rock);
    return 100;
  }
  world.set(rock, Polygon(shapeOf(sides)));
  return 20;
}
