import { AlphaFilter } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Box,
  Chain,
  Circle,
  Filters,
  Glow,
  NO_COLOR,
  Outline,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Scale,
  WrapArea,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';

const centre = Position({ x: 100, y: 100 });
const blueLine = Renderable({ fill: NO_COLOR, stroke: 0x0000ff });
// Red, so that `ink` weighs the halo alone.
const redGlow = Glow({ radius: 20, strength: 0.5, color: 0xff0000 });
const square = [
  { x: -50, y: -50 },
  { x: 50, y: -50 },
  { x: 50, y: 50 },
  { x: -50, y: 50 },
];

describe.each(APIS)('on %s', (preference) => {
  test('a halo fades out over its radius, alike on every kind of shape and at any angle', async () => {
    const { world, frame, colorAt } = await drawnGame({ preference });
    const shapes = [
      [Box({ width: 100, height: 100 })],
      [Circle({ radius: 50 })],
      [Polygon({ sides: 4, radius: 50 * Math.SQRT2 }), Rotation({ angle: Math.PI / 4 })],
      [Outline({ points: square })],
      [Chain({ points: square })],
      [Box({ width: 50, height: 100 }), Scale({ x: 2 })],
    ];
    for (const shape of shapes) {
      const entity = world.spawn(centre, blueLine, redGlow, ...shape);
      frame();
      const reds = [152, 156, 162, 172, 100].map((x) => colorAt(x, 100) >> 16);
      for (const [i, red] of [104, 50, 19, 0, 0].entries()) expect(Math.abs(reds[i] - red)).toBeLessThan(14);
      world.despawn(entity);
    }
  });

  test('a halo comes, changes and goes with its component, in the colour of the stroke', async () => {
    const { world, frame, colorAt, pixels } = await drawnGame({ preference });
    world.spawn(Position({ x: 20, y: 20 }), Circle({ radius: 5 }), Renderable());
    const entity = world.spawn(centre, Circle({ radius: 10 }), blueLine);
    frame();
    const plain = pixels();
    world.add(entity, Glow());
    frame();
    expect(colorAt(113, 100)).toSatisfy((color) => color > 40 && color < 255);
    world.set(entity, Circle({ radius: 60 }));
    frame();
    expect([colorAt(113, 100), colorAt(163, 100) > 40]).toEqual([0, true]);
    world.set(entity, Circle({ radius: 10 }));
    frame();
    world.remove(entity, Glow);
    frame();
    expect(pixels().every((byte, i) => byte === plain[i])).toBe(true);
  });
});

test('a halo is whole under a filter and across a wrapping edge, and shows when its shape is out of sight', async () => {
  const { game, world, frame, ink } = await drawnGame();
  const entity = world.spawn(centre, Circle({ radius: 10 }), blueLine, redGlow);
  frame();
  const { area } = ink();
  game.render.filters.set('plain', new AlphaFilter());
  world.add(entity, Filters({ names: ['plain'] }));
  frame();
  expect(ink().area / area).toBeCloseTo(1, 1.5);
  world.remove(entity, Filters);
  world.set(entity, Position({ x: -15 }));
  frame();
  expect(ink().area).toBeGreaterThan(5);
  Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
  frame();
  expect(ink().area / area).toBeCloseTo(1, 1.5);
});
