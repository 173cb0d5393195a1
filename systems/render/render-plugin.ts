import { Bounds } from 'pixi.js';
import { Position, Sprite } from '../../components/index.ts';
import { builtIn, stateOf } from '../../src/for-plugins.ts';
import { type Plugin, type PluginContext, slotOf } from '../../src/index.ts';
import { checkRange, explainMissing } from '../../src/plugin-kit/index.ts';
import { whenPositioned } from './cameras/camera-controller.ts';
import { coordinates } from './cameras/coordinates.ts';
import { largestTexture } from './canvas/largest-texture.ts';
import { openSurface } from './canvas/surface.ts';
import { Compositor } from './compositor.ts';
import { filterRegistry } from './filters/filter-registry.ts';
import type { RenderApi, RenderOptions } from './render-api.ts';
import { RenderWorld } from './render-world.ts';
import { SpritePipeline } from './sprites/sprite-pipeline.ts';
import { textureRegistry } from './targets/texture-registry.ts';

/**
 * Draws the world's shapes, sprites and attached Pixi objects through its cameras. It runs at `Priority.UTILITY`,
 * so it shows what frame systems of any higher priority have done.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Circle, Position, Renderable } from 'bolide/components';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [render({ width: 800, height: 600 })] });
 * game.world.spawn(Position({ x: 400, y: 300 }), Circle({ radius: 40 }), Renderable({ fill: 0xffcc44 }));
 * game.start();
 * ```
 */
export function render(options: RenderOptions = {}): Plugin<'render', RenderApi> {
  return { name: 'render', options, setup: (context) => setUp(context, options) };
}

async function setUp(context: PluginContext, options: RenderOptions): Promise<RenderApi> {
  const { world, addSystem, onDestroy, keepState } = context;
  const { interpolate = true, snapDistance } = options;
  const pixelArt = Boolean(options.pixelArt);
  if (snapDistance !== undefined) checkRange('render() snapDistance', Number(snapDistance), 0, Infinity);
  const surface = await openSurface(options);
  onDestroy(() => surface.destroy());
  const { renderer, stage } = surface;
  if (pixelArt && !surface.isMounted) renderer.canvas.style.imageRendering = 'pixelated';
  const named = { textures: textureRegistry(pixelArt), filters: filterRegistry(renderer) };
  const sprites = new SpritePipeline(context, named.textures, largestTexture(renderer));
  const renderWorld = new RenderWorld(world, sprites, pixelArt);
  const compositor = new Compositor(world, surface, renderWorld, named);
  onDestroy(() => compositor.destroy());
  await renderWorld.load(renderer);

  // A correction ends at the moment that is on screen, so the next step is interpolated from what was last drawn.
  const { phase } = stateOf(world);
  keepState({ load: () => (phase.isCorrecting ? renderWorld.invalidate() : compositor.forget()) });
  onDestroy(
    explainMissing(world, (entity, component) =>
      component === Position ? whenPositioned(world, entity) : undefined,
    ),
  );
  addSystem({ ...builtIn('render.poses'), step: () => void (phase.isCorrecting || compositor.recordStep()) });
  addSystem({
    ...builtIn('render'),
    frame({ dt, alpha }) {
      if (!surface.canDraw) return;
      surface.resize();
      compositor.draw(dt, interpolate ? alpha : 1, snapDistance);
    },
  });
  return {
    renderer,
    canvas: renderer.canvas,
    pixelArt,
    stage,
    worldStage: compositor.stack.worldStage,
    poses: renderWorld.poses,
    ...named,
    ...renderWorld.api,
    ...coordinates(world, surface, compositor.views, compositor.stack),
    spriteBounds(entity, out = new Bounds()) {
      out.clear();
      if (world.has(entity, Sprite)) sprites.localBounds(slotOf(entity), out);
      return out;
    },
    screenshot: (name) => compositor.screenshot(name),
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    render: RenderApi;
  }
}
