import { Local, type System, type World } from 'bolide';
import { Camera, CameraLimits, Follow } from 'bolide/components';
import type { PhysicsApi } from 'bolide/physics';
import { Lander, SITE } from '../sim/state.ts';
import { altitudeOf } from './altitude.ts';
import { DESIGN, type Screen } from './layout.ts';

const FAR = 0.58;
const NEAR = 1.6;

/** Follows the lander, and closes in as it nears the ground. */
export function camera(world: World, physics: PhysicsApi, screen: Screen): System {
  const landers = world.query(Lander);
  const limits = CameraLimits({ y: -SITE.height, width: SITE.width, height: 2 * SITE.height });
  const eye = world.spawn(Local(), Camera({ zoom: FAR }), Follow({ lag: 0.25 }), limits);
  const [lens, follow] = [world.edit(eye, Camera), world.edit(eye, Follow)];
  return {
    name: 'camera',
    frame({ realDt }) {
      const size = Math.sqrt((screen.width * screen.height) / (DESIGN.width * DESIGN.height));
      for (const target of landers) {
        const wanted = size * Math.max(FAR, Math.min(NEAR, 290 / (altitudeOf(world, physics, target) + 130)));
        const isNew = follow.target !== target;
        lens.zoom = isNew ? wanted : wanted + (lens.zoom - wanted) * Math.exp(-1.5 * realDt);
        follow.target = target;
        // On a low screen, the lander must stay clear of the banner.
        follow.y = (screen.height < 480 ? 50 : 120 * size) / lens.zoom - 80;
      }
    },
  };
}
