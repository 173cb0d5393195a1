import { describe, expect, test } from 'vitest';
import {
  Anchor,
  Box,
  Circle,
  Glow,
  Outline,
  Position,
  Renderable,
  Rotation,
  Scale,
  WrapArea,
} from '../../../components/index.ts';
import { defineComponent, TAU } from '../../../src/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';
import { pickDrawn } from '../../pointer/index.ts';

const rounded = ({ area, x, y }) => [Math.round(area / 10) * 10, Math.round(x), Math.round(y)];

describe.each(APIS)('on %s', (preference) => {
  test('a bar grows, turns and scales from its anchor, and a shape beside it stays centred', async () => {
    const { world, frame, ink, colorAt } = await drawnGame({ preference, background: 0 });
    const bar = world.spawn(Position({ x: 20, y: 50 }), Box({ height: 10 }), Anchor({ x: 0 }), Renderable());
    const seen = [Box({ width: 100 }), Box({ width: 40 }), Rotation({ angle: TAU / 4 }), Scale({ x: 3 })].map(
      (change) => {
        world.add(bar, change);
        frame();
        return rounded(ink());
      },
    );
    expect(seen).toEqual([
      [1000, 70, 50],
      [400, 40, 50],
      [400, 20, 70],
      [1200, 20, 110],
    ]);
    world.remove(bar, Rotation, Scale);
    frame();
    expect(rounded(ink())).toEqual([400, 40, 50]);

    world.spawn(Position({ x: 150, y: 150 }), Circle({ radius: 5 }), Anchor({ x: 0, y: 0 }), Renderable());
    world.remove(bar, Anchor);
    frame();
    expect([colorAt(2, 50), colorAt(45, 50), colorAt(157, 157)]).toEqual([0xffffff, 0, 0xffffff]);
  });
});

test('an anchored outline is glowing, bounded and picked where it is drawn, also across a wrap edge', async () => {
  const { game, world, frame, colorAt } = await drawnGame({ background: 0 });
  Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
  const points = [
    { x: -30, y: 0 },
    { x: 30, y: 0 },
    { x: 30, y: 40 },
  ];
  const at = Position({ x: 160, y: 100 });
  const sail = world.spawn(at, Outline({ points }), Anchor({ x: 0, y: 1 }), Renderable(), Glow());
  frame();
  expect(game.render.bounds(sail)).toMatchObject({ minX: 160, minY: 60, maxX: 220, maxY: 100 });
  expect([colorAt(15, 70), colorAt(23, 70) > 0, colorAt(185, 125)]).toEqual([0xffffff, true, 0]);
  const pick = (x, y) => pickDrawn(world, game.render, { x, y })?.entity;
  expect([pick(15, 70), pick(185, 110)]).toEqual([sail, undefined]);
});

test('a game may have an Anchor of its own', async () => {
  const { game, world, frame, ink } = await drawnGame({ background: 0 });
  const Own = defineComponent('Anchor', { x: 'f32' });
  const box = world.spawn(Position({ x: 50, y: 50 }), Box({ width: 10, height: 10 }), Renderable(), Own());
  frame();
  expect(rounded(ink())).toEqual([100, 50, 50]);
  expect(pickDrawn(world, game.render, { x: 47, y: 50 }).entity).toBe(box);
});
