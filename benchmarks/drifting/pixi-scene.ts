import { type Container, GraphicsContext, WebGLRenderer } from 'pixi.js';
import type { Setting, Trial } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import type { Drifter, Look } from './drifters.ts';
import { movesOf } from './poses.ts';

/** A renderer with no multisampling and no application ticker. */
export async function createPixiRenderer({ width, height }: Setting): Promise<WebGLRenderer> {
  const renderer = new WebGLRenderer();
  await renderer.init({ width, height, antialias: false });
  document.body.append(renderer.canvas);
  return renderer;
}

/** A white polygon, for tinting, with its first corner on +x. */
export function whitePolygon(sides: number, { radius, strokeWidth }: Look): GraphicsContext {
  const path = new GraphicsContext().regularPoly(0, 0, radius, sides, Math.PI / 2);
  return strokeWidth ? path.stroke({ color: 0xffffff, width: strokeWidth }) : path.fill(0xffffff);
}

/** A function that moves each container by one frame of its drifter. */
export function moveContainers(containers: Container[], drifters: Drifter[]): () => void {
  const moves = movesOf(drifters);
  return () => {
    for (let i = 0; i < containers.length; i++) {
      const container = containers[i];
      container.position.set(container.x + moves[i * 3], container.y + moves[i * 3 + 1]);
      container.rotation += moves[i * 3 + 2];
    }
  };
}

/** A trial whose frame is `move`, then drawing `container`. */
export function pixiTrial(renderer: WebGLRenderer, container: Container, move: () => void): Trial {
  container.eventMode = 'none';
  return webglTrial(renderer.canvas, () => {
    move();
    renderer.render({ container });
  });
}
