import { createRuntime, Local, type Runtime } from 'bolide';
import { assets } from 'bolide/assets';
import { Camera, Position } from 'bolide/components';
import { type PhysicsOptions, physics } from 'bolide/physics';
import { render } from 'bolide/render';
import { tilemaps } from 'bolide/tilemaps';
import type { Setting, Subject, Trial } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { paintTiles, scrollAt } from './scrolling.ts';
import { tiledMap } from './tiled-map.ts';

const FILE = 'map.tmj';

const mapPlugins = ({ count, width, height }: Setting) =>
  [
    assets(),
    render({ width, height, resolution: 1, antialias: false }),
    tilemaps({ preload: FILE, read: () => JSON.stringify(tiledMap(count, paintTiles().toDataURL())) }),
  ] as const;

function trialOf(game: Runtime, canvas: HTMLCanvasElement): Trial {
  let frames = 0.5;
  game.frame(0);
  return { ...webglTrial(canvas, () => game.frame((++frames * 1000) / 60)), game };
}

/** A camera circles over the map. */
export const scrolling: Subject = async (setting) => {
  const game = await createRuntime({ plugins: [...mapPlugins(setting)] });
  game.tilemaps.spawn(FILE);
  const camera = game.world.edit(game.world.spawn(Local(), Position(), Camera()), Position);
  let frames = 0;
  game.ticker.add({
    name: 'scroll',
    frame() {
      const { x, y } = scrollAt(frames++);
      camera.x = x + setting.width / 2;
      camera.y = y + setting.height / 2;
    },
  });
  return trialOf(game, game.render.canvas);
};

/** Each step knocks out or puts back one solid tile in view. */
export const changing =
  (engine: () => PhysicsOptions['engine']): Subject =>
  async (setting) => {
    const game = await createRuntime({ plugins: [physics({ engine: engine() }), ...mapPlugins(setting)] });
    const level = game.tilemaps.spawn(FILE, { solid: ['walls'] });
    let changes = 0;
    game.ticker.add({
      name: 'dig',
      step() {
        const cell = { column: (changes * 7) % 40, row: 8 * (changes % 3) };
        level.setTile('walls', cell, level.getTile('walls', cell) ? undefined : 1);
        changes++;
      },
    });
    return trialOf(game, game.render.canvas);
  };
