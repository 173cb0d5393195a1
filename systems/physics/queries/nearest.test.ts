import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Body, Box, Capsule, Chain, Circle, Outline, Position, Rotation } from '../../../components/index.ts';
import { magnitude, TAU } from '../../../src/index.ts';
import { physicsGame } from '../../../tests/support/physics-game.ts';
import { wrap } from '../../wrap/index.ts';
import { planck } from '../planck/index.ts';

const points = (...numbers) => numbers.flatMap((x, at) => (at % 2 ? [] : { x, y: numbers[at + 1] }));
const origin = { x: 0, y: 0 };

test('bodies are ranked by the distance to their outlines, within a filter', async () => {
  const { world, physics } = await physicsGame(planck());
  expect(physics.nearest(origin)).toBeUndefined();
  const pebble = world.spawn(Position({ x: 50 }), Circle({ radius: 5 }), Body());
  const planet = world.spawn(Position({ y: -500 }), Circle({ radius: 470 }), Body());
  const far = world.spawn(Position({ x: -90_000 }), Box({ width: 20, height: 20 }), Body({ layer: 2 }));
  const offset = { x: 0, y: -30 };
  expect(physics.nearest(origin)).toEqual({ entity: planet, distance: 30, point: offset, offset });
  const all = (filter) =>
    physics.nearestAll(origin, filter).map(({ entity, distance }) => [entity, distance]);
  expect(all()).toEqual([
    [planet, 30],
    [pebble, 45],
    [far, 89_990],
  ]);
  expect([all({ count: 2 }), all({ maxDistance: 45 }), all({ count: 0 })]).toEqual([
    all().slice(0, 2),
    all().slice(0, 2),
    [],
  ]);
  expect(physics.nearest(origin, { mask: 2 }).entity).toBe(far);
  expect(physics.nearest(origin, { ignore: planet, maxDistance: 44 })).toBeUndefined();
  expect(physics.nearest({ x: 51, y: 1 })).toMatchObject({
    entity: pebble,
    distance: 0,
    point: { x: 51, y: 1 },
  });
  expect(() => physics.nearestAll(origin, { count: 1.5 })).toThrow("The query's count");
  expect(() => physics.nearest(origin, { maxDistance: Number.NaN })).toThrow("The query's maxDistance");
});

test('the way to a body may cross a wrap edge', async () => {
  const { world, physics } = await physicsGame(planck(), [wrap({ width: 800, height: 600 })]);
  world.spawn(Position({ x: 200, y: 300 }), Circle({ radius: 10 }), Body());
  const entity = world.spawn(Position({ x: 770, y: 300 }), Circle({ radius: 10 }), Body());
  const expected = { entity, distance: 40, point: { x: 780, y: 300 }, offset: { x: -40, y: 0 } };
  expect(physics.nearest({ x: 20, y: 300 })).toEqual(expected);
  expect(physics.nearestAll({ x: 20, y: 300 })).toHaveLength(2);
});

test.each([[[]], [[wrap({ width: 900, height: 700 })]], [[wrap({ width: 900, height: 0 })]]])(
  'each distance is the radius at which a circle first touches that body (%#)',
  async (plugins) => {
    const { world, physics } = await physicsGame(planck(), plugins);
    const shapes = [
      Box({ width: 90, height: 12 }),
      Capsule({ radius: 9, length: 50 }),
      Outline({ points: points(40, 0, -30, 30, -5, 0, -30, -30) }),
      Chain({ points: Array.from({ length: 40 }, (_, at) => ({ x: at * 8 - 150, y: (at * 37) % 23 })) }),
    ];
    const { random } = world;
    for (let index = 0; index < 16; index++) {
      const at = Position({ x: random.between(0, 900), y: random.between(0, 700) });
      world.spawn(
        at,
        Rotation({ angle: random.between(0, TAU) }),
        shapes[index % 4],
        Body({ type: 'static' }),
      );
    }
    const place = fc.integer({ min: -1500, max: 1500 });
    const property = fc.property(place, place, fc.integer({ min: 1, max: 18 }), (x, y, count) => {
      const found = physics.nearestAll({ x, y }, { count });
      expect(found).toHaveLength(Math.min(count, 16));
      expect(found).toEqual(physics.nearestAll({ x, y }).slice(0, count));
      const { entity, distance, point, offset } = found.at(-1);
      expect(magnitude(offset)).toBeCloseTo(distance);
      expect(physics.overlapCircle(point, 0.01)).toContain(entity);
      expect(physics.overlapCircle({ x, y }, distance + 0.01)).toContain(entity);
      if (distance > 0.01) expect(physics.overlapCircle({ x, y }, distance - 0.01)).not.toContain(entity);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  },
);
