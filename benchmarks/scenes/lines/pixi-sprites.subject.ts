import { Container, Sprite, Texture } from 'pixi.js';
import { createPixiRenderer, pixiTrial } from '../../drifting/pixi-scene.ts';
import type { Subject } from '../../harness/subject.ts';
import { createEnds, WIDTH } from './scene.ts';

/** One white sprite for each line, turned and stretched, so Pixi batches them all. Its edges are not smoothed. */
export default (async (setting) => {
  const ends = createEnds(setting);
  const stage = new Container();
  const sprites = Array.from({ length: setting.count }, (_, i) =>
    stage.addChild(new Sprite({ texture: Texture.WHITE, anchor: { x: 0, y: 0.5 }, tint: ends[2 * i].color })),
  );
  return pixiTrial(await createPixiRenderer(setting), stage, () => {
    for (const end of ends) {
      end.x += end.velocity.x / 60;
      end.y += end.velocity.y / 60;
    }
    for (let i = 0; i < sprites.length; i++) {
      const from = ends[2 * i];
      const x = ends[2 * i + 1].x - from.x;
      const y = ends[2 * i + 1].y - from.y;
      sprites[i].position.set(from.x, from.y);
      sprites[i].rotation = Math.atan2(y, x);
      sprites[i].scale.set(Math.sqrt(x * x + y * y), WIDTH);
    }
  });
}) satisfies Subject;
