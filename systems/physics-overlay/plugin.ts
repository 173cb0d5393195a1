import { Container, Graphics } from 'pixi.js';
import { JointFrame } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import type { Plugin, PluginContext } from '../../src/index.ts';
import { trackChanges } from '../../src/plugin-kit/index.ts';
import type { PhysicsApi } from '../physics/index.ts';
import type { RenderApi } from '../render/index.ts';
import { ColliderViews } from './collider-views.ts';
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
  return { name: 'physicsOverlay', options, setup: (context) => setUp(context, options) };
}

function setUp(context: PluginContext, options: PhysicsOverlayOptions): PhysicsOverlayApi {
  const { world, signal, addSystem, onDestroy, requirePlugin } = context;
  const physics = requirePlugin<PhysicsApi>('physics');
  const { worldStage } = requirePlugin<RenderApi>('render');
  const { enabled = true, colliders = true, joints = true, contacts = true } = options;
  let hide: (() => void) | undefined;

  const show = (): (() => void) => {
    const root = worldStage.addChild(new Container({ label: 'physicsOverlay' }));
    const bodies = new ColliderViews(world);
    const marks = new Graphics();
    root.addChild(bodies.container, marks);
    const attached = world.query(JointFrame);
    const jointLog = trackChanges(world, [JointFrame]);
    let drawn = { joints: false, contacts: false };
    const remove = addSystem({
      ...builtIn('physicsOverlay'),
      frame() {
        if (worldStage.children.at(-1) !== root) worldStage.addChild(root);
        bodies.container.visible = overlay.colliders;
        const hasChanged = [bodies.sync(), jointLog.take().length > 0].includes(true);
        if (!hasChanged && overlay.joints === drawn.joints && overlay.contacts === drawn.contacts) return;
        drawn = { joints: overlay.joints, contacts: overlay.contacts };
        marks.clear();
        if (overlay.joints) drawJoints(marks, world, attached);
        if (overlay.contacts) drawContacts(marks, physics);
      },
    });
    return () => {
      remove();
      root.destroy({ children: true, context: true });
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
