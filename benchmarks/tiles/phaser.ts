import Phaser from 'phaser';
import { startPhaser } from '../drifting/phaser-scene.ts';
import type { Subject } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { look } from '../scenes/sprites/scene.ts';
import { paintTiles, scrollAt } from './scrolling.ts';
import { LAYERS, tiledMap } from './tiled-map.ts';

/** The same map as `TilemapGPULayer`s, or as ordinary `TilemapLayer`s. */
export function phaserTiles(isOnGpu: boolean): Subject {
  return async (setting) => {
    const { scene, canvas, step } = await startPhaser(setting, look);
    scene.textures.addCanvas('tiles', paintTiles());
    const data = tiledMap(setting.count, 'tiles');
    scene.cache.tilemap.add('map', { format: Phaser.Tilemaps.Formats.TILED_JSON, data });
    // Without `insertNull`, every empty cell would be an object too.
    const map = scene.make.tilemap({ key: 'map', insertNull: !isOnGpu });
    const tileset = map.addTilesetImage('sheet', 'tiles');
    if (!tileset) throw new Error("Phaser did not find the map's tileset.");
    for (const name of LAYERS) map.createLayer(name, tileset, 0, 0, isOnGpu);
    let frames = 1;
    return webglTrial(canvas, () => {
      const { x, y } = scrollAt(frames++);
      scene.cameras.main.setScroll(x, y);
      step();
    });
  };
}
