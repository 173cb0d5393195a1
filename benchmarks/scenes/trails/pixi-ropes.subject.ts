import { BufferImageSource, Container, MeshRope, Texture } from 'pixi.js';
import { createDrifters } from '../../drifting/drifters.ts';
import { createPixiRenderer, pixiTrial } from '../../drifting/pixi-scene.ts';
import type { Subject } from '../../harness/subject.ts';
import { TRAIL } from './scene.ts';

const FADE = 64;

/** One `MeshRope` for each trail, over a texture that fades. They are small enough for Pixi to batch. */
export default (async (setting) => {
  const resource = Uint8Array.from({ length: FADE * TRAIL.width * 4 }, (_, at) => ((at >> 2) % FADE) * 4 + 2);
  const source = new BufferImageSource({
    resource,
    width: FADE,
    height: TRAIL.width,
    alphaMode: 'premultiplied-alpha',
  });
  const texture = new Texture({ source });
  const stage = new Container();
  const trails = createDrifters(setting).map(({ x, y, velocity, color }) => {
    const points = Array.from({ length: TRAIL.seconds * 60 + 1 }, () => ({ x, y }));
    stage.addChild(new MeshRope({ texture, points, tint: color }));
    return { points, velocity };
  });
  return pixiTrial(await createPixiRenderer(setting), stage, () => {
    for (const { points, velocity } of trails) {
      const head = points[points.length - 1];
      const oldest = points.shift() ?? head;
      oldest.x = head.x + velocity.x / 60;
      oldest.y = head.y + velocity.y / 60;
      points.push(oldest);
    }
  });
}) satisfies Subject;
