import { type Entity, type Plugin, type PluginContext, Priority, type Vector } from '../../src/index.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { RenderApi } from '../render/index.ts';
import { Pictures } from './pictures.ts';
import { Tiles } from './raster/tiles.ts';
import { type Shown, SvgEntities } from './svg-entities.ts';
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

/** Draws every entity that has a `Position` and an `Svg`. It must come after `render()`. */
export function svg(options: SvgOptions = {}): Plugin<'svg', SvgApi> {
  return { name: 'svg', setup: (context) => setUp(context, options) };
}

function setUp(context: PluginContext, { maxTextureBytes = 128 * 2 ** 20 }: SvgOptions): SvgApi {
  if (!(maxTextureBytes > 0)) {
    throw new RangeError(`svg() maxTextureBytes is ${maxTextureBytes}; it must be above 0.`);
  }
  const render = context.requirePlugin<RenderApi>('render');
  const tiles = new Tiles(maxTextureBytes);
  const pictures = new Pictures(tiles, (alias) => context.findPlugin<AssetsApi>('assets')?.url(alias));
  let hasWarned = false;
  const warnOfBudget = (): void => {
    if (!hasWarned) console.warn(`An SVG is drawn blurred: ${OVER_BUDGET}.`);
    hasWarned = true;
  };
  const entities = new SvgEntities(
    context.world,
    render,
    pictures,
    (file) => new SvgView(file, tiles, warnOfBudget),
  );
  context.onDestroy(() => pictures.destroy());
  context.onDestroy(() => entities.destroy());
  context.addSystem({
    name: 'svg',
    priority: Priority.UTILITY + 1,
    frame() {
      tiles.beginFrame();
      entities.update();
      entities.throwErrors();
    },
  });

  return {
    async ready() {
      while (!context.signal.aborted) {
        entities.update();
        if (entities.waiting.size === 0) return entities.throwErrors();
        const loadings = [...entities.waiting].map(({ loading }) => loading);
        await Promise.all(loadings.map(({ settled }) => settled));
        // A frame may have reported it meanwhile.
        const error = loadings.find((loading) => loading.error)?.error;
        if (error && !context.signal.aborted) {
          entities.update();
          entities.throwErrors();
          throw error;
        }
      }
    },
    async load(source) {
      const loading = pictures.hold(source);
      await loading.settled;
      if (loading.error) throw loading.error;
      let isHeld = true;
      return () => {
        if (isHeld) pictures.release(loading);
        isHeld = false;
      };
    },
    inspect(entity) {
      if (!context.signal.aborted) entities.update();
      const shown = entities.find(entity);
      return shown && reportOf(shown);
    },
    containsPoint: (entity, point) => entities.find(entity)?.view?.containsPoint(point) ?? false,
    get files() {
      return pictures.size;
    },
    get textureBytes() {
      return tiles.bytes;
    },
  };
}

function reportOf({ view, loading: { error } }: Shown): SvgReport {
  if (error) return { route: 'failed', reason: error.message, omitted: [] };
  if (!view) return { route: 'loading', reason: 'the file has not arrived', omitted: [] };
  const { obstacle, picture } = view;
  const { omitted } = picture;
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
