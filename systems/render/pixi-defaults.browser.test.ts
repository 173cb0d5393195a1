import { TextureSource } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { Circle, Position, Renderable } from '../../components/index.ts';
import { APIS, drawnGame } from '../../tests/support/drawn-game.ts';

test.each(APIS)(
  "on %s, shapes are drawn whatever a page has made Pixi's texture defaults",
  async (preference) => {
    const { defaultOptions } = TextureSource;
    onTestFinished(() => {
      TextureSource.defaultOptions = defaultOptions;
    });
    TextureSource.defaultOptions = { ...defaultOptions, autoGenerateMipmaps: true, resolution: 2 };
    const { world, frame, colorAt } = await drawnGame({ width: 20, height: 20, preference });
    world.spawn(Position({ x: 10, y: 10 }), Circle({ radius: 5 }), Renderable({ fill: 0xff0000 }));
    frame();
    expect(colorAt(10, 10)).toBe(0xff0000);
  },
);
