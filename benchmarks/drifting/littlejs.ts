import * as little from 'littlejsengine';
import type { Subject } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { createDrifters, type Look, SIDES } from './drifters.ts';
import { movesOf, posesOf } from './poses.ts';
import { paintSheet } from './sheet.ts';

/** No engine objects: poses in a typed array, put straight into the WebGL batch with `glDraw`. */
export function littleJs(look: Look): Subject {
  return async (setting) => {
    const { width, height } = setting;
    const { canvas, size, lefts } = paintSheet(look);
    const drifters = createDrifters(setting);
    const [poses, moves] = [posesOf(drifters), movesOf(drifters)];
    const left = Float32Array.from(drifters, ({ sides }) => lefts[SIDES.indexOf(sides)] / canvas.width);
    const frameWidth = size / canvas.width;
    const tints = Int32Array.from(drifters, ({ color }) => opaqueAbgr(color));
    const update = (): void => {
      for (let i = 0; i < poses.length; i++) poses[i] += moves[i];
    };
    const render = (): void => {
      for (let i = 0; i < left.length; i++) {
        // LittleJS has y up.
        const y = -poses[i * 3 + 1];
        little.glDraw(
          poses[i * 3],
          y,
          size,
          size,
          poses[i * 3 + 2],
          left[i],
          0,
          left[i] + frameWidth,
          1,
          tints[i],
        );
      }
    };

    little.setEngineManualStep(true);
    little.glSetAntialias(false);
    little.setTilesPixelated(false);
    little.setCanvasPixelRatio(1);
    little.setCanvasFixedSize(little.vec2(width, height));
    little.setCameraScale(1);
    little.setCameraPos(little.vec2(width / 2, -height / 2));
    await little.engineInit(undefined, update, undefined, render, undefined, [canvas.toDataURL()]);
    return webglTrial(little.glCanvas, () => little.engineStep());
  };
}

const opaqueAbgr = (rgb: number): number => (255 << 24) | ((rgb & 255) << 16) | (rgb & 0xff00) | (rgb >> 16);
