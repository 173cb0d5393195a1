import { type Entity, Local, type System, type World } from 'bolide';
import { Camera, CameraLimits, Follow } from 'bolide/components';
import type { RenderApi } from 'bolide/render';
import type { SpawnedMap } from 'bolide/tilemaps';

/** How much of the level to show, in its own pixels, where the screen's shape allows. */
const SHOWN = { width: 200, height: 260 };

/** Follows the hero within the level, at a zoom that suits the screen. */
export function camera(world: World, hero: Entity, { bounds }: SpawnedMap, { renderer }: RenderApi): System {
  const follow = Follow({ target: hero, y: -30, lag: 0.15, slackY: 16 });
  const entity = world.spawn(Local(), Camera(), follow, CameraLimits(bounds));
  return {
    name: 'camera',
    frame() {
      const { width, height, resolution } = renderer;
      const wanted = Math.min(width / SHOWN.width, height / SHOWN.height);
      const fillsScreen = Math.max(width / bounds.width, height / bounds.height);
      // A whole number of screen pixels for each pixel of the art keeps them all square.
      world.edit(entity, Camera).zoom = Math.ceil(Math.max(wanted, fillsScreen) * resolution) / resolution;
    },
  };
}
