import { Graphics } from 'pixi.js';
import { Body, JointFrame } from '../../components/index.ts';
import { type Plugin, type PluginContext, Priority } from '../../src/index.ts';
import type { PhysicsApi } from '../physics/index.ts';
import type { RenderApi } from '../render/index.ts';
import { drawColliders } from './draw-colliders.ts';
import { drawContacts } from './draw-contacts.ts';
import { drawJoints } from './draw-joints.ts';

/** What `game.physicsOverlay` offers: switches, which take effect in the next frame. */
export interface PhysicsOverlayApi {
  /** While it is off, the overlay has no system and nothing on the stage. */
  enabled: boolean;
  /** Whether the pieces that bodies collide as are drawn. */
  colliders: boolean;
  /** Whether joints are drawn. */
  joints: boolean;
  /** Whether contact points are drawn. */
  contacts: boolean;
}

/** How the switches start. Each is on by default. */
export type PhysicsOverlayOptions = Partial<Readonly<PhysicsOverlayApi>>;

/** Draws colliders, joints and contact points over the picture. It goes after `physics` and `render`. */
export function physicsOverlay(
  options: PhysicsOverlayOptions = {},
): Plugin<'physicsOverlay', PhysicsOverlayApi> {
  return { name: 'physicsOverlay', setup: (context) => setUp(context, options) };
}

function setUp(context: PluginContext, options: PhysicsOverlayOptions): PhysicsOverlayApi {
  const { world, signal, addSystem, onDestroy, requirePlugin } = context;
  const physics = requirePlugin<PhysicsApi>('physics');
  const { worldStage } = requirePlugin<RenderApi>('render');
  const { enabled = true, colliders = true, joints = true, contacts = true } = options;
  let hide: (() => void) | undefined;

  const show = (): (() => void) => {
    const graphics = worldStage.addChild(new Graphics({ label: 'physicsOverlay' }));
    const queries = { bodies: world.query(Body), joints: world.query(JointFrame) };
    const remove = addSystem({
      name: 'physicsOverlay',
      // Just before the stage is drawn.
      priority: Priority.UTILITY + 1,
      frame() {
        if (worldStage.children.at(-1) !== graphics) worldStage.addChild(graphics);
        graphics.clear();
        if (overlay.colliders) drawColliders(graphics, world, queries.bodies);
        if (overlay.joints) drawJoints(graphics, world, queries.joints);
        if (overlay.contacts) drawContacts(graphics, physics);
      },
    });
    return () => {
      remove();
      graphics.destroy();
    };
  };

  const overlay: PhysicsOverlayApi = {
    colliders,
    joints,
    contacts,
    get enabled() {
      return hide !== undefined;
    },
    set enabled(on) {
      if (on && !signal.aborted) hide ??= show();
      else {
        hide?.();
        hide = undefined;
      }
    },
  };
  onDestroy(() => (overlay.enabled = false));
  overlay.enabled = enabled;
  return overlay;
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    physicsOverlay: PhysicsOverlayApi;
  }
}
