// Draws spawned maps with `QuadMesh`. This is the only folder of the plugin that imports Pixi, and a game loads it only
// if it has `render`.
//   art/      a file's images: held, packed onto a few textures, and animated
//   layers/   an entity for each layer, and what is on it
//   meshes/   where a layer lies for each camera, which of its cells are in view, and the meshes that draw them
//   shaders/  their code

import { builtIn } from '../../../src/for-plugins.ts';
import type { PluginContext } from '../../../src/index.ts';
import { ProblemReporter } from '../../../src/plugin-kit/index.ts';
import type { AssetsApi } from '../../assets/index.ts';
import type { RenderApi } from '../../render/index.ts';
import type { MapInstance, MapInstances } from '../world/map-instances.ts';
import { ArtCache, type ArtHold } from './art/art-cache.ts';
import { MapPicture } from './map-picture.ts';

/** Draws each instance, and holds its file's images for as long as it is in the world. */
export function drawMaps(context: PluginContext, instances: MapInstances): Pick<ArtCache, 'hold'> {
  const { world, addSystem, signal, requirePlugin, findPlugin } = context;
  const render = requirePlugin<RenderApi>('render');
  const cache = new ArtCache(render, () => findPlugin<AssetsApi>('assets'));
  const problems = new ProblemReporter();
  const drawn = new Map<MapInstance, { hold: ArtHold; picture?: MapPicture }>();

  const remove = (instance: MapInstance): void => {
    const { hold, picture } = drawn.get(instance) ?? {};
    drawn.delete(instance);
    picture?.destroy();
    hold?.release();
  };
  instances.listen({
    added(instance) {
      const hold = cache.hold(instance.file);
      hold.ready.catch((error) => problems.report(error));
      drawn.set(instance, { hold });
    },
    changed: (instance, change) => drawn.get(instance)?.picture?.change(change),
    removed: remove,
  });

  addSystem({
    ...builtIn('tilemaps.draw'),
    frame({ dt }) {
      instances.sync();
      cache.advance(dt);
      for (const [instance, entry] of drawn) {
        const { art } = entry.hold;
        if (!art) continue;
        try {
          if (!entry.picture?.isWhole) {
            entry.picture?.destroy();
            entry.picture = new MapPicture(world, render, instance, art);
          }
          entry.picture.restyle();
        } catch (error) {
          remove(instance);
          problems.report(error as Error);
        }
      }
      problems.throwNew();
    },
  });
  // Ahead of every clean-up, since that of `render` comes first if it is listed later.
  signal.addEventListener('abort', () => {
    for (const instance of drawn.keys()) remove(instance);
    cache.destroy();
  });
  return cache;
}
