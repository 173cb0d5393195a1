import { defineCommand, definePlugin, distance, type Entity, polar, type Vector, type World } from 'bolide';
import { Body, Position, Velocity } from 'bolide/components';
import { carve, shatter, slice } from 'bolide/fracture';
import { add, angleOf, cross, lerp, normalize, subtract } from 'bolide/geometry';

/** Cuts everything that lies across a segment. */
export const Slice = defineCommand('Slice', { fromX: 'f32', fromY: 'f32', x: 'f32', y: 'f32' });
/** Shatters the loose thing at a point. */
export const Shatter = defineCommand('Shatter', { x: 'f32', y: 'f32' });
/** Digs a tunnel through everything along a segment. */
export const Carve = defineCommand('Carve', { fromX: 'f32', fromY: 'f32', x: 'f32', y: 'f32' });

/** In pixels. */
export const BITE_RADIUS = 20;
/** A finger covers what it points at, so a tap this near to a thing counts. */
const TAP_RADIUS = 10;
/** Thinner pieces would be hard to see, and would only keep the physics busy. */
const minThickness = 2;

/** In pixels a second. */
const BLADE_DRAG = 100;

/** Slides the two sides of a slice apart. Otherwise a level cut through a picture would close, and never be seen. */
function shear(world: World, pieces: readonly Entity[], from: Vector, to: Vector): void {
  const drag = normalize(subtract(to, from), BLADE_DRAG);
  for (const piece of pieces) {
    if (world.get(piece, Body).type !== 'dynamic') continue;
    const side = Math.sign(cross(drag, subtract(world.get(piece, Position), from)));
    world.set(piece, Velocity(add(world.get(piece, Velocity), drag, side)));
  }
}

/** A half circle round each end of a segment. */
function tunnel(from: Vector, to: Vector): Vector[] {
  const across = angleOf(subtract(to, from)) + Math.PI / 2;
  return [from, to].flatMap((end, half) =>
    Array.from({ length: 9 }, (_, at) => add(end, polar(across + (half + at / 8) * Math.PI, BITE_RADIUS))),
  );
}

const endsOf = ({ fromX, fromY, x, y }: Vector & { fromX: number; fromY: number }): Vector[] => [
  { x: fromX, y: fromY },
  { x, y },
];

/** Carries out the three kinds of cut. */
export const tools = definePlugin({
  name: 'tools',
  setup({ world, addSystem, requirePlugin }) {
    const physics = requirePlugin('physics');
    addSystem({
      name: 'tools',
      step() {
        for (const [from, to] of world.commands(Slice).map(endsOf)) {
          for (const { entity } of physics.raycastAll(from, to)) {
            const pieces = slice(world, entity, from, to, { speed: 70, minThickness });
            if (pieces.length > 1) shear(world, pieces, from, to);
          }
        }
        for (const at of world.commands(Shatter)) {
          const near = [...physics.overlapPoint(at), ...physics.overlapCircle(at, TAP_RADIUS)];
          const loose = near.find((entity) => world.get(entity, Body).type === 'dynamic');
          if (loose) shatter(world, loose, { at, pieces: 12, speed: 220, minThickness });
        }
        for (const [from, to] of world.commands(Carve).map(endsOf)) {
          const reach = BITE_RADIUS + distance(from, to) / 2;
          for (const entity of physics.overlapCircle(lerp(from, to, 0.5), reach))
            carve(world, entity, tunnel(from, to), { minThickness });
        }
      },
    });
  },
});
