import type { PluginContext } from '../../../src/index.ts';
import { type PhysicsOverlayApi, physicsOverlay } from '../../physics-overlay/index.ts';

/** The game's own physics overlay or else one of the panel's, switched off, which goes when `signal` aborts. */
export function overlayOf(context: PluginContext, signal: AbortSignal): PhysicsOverlayApi {
  const own = context.findPlugin<PhysicsOverlayApi>('physicsOverlay');
  if (own) return own;
  // Set up by hand, which is synchronous: as a plugin, it would take the name from the game.
  const onDestroy = (cleanUp: () => unknown): void => signal.addEventListener('abort', cleanUp);
  return physicsOverlay({ enabled: false }).setup({ ...context, signal, onDestroy }) as PhysicsOverlayApi;
}
