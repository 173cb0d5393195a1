import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Box, Circle, Outline, Position, Renderable, Rotation, WrapArea } from '../../../components/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';

async function wrappingGame(area = { x: 20, y: 40, width: 150, height: 120 }) {
  const drawn = await drawnGame();
  Object.assign(drawn.world.resource(WrapArea), area);
  return drawn;
}

test('an entity shows whole, and only once, wherever it lies', async () => {
  const { world, frame, ink } = await wrappingGame();
  const points = [
    { x: 0, y: 0 },
    { x: 50, y: 0 },
    { x: 0, y: 40 },
  ];
  const shape = fc.constantFrom([Box({ width: 50, height: 20 })], [Outline({ points })]);
  const place = fc.integer({ min: -400, max: 400 });
  const property = fc.property(shape, place, place, fc.nat(6), (inits, x, y, angle) => {
    const entity = world.spawn(Position({ x, y }), Rotation({ angle }), ...inits, Renderable({ alpha: 0.4 }));
    frame();
    world.despawn(entity);
    expect(ink().area / 400).toBeCloseTo(1, 1.5);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('an entity on a corner shows in all four, clipped to the area, until the world stops wrapping', async () => {
  const { world, frame, colorAt } = await wrappingGame();
  world.spawn(Position({ x: 20, y: 40 }), Circle({ radius: 15 }), Renderable({ fill: 1 }));
  const lit = (area) => {
    Object.assign(world.resource(WrapArea), area);
    frame();
    return [
      [20, 40],
      [169, 40],
      [20, 159],
      [169, 159],
      [19, 40],
      [20, 39],
    ].map(([x, y]) => colorAt(x, y));
  };
  expect(lit({})).toEqual([1, 1, 1, 1, 0, 0]);
  expect(lit({ height: 0 })).toEqual([1, 1, 0, 0, 0, 1]);
  expect(lit({ width: 0 })).toEqual([1, 0, 0, 0, 1, 1]);
});

test('a step across the edge is blended by the short way', async () => {
  const { game, world, frame, ink } = await wrappingGame();
  const entity = world.spawn(Position({ x: 150, y: 100 }), Circle({ radius: 4 }), Renderable());
  frame();
  frame(1);
  game.ticker.add({ name: 'cross', step: () => world.set(entity, Position({ x: 40 })) });
  frame(1.25);
  expect(ink().x).toBeCloseTo(160, 0);
  frame(0.5);
  expect(ink().x).toBeCloseTo(30, 0);
});
