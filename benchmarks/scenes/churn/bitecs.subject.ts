import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs';
import type { Subject } from '../../harness/subject.ts';
import { turnover } from './turnover.ts';

/** Arrays of the same types as Bolide's, sized ahead and written directly, with no checks. */
export default (async (setting) => {
  const length = setting.count + 1;
  const floats = (): Float32Array => new Float32Array(length);
  const Position = { x: floats(), y: floats() };
  const Rotation = { angle: floats() };
  const Velocity = { x: floats(), y: floats(), angular: floats() };
  const Polygon = { sides: new Uint8Array(length), radius: floats() };
  const Renderable = {
    fill: new Int32Array(length),
    stroke: new Int32Array(length),
    strokeWidth: floats(),
    alpha: floats(),
  };
  const components = [Position, Rotation, Velocity, Polygon, Renderable];
  const world = createWorld();
  return turnover<number>(setting, {
    spawn({ y, angle, velocity, sides, color }, x) {
      const id = addEntity(world);
      for (const component of components) addComponent(world, id, component);
      Position.x[id] = x;
      Position.y[id] = y;
      Rotation.angle[id] = angle;
      Velocity.x[id] = velocity.x;
      Velocity.y[id] = velocity.y;
      Velocity.angular[id] = velocity.angular;
      Polygon.sides[id] = sides;
      Polygon.radius[id] = 4;
      Renderable.fill[id] = color;
      Renderable.stroke[id] = -1;
      Renderable.strokeWidth[id] = 2;
      Renderable.alpha[id] = 1;
      return id;
    },
    despawn: (id) => removeEntity(world, id),
    moving: () => query(world, [Position, Velocity]),
    serialOf: (id) => Position.x[id],
  });
}) satisfies Subject;
