import { BlurFilter, Sprite } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { Circle, Filters, Position, Renderable } from '../../../components/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';
import { assets } from '../../assets/index.ts';

test('on WebGPU, a game that has drawn a filter and an asset is destroyed without a warning', async () => {
  const warn = vi.spyOn(console, 'warn');
  const { game, world, frame } = await drawnGame({ width: 20, height: 20, preference: 'webgpu' });
  await game.addPlugin(assets());
  game.assets.add({ sheet: document.createElement('canvas').toDataURL() });
  await game.assets.load('sheet');
  const { source } = game.render.stage.addChild(new Sprite(game.assets.texture('sheet'))).texture;
  game.render.filters.set('blur', new BlurFilter());
  world.spawn(Position(), Circle({ radius: 9 }), Renderable({ fill: 1 }), Filters({ names: ['blur'] }));
  frame();
  await game.destroy();
  await expect.poll(() => source.destroyed).toBe(true);
  expect(warn.mock.calls).toEqual([]);
});
