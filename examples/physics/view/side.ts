import { createRuntime, type Runtime } from 'bolide';
import { type Engine, type PhysicsApi, physics } from 'bolide/physics';
import { type PhysicsOverlayApi, physicsOverlay } from 'bolide/physics-overlay';
import { type RenderApi, render } from 'bolide/render';
import { FIELD, GRAVITY, playground } from '../sim/index.ts';
import { camera } from './camera.ts';
import { look } from './look.ts';
import { readout } from './readout.ts';

/** One of the games on the page. */
export type Side = Runtime & { physics: PhysicsApi; render: RenderApi; physicsOverlay: PhysicsOverlayApi };

/** Makes a game on an engine, shown in a panel. */
export async function createSide(panel: HTMLElement, engine: Engine): Promise<Side> {
  const game = await createRuntime({
    plugins: [
      physics({ engine, gravity: GRAVITY }),
      playground,
      render({ parent: panel, ...FIELD, background: 0x0b0f1e }),
      physicsOverlay({ enabled: false }),
      look,
      camera,
      readout(panel),
    ],
  });
  Object.assign(game.render.canvas.style, { width: '100%', height: 'auto' });
  return game;
}
