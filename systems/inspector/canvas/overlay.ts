import type { PluginContext } from '../../../src/index.ts';
import { type PhysicsOverlayApi, physicsOverlay } from '../../physics-overlay/index.ts';

/** The game's own physics overlay or else one of the panel's, switched off, which goes when `signal` aborts. */
export function overlayOf(context: PluginContext, signal: AbortSignal): PhysicsOverlayApi {
  const own = context.findPlugin<PhysicsOverlayApi>('physicsOverlay');
  if (own) return own;
  // It is set up directly. Added as a plugin, it would stop the game from adding its own overlay later.
  const onDestroy = (cleanUp: () => unknown): void => signal.addEventListener('abort', cleanUp);
  return physicsOverlay({ enabled: false }).setup({ ...context, signal, onDestroy }) as PhysicsOverlayApi;
}
