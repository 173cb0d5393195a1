import { expect, onTestFinished, test, vi } from 'vitest';
import { BitmapText, Position, Text } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { assets } from '../../systems/assets/index.ts';
import { display } from '../../systems/display/index.ts';
import { render } from '../../systems/render/index.ts';
import { canvasPixels } from '../support/drawn-game.ts';

async function fontGame() {
  const game = await createRuntime({
    plugins: [
      assets({ basePath: '/tests/display/' }),
      render({ width: 64, height: 64, resolution: 1 }),
      display(),
    ],
  });
  onTestFinished(() => game.destroy());
  game.assets.add({ arcade: 'blocks.fnt', missing: 'missing.woff2', picture: 'blocks.png' });
  const redPixels = () => {
    game.frame(0);
    return canvasPixels(game.render.canvas).filter((red, i) => i % 4 === 0 && red > 128).length;
  };
  return { game, world: game.world, redPixels };
}

test('a bitmap font named by alias is loaded, drawn when it arrives, and let go with its last text', async () => {
  const { game, world, redPixels } = await fontGame();
  for (let round = 0; round < 2; round++) {
    const label = world.spawn(
      Position({ x: 32, y: 32 }),
      BitmapText({ text: 'AA', font: 'arcade', size: 16 }),
    );
    expect(redPixels()).toBe(0);
    await game.display.ready();
    expect(redPixels()).toBe(2 * 16 * 16);
    world.despawn(label);
    expect(redPixels()).toBe(0);
    await vi.waitFor(() => expect(() => game.assets.get('arcade')).toThrow(), 30_000);
  }
});

test.each([
  ['missing', /The font "missing".*missing\.woff2/],
  ['picture', /The font "picture".*neither a web font nor a bitmap font/],
])('the font "%s" is reported once, and its text is drawn in another', async (font, message) => {
  const { world, redPixels } = await fontGame();
  for (const Kind of [Text, BitmapText]) world.spawn(Position({ x: 32, y: 32 }), Kind({ text: 'AA', font }));
  await vi.waitFor(() => expect(redPixels).toThrow(message), 30_000);
  expect(redPixels()).toBeGreaterThan(50);
});
