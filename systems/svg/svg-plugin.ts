import { WrapArea } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import type { Entity, Plugin, PluginContext, Vector } from '../../src/index.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { RenderApi } from '../render/index.ts';
import { TileCache } from './raster/tile-cache.ts';
import { type CachedSvg, SvgCache } from './svg-cache.ts';
import { SvgEntities } from './svg-entities.ts';
import { SvgView } from './svg-view.ts';

/** Everything has a default. */
export interface SvgOptions {
  /** How many bytes of textures all rasterised files may take together. Default: 128 MB. */
  maxTextureBytes?: number;
}

/** How an entity's file is being drawn. */
export interface SvgReport {
  /** As Pixi triangles, from the browser's rasteriser, or not at all. */
  readonly route: 'vector' | 'raster' | 'loading' | 'failed';
  /** Why, in words for a person. */
  readonly reason: string;
  /** What the file asks for and does not get: scripts, animation, outside references. */
  readonly omitted: readonly string[];
}

/** What `game.svg` offers. */
export interface SvgApi {
  /** Waits for the file of every entity that has an `Svg`. Rejects if one of those it waited for fails. */
  ready(): Promise<void>;
  /** Loads a file ahead of its entities, and keeps it until the function that it gives is called. */
  load(source: string): Promise<() => void>;
  /** The route by which an entity was last drawn, and why. Undefined if it shows no file. */
  inspect(entity: Entity): SvgReport | undefined;
  /** Whether an entity has paint at a point in its own space: from its position, before rotation and scale. */
  containsPoint(entity: Entity, point: Vector): boolean;
  /** How many files are loaded or loading. */
  readonly files: number;
  /** How much of `maxTextureBytes` is taken. */
  readonly textureBytes: number;
}

const OVER_BUDGET = 'what is on screen needs more than svg({ maxTextureBytes }) allows';

/**
 * Draws every entity that has a `Position` and an `Svg`. It must come after `render()`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Svg } from 'bolide/components';
 * import { render } from 'bolide/render';
 * import { svg } from 'bolide/svg';
 *
 * const game = await createRuntime({ plugins: [render(), svg()] });
 * game.world.spawn(Position({ x: 400, y: 300 }), Svg({ source: 'art/planet.svg', width: 240 }));
 * game.start();
 * ```
 */
export function svg(options: SvgOptions = {}): Plugin<'svg', SvgApi> {
  return { name: 'svg', options, setup: (context) => setUp(context, options) };
}

function setUp(context: PluginContext, { maxTextureBytes = 128 * 2 ** 20 }: SvgOptions): SvgApi {
  if (!(maxTextureBytes > 0)) {
    throw new RangeError(`svg() maxTextureBytes is ${maxTextureBytes}; it must be above 0.`);
  }
  const render = context.requirePlugin<RenderApi>('render');
  const tiles = new TileCache(maxTextureBytes);
  const cache = new SvgCache(tiles, (alias) => context.findPlugin<AssetsApi>('assets')?.url(alias));
  let hasWarned = false;
  const warnOfBudget = (): void => {
    if (!hasWarned) console.warn(`An SVG is drawn blurred: ${OVER_BUDGET}.`);
    hasWarned = true;
  };
  const entities = new SvgEntities(
    context.world,
    render,
    cache,
    (image) =>
      new SvgView(image, { tiles, onCoarse: warnOfBudget, wrapArea: () => context.world.resource(WrapArea) }),
  );
  context.onDestroy(() => cache.destroy());
  context.onDestroy(() => entities.destroy());
  context.addSystem({
    ...builtIn('svg'),
    frame() {
      tiles.beginFrame();
      entities.update();
      entities.problems.throwNew();
    },
  });

  return {
    async ready() {
      while (!context.signal.aborted) {
        entities.update();
        if (entities.awaited.size === 0) return entities.problems.throwNew();
        const files = [...entities.awaited.keys()];
        await Promise.all(files.map(({ settled }) => settled));
        // A frame may have reported it meanwhile.
        const error = files.find((file) => file.error)?.error;
        if (error && !context.signal.aborted) {
          entities.update();
          entities.problems.throwNew();
          throw error;
        }
      }
    },
    async load(source) {
      const file = cache.retain(source);
      await file.settled;
      if (file.error) throw file.error;
      let isHeld = true;
      return () => {
        if (isHeld) cache.release(file);
        isHeld = false;
      };
    },
    inspect(entity) {
      if (!context.signal.aborted) entities.update();
      const instance = entities.find(entity);
      return instance?.file && reportOf(instance.file, instance.view);
    },
    containsPoint: (entity, point) => entities.find(entity)?.view?.containsPoint(point) ?? false,
    get files() {
      return cache.size;
    },
    get textureBytes() {
      return tiles.bytes;
    },
  };
}

function reportOf({ error }: CachedSvg, view: SvgView | undefined): SvgReport {
  if (error) return { route: 'failed', reason: error.message, omitted: [] };
  if (!view) return { route: 'loading', reason: 'the file has not arrived', omitted: [] };
  const { obstacle, image } = view;
  const { omitted } = image;
  if (!obstacle)
    return { route: 'vector', reason: 'the file has only simple polygons in flat colours', omitted };
  return {
    route: 'raster',
    reason: view.isCoarse ? `${obstacle}; blurred, as ${OVER_BUDGET}` : obstacle,
    omitted,
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    svg: SvgApi;
  }
}
