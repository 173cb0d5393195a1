import { Hidden, Position, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { wrap } from 'bolide/wrap';
import { describe, expect, test } from 'vitest';
import { APIS, drawnGame } from '../../tests/support/drawn-game.ts';
import { Health, healthBars } from './health-bars.ts';

const [GREEN, YELLOW, EMPTY] = [0x00ff00, 0xffff00, 0x404040];

describe.each(APIS)('on %s', (preference) => {
  test('each bar shows its health, follows its entity between steps, wraps, and goes', async () => {
    const { game, world, frame, colorAt, ink } = await drawnGame({ preference });
    await game.addPlugin(motion());
    await game.addPlugin(wrap({ width: 200, height: 200 }));
    await game.addPlugin(healthBars());
    const hurt = world.spawn(Position({ x: 100, y: 124 }), Health({ left: 0.5 }));
    const edge = world.spawn(Position({ x: 0, y: 74 }), Health());
    frame();
    expect([78, 81, 99, 101, 119, 122].map((x) => colorAt(x, 100))).toEqual([
      0,
      YELLOW,
      YELLOW,
      EMPTY,
      EMPTY,
      0,
    ]);
    expect([19, 21, 179, 181].map((x) => colorAt(x, 50))).toEqual([GREEN, 0, 0, GREEN]);

    world.add(edge, Hidden());
    world.edit(hurt, Health).left = 0;
    world.add(hurt, Velocity({ x: 1200 }));
    frame(1.5);
    expect(ink().x).toBeCloseTo(110, 1);
    expect(colorAt(10, 50)).toBe(0);

    world.despawn(hurt);
    frame();
    expect(ink().area).toBe(0);
  });
});

test('the plugin is under 80 lines long', async () => {
  const { default: source } = await import('./health-bars.ts?raw');
  expect(source.split('\n').length).toBeLessThan(80);
});
