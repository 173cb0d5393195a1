// What the tests use inside the browser, as globals.
import * as pixi from 'pixi.js';
import { Position, Sprite } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { type AssetsOptions, assets } from '../../systems/assets/index.ts';
import { render } from '../../systems/render/index.ts';

Object.assign(globalThis, {
  pixi,
  Sprite,
  createRuntime,
  assets,
  start: (options: AssetsOptions) => createRuntime({ plugins: [assets(options)] }),
  failure: (loading: Promise<unknown>) => loading.then(() => 'no error', String),
  pause: (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms)),
  /** A game that shows one sprite, and a way to draw it and read its colour. */
  async showing(texture: string, options: AssetsOptions) {
    const game = await createRuntime({ plugins: [assets(options), render({ width: 8, height: 8 })] });
    game.world.spawn(Position({ x: 4, y: 4 }), Sprite({ texture }));
    const color = () => {
      game.frame(0);
      const copy = new OffscreenCanvas(8, 8).getContext('2d');
      copy?.drawImage(game.render.canvas, 0, 0);
      return [...(copy?.getImageData(4, 4, 1, 1).data ?? [])].slice(0, 3).join();
    };
    return { game, color };
  },
});
