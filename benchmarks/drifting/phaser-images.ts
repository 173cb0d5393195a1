import type { Subject } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { createDrifters, type Look, SIDES } from './drifters.ts';
import { SHEET, startPhaser } from './phaser-scene.ts';
import { movesOf } from './poses.ts';

/** One `Image` each, which unlike a `Sprite` has no update of its own, all from one texture. */
export function phaserImages(look: Look): Subject {
  return async (setting) => {
    const { scene, canvas, step } = await startPhaser(setting, look);
    const drifters = createDrifters(setting);
    const images = drifters.map(({ x, y, angle, sides, color }) =>
      scene.add.image(x, y, SHEET, SIDES.indexOf(sides)).setRotation(angle).setTint(color),
    );
    const moves = movesOf(drifters);
    return webglTrial(canvas, () => {
      for (let i = 0; i < images.length; i++) {
        const image = images[i];
        image.x += moves[i * 3];
        image.y += moves[i * 3 + 1];
        image.rotation += moves[i * 3 + 2];
      }
      step();
    });
  };
}
