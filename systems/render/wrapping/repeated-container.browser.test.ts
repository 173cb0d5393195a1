import { Sprite, Texture } from 'pixi.js';
import { expect, test } from 'vitest';
import { Position, Velocity, WrapArea } from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';
import { motion } from '../../motion/index.ts';
import { wrap } from '../../wrap/index.ts';

const square = (side: number): Sprite =>
  new Sprite({ texture: Texture.WHITE, width: side, height: side, anchor: 0.5 });

test.each(APIS)(
  'on %s, a container shows whole, and only once, in each frame of a crossing',
  async (preference) => {
    const { game, world, frame, ink } = await drawnGame({ preference });
    await game.addPlugin(motion());
    await game.addPlugin(wrap({ x: 20, y: 30, width: 100, height: 100 }));
    const entity = world.spawn(Position({ x: 100, y: 118 }), Velocity({ x: 480, y: 240 }));
    const container = square(20);
    container.alpha = 0.6;
    game.render.attach(entity, container);
    for (let i = 0; i < 16; i++) {
      frame(0.5);
      expect(ink().area).toBeCloseTo(240, 0);
    }
    world.set(entity, Position({ x: 20, y: 30 }));
    frame();
    world.despawn(entity);
    frame();
    expect([ink().area, container.destroyed]).toEqual([0, false]);
  },
);

test('past the limit of copies, each container is still drawn once', async () => {
  const { game, world, frame, colorAt } = await drawnGame({ preference: 'webgpu' });
  Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
  for (let i = 0; i < 600; i++)
    game.render.attach(world.spawn(Position({ x: 1, y: 10 + i * 0.3 })), square(10));
  frame();
  expect([colorAt(198, 10), colorAt(198, 189), colorAt(3, 189)]).toEqual([0xffffff, 0, 0xffffff]);
});
