// What a page imports under a strict Content Security Policy. It replaces Pixi's uniform uploads, for this file alone.
import 'pixi.js/unsafe-eval';
import { expect, test } from 'vitest';
import { Blend, burst, Circle, Position, Renderable, WrapArea } from '../../components/index.ts';
import { APIS, drawnGame } from '../../tests/support/drawn-game.ts';
import { particles } from '../particles/index.ts';

test.each(APIS)(
  'without eval, %s draws every run of shapes and each copy of a particle',
  async (preference) => {
    const { game, world, frame, colorAt } = await drawnGame({ preference });
    await game.addPlugin(particles());
    Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
    const disc = [Circle({ radius: 10 }), Renderable()];
    world.spawn(Position({ x: 50, y: 50 }), ...disc);
    world.spawn(Position({ x: 100, y: 50 }), ...disc, Blend({ mode: 'add' }));
    frame();
    burst(world, { x: 0, y: 100 }, { count: 1, shape: 'circle', size: 20, speed: 0, endAlpha: 1 });
    frame(1);

    const seen = [colorAt(50, 50), colorAt(100, 50), colorAt(3, 100), colorAt(196, 100)];
    expect(seen).toEqual(Array(4).fill(0xffffff));
  },
);
