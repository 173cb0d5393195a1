import { Container, Sprite } from 'pixi.js';
import type { Subject } from '../harness/subject.ts';
import { paintAtlas } from './atlas.ts';
import { createDrifters, type Look, SIDES } from './drifters.ts';
import { createPixiRenderer, moveContainers, pixiTrial } from './pixi-scene.ts';

/** One `Sprite` each, all from one atlas, so Pixi draws them in one batch. */
export function pixiSprites(look: Look): Subject {
  return async (setting) => {
    const drifters = createDrifters(setting);
    const textures = paintAtlas(look);
    const stage = new Container();
    const sprites = drifters.map(({ x, y, angle, sides, color }) => {
      const texture = textures[SIDES.indexOf(sides)];
      return stage.addChild(new Sprite({ texture, x, y, rotation: angle, tint: color, anchor: 0.5 }));
    });
    return pixiTrial(await createPixiRenderer(setting), stage, moveContainers(sprites, drifters));
  };
}
