import { expect, onTestFinished, test, vi } from 'vitest';
import { Position, Sprite } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { canvasPixels } from '../../tests/support/drawn-game.ts';
import { assets } from '../assets/index.ts';
import { render } from '../render/index.ts';
import { replay, verifyReplay } from '../replay/index.ts';
import { defineScene, enterScene, loadingBar, scenes } from './index.ts';

function image(color: string): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
  const brush = canvas.getContext('2d');
  brush.fillStyle = color;
  brush.fillRect(0, 0, 8, 8);
  return canvas.toDataURL();
}

const [red, blue] = [image('#f00'), image('#00f')];
const BUNDLES = { west: { red, blue }, east: { red }, broken: { bad: 'data:image/png;base64,AAAA' } };
const [West, East, Broken] = Object.keys(BUNDLES).map((name) =>
  defineScene({
    name,
    bundles: [name],
    enter: ({ world }) => void world.spawn(Position({ x: 8, y: 8 }), Sprite({ texture: 'red' })),
  }),
);

const exit = (scene) => ({ name: 'exit', step: ({ world, tick }) => tick === 0 && enterScene(world, scene) });

async function loadingGame(options = {}, plugins = []) {
  const game = await createRuntime({
    plugins: [assets(), replay(), scenes([West, East, Broken], options), ...plugins],
  });
  onTestFinished(() => game.destroy());
  for (const [name, bundle] of Object.entries(BUNDLES)) game.assets.addBundle(name, bundle);
  return game;
}

test('when one of two scenes that share a texture leaves, the other still draws', async () => {
  const game = await loadingGame({}, [render({ parent: document.body, width: 16, height: 16 })]);
  await game.scenes.enter(West);
  await game.scenes.overlay(East);
  game.step();
  const texture = game.assets.texture('red');
  game.scenes.leave(West);
  game.step();
  game.frame(0);
  const middle = (8 * 16 + 8) * 4;
  expect([...canvasPixels(game.render.canvas).slice(middle, middle + 4)]).toEqual([255, 0, 0, 255]);
  expect(game.assets.texture('red')).toBe(texture);
  expect(game.assets.texture('blue')).toBeUndefined();
  game.scenes.leave();
  game.step();
  game.frame(0);
  expect(game.assets.texture('red') === undefined).toBe(true);
  await vi.waitUntil(() => texture.destroyed);
});

test('the loading bar shows progress, and goes', async () => {
  const parent = document.createElement('div');
  const show = loadingBar(parent);
  const seen = [];
  const game = await loadingGame({
    onLoading(loading) {
      show(loading);
      seen.push(parent.querySelector('progress')?.value);
    },
  });
  const entering = game.scenes.enter(West);
  expect(game.scenes.loading).toEqual({ scene: 'west', progress: 0 });
  await entering;
  game.step();
  expect([seen, game.scenes.loading]).toEqual([[0, 0.5, undefined], undefined]);
});

test('a load that fails or is overtaken leaves the old scene running, and holds nothing', async () => {
  const game = await loadingGame();
  await game.scenes.enter(East);
  game.step();
  const overtaken = game.scenes.enter(West);
  await expect(game.scenes.enter(Broken)).rejects.toThrow('bad');
  game.step();
  expect([await overtaken, game.scenes.stack, game.world.size]).toEqual([false, ['east'], 1]);
  expect([game.assets.texture('blue'), game.scenes.loading]).toEqual([undefined, undefined]);
});

test('a headless replay enters a scene at the step where its loading ended', async () => {
  const game = await loadingGame();
  game.ticker.add(exit(West));
  game.replay.record();
  game.step(20);
  expect(game.scenes.stack).toEqual([]);
  await vi.waitUntil(() => !game.assets.isLoading);
  await vi.waitUntil(() => {
    game.step();
    return game.scenes.has(West);
  });
  const headless = await createRuntime({ plugins: [scenes([West])] });
  headless.ticker.add(exit(West));
  const { divergence, hash } = await verifyReplay(headless, await game.replay.export());
  expect([divergence, hash]).toEqual([undefined, game.hash()]);
});

test('a failed load for the simulation is reported once, and a later request works', async () => {
  const errors = [];
  const game = await loadingGame({ onError: (error) => errors.push(error) });
  enterScene(game.world, Broken);
  game.step();
  await vi.waitUntil(() => errors.length > 0);
  game.step(3);
  enterScene(game.world, East);
  await vi.waitUntil(() => {
    game.step();
    return game.scenes.has(East);
  });
  expect(errors).toHaveLength(1);
});
