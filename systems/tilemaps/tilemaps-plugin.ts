import { FromMap, MapCollider, Parent, Tilemap, WrapArea } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Entity, Local, type Plugin, type PluginContext } from '../../src/index.ts';
import { ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { HierarchyApi } from '../hierarchy/index.ts';
import type { PhysicsApi } from '../physics/index.ts';
import type { ReplayApi } from '../replay/index.ts';
import { MapColliders } from './colliders/map-colliders.ts';
import { MapLibrary } from './map-library.ts';
import { checkIsUnderBase, mapReader } from './map-reader.ts';
import { filesOfReplay, MapLoaded } from './replay-files.ts';
import { spawnListeners } from './spawn-listeners.ts';
import type { SpawnedMap, TilemapsApi, TilemapsOptions } from './tilemaps-api.ts';
import type { MapWorld } from './world/change-tiles.ts';
import { findLevel, missingLevel } from './world/find-level.ts';
import { MapHandle } from './world/map-handle.ts';
import { type FindMap, MapInstances } from './world/map-instances.ts';
import { MapParts } from './world/map-parts.ts';
import { spawnMap } from './world/spawn-map.ts';

/**
 * Loads Tiled and LDtk maps, and spawns them with their objects and colliders. It draws them if the game has `assets`
 * and `render`. Without those two it runs in Node.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { assets } from 'bolide/assets';
 * import { render } from 'bolide/render';
 * import { tilemaps } from 'bolide/tilemaps';
 *
 * const game = await createRuntime({ plugins: [assets(), render({ pixelArt: true }), tilemaps()] });
 * await game.tilemaps.load('level.tmx');
 * const level = game.tilemaps.spawn('level.tmx');
 * level.setTile('Ground', { column: 3, row: 5 }, undefined);
 * game.start();
 * ```
 */
export function tilemaps(options: TilemapsOptions = {}): Plugin<'tilemaps', TilemapsApi> {
  if (options.read !== undefined && typeof options.read !== 'function') {
    throw new TypeError('read must be a function that takes a URL and returns bytes or text.');
  }
  return { name: 'tilemaps', options, setup: (context) => setUp(context, options) };
}

async function setUp(context: PluginContext, options: TilemapsOptions): Promise<TilemapsApi> {
  const { game, world, signal, addSystem, onDestroy, keepState, findPlugin } = context;
  const problems = new ProblemReporter();
  const library = new MapLibrary(mapReader(context, options), (file) => {
    instances.noteFilesChanged();
    if (findPlugin<ReplayApi>('replay')?.isRecording) game.send(MapLoaded({ file }));
  });
  onDestroy(() => library.clear());

  /** Loads a file whose name comes from a save, a replay or a host. With `assets`, it may lie wherever a sprite's may. */
  const loadNamed = async (name: string): Promise<unknown> => {
    if (!library.get(name) && !findPlugin('assets')) checkIsUnderBase(name);
    return library.load(name, false);
  };
  /** The files that a save or a host has named, and that nobody had loaded. */
  const asked = new Set<string>();
  const find: FindMap = (entity) => {
    const { file: name, level } = world.get(entity, Tilemap);
    const file = library.get(name);
    if (!file && !asked.has(name)) {
      asked.add(name);
      loadNamed(name).catch((error) => problems.report(error));
    }
    const map = file && findLevel(file, level);
    if (file && !map) problems.report(missingLevel(file, level));
    return map && { file, map };
  };

  const parts = new MapParts(world);
  const instances = new MapInstances(world, parts, find);
  const colliders = new MapColliders(world, parts);
  const wrapArea = (): WrapArea | undefined => ('wrap' in game ? world.resource(WrapArea) : undefined);
  const maps: MapWorld = { world, parts, instances, colliders, wrapArea };
  const all = world.query(Tilemap);
  const children = world.query({ all: [Tilemap, Parent], none: [Local] });

  let drawingStart: Promise<void> | undefined;
  /** Called again and again, since `render` may be set up after this plugin. */
  const startDrawing = (): Promise<void> | undefined => {
    if (drawingStart || !findPlugin('render')) return drawingStart;
    drawingStart = import('./drawing/index.ts').then(({ drawMaps }) => {
      if (signal.aborted) return;
      const drawing = drawMaps(context, instances);
      library.holdImages = (file) => drawing.hold(file);
      // By now drawing has its own hold, which ends when the map goes.
      instances.listen({ added: ({ file }) => library.releaseImages(file.name) });
    });
    return drawingStart;
  };

  const step = (): void => {
    if (children.size > 0) findPlugin<HierarchyApi>('hierarchy')?.poseChildren();
    parts.despawnOrphans();
    colliders.follow();
  };
  addSystem({ ...builtIn('tilemaps'), step });
  addSystem({
    ...builtIn('tilemaps.late'),
    step() {
      step();
      instances.sync();
      problems.throwNew();
    },
  });
  addSystem({
    ...builtIn('tilemaps.view'),
    frame() {
      parts.despawnOrphans(true);
      if (!drawingStart) startDrawing()?.catch((error) => problems.report(error));
      instances.sync();
      problems.throwNew();
    },
  });
  keepState({
    conditions: () => library.names.sort(),
    async prepare(conditions, commands) {
      await Promise.all(filesOfReplay(conditions, commands).map(loadNamed));
      return undefined;
    },
  });

  await startDrawing();

  const handleOf = (entity: Entity): SpawnedMap => new MapHandle(maps, entity);
  const api: TilemapsApi = {
    async load(file) {
      if (typeof file !== 'string' || file === '')
        throw new TypeError("tilemaps.load takes the name of a file, such as 'level.tmx'.");
      if (!library.holdImages && findPlugin('render')) await startDrawing();
      return library.load(file, true);
    },
    hold: (file) => library.hold(file),
    get: (file) => library.get(file),
    unload(file) {
      if ([...all].some((entity) => world.get(entity, Tilemap).file === file)) {
        throw new Error(`${file} cannot be unloaded while a map of it is in the world; despawn that first.`);
      }
      library.unload(file);
      asked.delete(file);
    },
    spawn(name, spawnOptions = {}) {
      const file = library.get(name);
      if (!file) throw new Error(`The map ${name} is not loaded; await game.tilemaps.load('${name}') first.`);
      const entity = spawnMap(maps, file, spawnOptions, findPlugin<PhysicsApi>('physics')?.pixelsPerMeter);
      spawnListeners.get(world)?.(file, spawnOptions);
      instances.sync();
      return handleOf(entity);
    },
    of(entity) {
      if (world.has(entity, Tilemap)) return handleOf(entity);
      const link = world.has(entity, MapCollider) ? MapCollider : FromMap;
      const map = world.has(entity, link) && world.get(entity, link as typeof FromMap).map;
      return map && world.has(map, Tilemap) ? handleOf(map) : undefined;
    },
    get spawned() {
      instances.sync();
      return [...all].filter((entity) => instances.get(entity)).map(handleOf);
    },
  };
  await Promise.all([options.preload ?? []].flat().map(api.load));
  return api;
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    tilemaps: TilemapsApi;
  }
}
