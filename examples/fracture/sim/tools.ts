import { defineCommand, definePlugin } from 'bolide';
import { Body } from 'bolide/components';
import { carve, shatter, slice } from 'bolide/fracture';
import { polygonCorners } from 'bolide/geometry';

/** Cuts everything that lies across a segment. */
export const Slice = defineCommand('Slice', { fromX: 'f32', fromY: 'f32', x: 'f32', y: 'f32' });
/** Shatters the loose thing at a point. */
export const Shatter = defineCommand('Shatter', { x: 'f32', y: 'f32' });
/** Takes a round bite out of everything at a point. */
export const Carve = defineCommand('Carve', { x: 'f32', y: 'f32' });

/** In pixels. */
export const BITE_RADIUS = 20;
/** A finger covers what it points at, so a tap this near to a thing counts. */
const TAP_RADIUS = 10;
/** Thinner pieces would be hard to see, and would only keep the physics busy. */
const minThickness = 2;

/** Carries out the three kinds of cut. */
export const tools = definePlugin({
  name: 'tools',
  setup({ world, addSystem, requirePlugin }) {
    const physics = requirePlugin('physics');
    addSystem({
      name: 'tools',
      step() {
        for (const { fromX, fromY, x, y } of world.commands(Slice)) {
          const [from, to] = [
            { x: fromX, y: fromY },
            { x, y },
          ];
          for (const { entity } of physics.raycastAll(from, to))
            slice(world, entity, from, to, { speed: 70, minThickness });
        }
        for (const at of world.commands(Shatter)) {
          const near = [...physics.overlapPoint(at), ...physics.overlapCircle(at, TAP_RADIUS)];
          const loose = near.find((entity) => world.get(entity, Body).type === 'dynamic');
          if (loose) shatter(world, loose, { at, pieces: 12, speed: 220, minThickness });
        }
        for (const at of world.commands(Carve)) {
          const bite = polygonCorners({ sides: 14, radius: BITE_RADIUS }, at);
          for (const entity of physics.overlapCircle(at, BITE_RADIUS))
            carve(world, entity, bite, { minThickness });
        }
      },
    });
  },
});
