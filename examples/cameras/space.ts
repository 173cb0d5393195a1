import { createRandom, type Entity, polar, type World } from 'bolide';
import { Circle, Outline, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';

/** The side of the world, in pixels. */
export const SIZE = 1200;

/** Scatters stars and rocks to look at, and returns a ship among them. */
export function fillSpace(world: World): Entity {
  const random = createRandom(3);
  const anywhere = () => Position({ x: random.between(0, SIZE), y: random.between(0, SIZE) });
  for (let i = 0; i < 500; i++) {
    world.spawn(
      anywhere(),
      Circle({ radius: random.between(0.5, 1.8) }),
      Renderable({ alpha: random.next() }),
    );
  }
  for (let i = 0; i < 50; i++) {
    const rock = Polygon({ sides: random.integer(5, 8), radius: random.between(12, 40) });
    const spin = [Rotation(), Velocity({ angular: random.between(-1, 1) })];
    world.spawn(anywhere(), rock, ...spin, Renderable({ fill: 0x1c2a4a, stroke: 0x6f8fd0 }));
  }
  const points = [polar(0, 18), polar(2.4, 16), polar(Math.PI, 6), polar(-2.4, 16)];
  return world.spawn(anywhere(), Rotation(), Velocity(), Outline({ points }), Renderable({ fill: 0xffcc44 }));
}
