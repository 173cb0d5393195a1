import { createRuntime } from 'bolide';
import { NO_COLOR, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import type { Subject } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { createDrifters, type Look } from './drifters.ts';

/** A whole Bolide frame: one step of motion, then interpolated drawing. */
export function bolide({ radius, strokeWidth }: Look): Subject {
  return async (setting) => {
    const { width, height, seed } = setting;
    const game = await createRuntime({ seed, plugins: [motion(), render({ width, height, resolution: 1 })] });
    for (const { x, y, angle, velocity, sides, color } of createDrifters(setting)) {
      game.world.spawn(
        Position({ x, y }),
        Rotation({ angle }),
        Velocity(velocity),
        Polygon({ sides, radius }),
        Renderable(strokeWidth ? { fill: NO_COLOR, stroke: color, strokeWidth } : { fill: color }),
      );
    }
    // Frames fall halfway between steps, so each runs exactly one and has to blend.
    let frames = 0.5;
    game.frame(0);
    return webglTrial(game.render.canvas, () => game.frame((++frames * 1000) / 60));
  };
}
