import * as pixi from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { Blend, Position, Rotation, Scale, Sprite } from '../../../components/index.ts';
import { createRandom } from '../../../src/index.ts';
import { APIS, canvasPixels, drawnGame } from '../../../tests/support/drawn-game.ts';

/** An image with no symmetry, and with parts that are half transparent. */
function image(hue: number, options = {}) {
  const source = new pixi.CanvasSource({ width: 32, height: 32, ...options });
  const brush = source.context2D;
  const cell = source.pixelWidth / 8;
  for (let i = 0; i < 64; i++) {
    brush.fillStyle = `hsl(${hue + i * 5} 90% ${40 + (i % 8) * 6}% / ${i % 5 === 0 ? 0.5 : 1})`;
    brush.fillRect((i % 8) * cell, Math.floor(i / 8) * cell, cell, cell);
  }
  return source;
}

/** Frames of every sort from an atlas at twice the resolution, and more whole images than one draw call takes. */
async function textures() {
  const trim = { trimmed: true, sourceSize: { w: 60, h: 44 }, spriteSourceSize: { x: 6, y: 14 } };
  const sheet = new pixi.Spritesheet(new pixi.Texture({ source: image(0, { resolution: 2 }) }), {
    meta: { scale: 2 },
    frames: {
      plain: { frame: { x: 0, y: 0, w: 40, h: 24 } },
      rotated: { frame: { x: 40, y: 0, w: 40, h: 24 }, rotated: true },
      trimmed: { frame: { x: 0, y: 30, w: 36, h: 20 }, ...trim },
      both: { frame: { x: 36, y: 20, w: 36, h: 20 }, rotated: true, ...trim },
      anchored: { frame: { x: 8, y: 8, w: 30, h: 50 }, anchor: { x: 0.25, y: 1 } },
    },
  });
  const options = [{ scaleMode: 'nearest' }, { alphaMode: 'no-premultiply-alpha' }];
  const whole = Array.from({ length: 10 }, (_, i) => new pixi.Texture({ source: image(i * 36, options[i]) }));
  return [...Object.values(await sheet.parse()), ...whole];
}

const random = createRandom(7);
const FIGURES = Array.from({ length: 45 }, (_, i) => ({
  x: 20 + (i % 7) * 26.3,
  y: 20 + Math.floor(i / 7) * 26.7,
  angle: i < 5 ? 0 : random.next() * 6 - 3,
  anchor: i % 4 === 3 ? { anchorX: 0.1, anchorY: 0.8 } : undefined,
  scale: i % 6 === 5 ? { x: 1.5, y: -0.7 } : { x: 1, y: 1 },
  look: { flipX: i % 2 === 1, flipY: i % 7 === 2, tint: i % 4 ? 0xffffff : 0x80c0ff, alpha: i % 8 ? 1 : 0.6 },
  // Pixi blends a texture that is not premultiplied correctly in only some modes.
  mode: i > 24 && i % 15 !== 6 ? (['normal', 'add', 'multiply', 'screen'] as const)[i % 4] : 'normal',
}));

describe.each(APIS)('on %s', (preference) => {
  test('atlas frames, many images, anchors, flips, tints and blend modes match Pixi sprites', async () => {
    const all = await textures();
    const { game, world, frame, pixels } = await drawnGame({ preference, background: 0x304050 });
    const stage = new pixi.Container();
    for (const [i, { x, y, angle, anchor, scale, look, mode }] of FIGURES.entries()) {
      const texture = game.render.textures.set(`${i}`, all[i % all.length]);
      const sprite = Sprite({ texture: `${i}`, ...look, ...anchor });
      world.spawn(Position({ x, y }), Rotation({ angle }), Scale(scale), sprite, Blend({ mode }));
      stage.addChild(
        new pixi.Sprite({
          ...{ texture, x, y, rotation: angle, tint: look.tint, alpha: look.alpha, blendMode: mode },
          anchor: anchor ? { x: anchor.anchorX, y: anchor.anchorY } : (texture.defaultAnchor ?? 0.5),
          scale: { x: look.flipX ? -scale.x : scale.x, y: look.flipY ? -scale.y : scale.y },
        }),
      );
    }
    game.render.renderer.render({ container: stage });
    const expected = canvasPixels(game.render.canvas);
    stage.destroy({ children: true });
    // Otherwise a frame that drew nothing would leave Pixi's picture to be read again.
    game.render.renderer.render({ container: new pixi.Container() });
    frame();

    const errors = Array.from(pixels(), (value, i) => Math.abs(value - expected[i]));
    expect(expected.filter((value, i) => i % 4 === 0 && value > 100).length).toBeGreaterThan(8000);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.1);
    expect(errors.filter((error) => error > 8).length / errors.length).toBeLessThan(0.001);
  });
});
