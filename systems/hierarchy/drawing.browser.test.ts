import { expect, test } from 'vitest';
import { Box, Hidden, Parent, Position, Renderable, teleport, Velocity } from '../../components/index.ts';
import { Local } from '../../src/index.ts';
import { drawnGame } from '../../tests/support/drawn-game.ts';
import { motion } from '../motion/index.ts';
import { hierarchy } from './index.ts';

test('a child is drawn at its offset when new, moving, paused and teleported, and hides with its parent', async () => {
  const { game, world, frame, ink } = await drawnGame();
  await game.addPlugin(motion());
  await game.addPlugin(hierarchy());
  const ship = world.spawn(Position({ x: 20, y: 50 }), Velocity({ x: 600 }));
  const lead = () => ink().x - game.render.drawnMatrix(ship).tx;
  frame();
  frame(2.5);
  world.spawn(Local(), Parent({ entity: ship, x: 30 }), Box(), Renderable());
  frame(0.1);
  expect(lead()).toBeCloseTo(30, 1);
  frame(1);
  expect(lead()).toBeCloseTo(30, 1);

  game.ticker.addOnce({ name: 'jump', step: () => teleport(world, ship, { x: 90, y: 50 }) });
  frame(1);
  expect(ink().x).toBeCloseTo(130, 1);

  game.ticker.paused = true;
  world.add(ship, Hidden());
  frame(1);
  expect(ink().area).toBe(0);
  world.remove(ship, Hidden);
  frame(1);
  expect(ink().x).toBeCloseTo(130, 1);
});
