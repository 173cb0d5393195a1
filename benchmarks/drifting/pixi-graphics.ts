import { Container, Graphics } from 'pixi.js';
import type { Subject } from '../harness/subject.ts';
import { createDrifters, type Look, SIDES } from './drifters.ts';
import { createPixiRenderer, moveContainers, pixiTrial, whitePolygon } from './pixi-scene.ts';

/** One `Graphics` each, sharing a few contexts that are never rebuilt, so Pixi batches them all. */
export function pixiGraphics(look: Look): Subject {
  return async (setting) => {
    const drifters = createDrifters(setting);
    const contexts = SIDES.map((sides) => whitePolygon(sides, look));
    const stage = new Container();
    const shapes = drifters.map(({ x, y, angle, sides, color }) =>
      stage.addChild(
        new Graphics({ context: contexts[SIDES.indexOf(sides)], x, y, rotation: angle, tint: color }),
      ),
    );
    return pixiTrial(await createPixiRenderer(setting), stage, moveContainers(shapes, drifters));
  };
}
