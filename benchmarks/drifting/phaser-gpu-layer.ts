import type Phaser from 'phaser';
import type { Subject } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { createDrifters, type Drifter, type Look, SIDES } from './drifters.ts';
import { SHEET, startPhaser } from './phaser-scene.ts';
import { movesOf } from './poses.ts';

type Member = Partial<Phaser.Types.GameObjects.SpriteGPULayer.Member>;

/** Where a member's x, y and rotation lie among its floats. */
const [X, Y, ROTATION] = [0, 4, 8];
/** Longer than any run. */
const TWEEN_SECONDS = 1000;

/** A `SpriteGPULayer` moved by the game. It writes straight into the layer's buffer, which beats `patchMember`. */
export function phaserGpuLayer(look: Look): Subject {
  return async (setting) => {
    const { scene, canvas, step } = await startPhaser(setting, look);
    const drifters = createDrifters(setting);
    const layer = addLayer(scene, drifters, ({ x, y, angle }) => ({ x, y, rotation: angle }));
    const floats = layer.submitterNode.instanceBufferLayout.buffer.viewF32;
    if (!floats) throw new Error("Phaser's SpriteGPULayer has no buffer of floats to write to.");
    const stride = layer.getDataByteSize() / floats.BYTES_PER_ELEMENT;
    const moves = movesOf(drifters);
    return webglTrial(canvas, () => {
      for (let i = 0; i < drifters.length; i++) {
        floats[i * stride + X] += moves[i * 3];
        floats[i * stride + Y] += moves[i * 3 + 1];
        floats[i * stride + ROTATION] += moves[i * 3 + 2];
      }
      layer.setAllSegmentsNeedUpdate();
      step();
    });
  };
}

/**
 * A `SpriteGPULayer` whose shader works out each pose from the time. The picture is the same, but not the work:
 * nothing is simulated, so the game does not know where anything is.
 */
export function phaserGpuTweens(look: Look): Subject {
  const tween = (base: number, speed: number) => ({
    base,
    amplitude: speed * TWEEN_SECONDS,
    duration: TWEEN_SECONDS * 1000,
    ease: 'Linear',
  });
  return async (setting) => {
    const { scene, canvas, step } = await startPhaser(setting, look);
    addLayer(scene, createDrifters(setting), ({ x, y, angle, velocity }) => ({
      x: tween(x, velocity.x),
      y: tween(y, velocity.y),
      rotation: tween(angle, velocity.angular),
    }));
    return webglTrial(canvas, step);
  };
}

function addLayer(
  scene: Phaser.Scene,
  drifters: Drifter[],
  pose: (drifter: Drifter) => Member,
): Phaser.GameObjects.SpriteGPULayer {
  const layer = scene.add.spriteGPULayer(SHEET, drifters.length);
  for (const drifter of drifters) {
    const { sides, color } = drifter;
    layer.addMember({
      ...pose(drifter),
      frame: String(SIDES.indexOf(sides)),
      tintTopLeft: color,
      tintTopRight: color,
      tintBottomLeft: color,
      tintBottomRight: color,
    });
  }
  return layer;
}
