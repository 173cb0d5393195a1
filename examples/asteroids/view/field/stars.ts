import { createRandom, defineComponent, Local, type System, TAU, type World } from 'bolide';
import { Circle, DrawOrder, Glow, Position, Renderable, Velocity } from 'bolide/components';
import { FIELD } from '../../sim/index.ts';
import { Z } from './depth.ts';
import type { FieldSettings } from './settings.ts';

/** `nearness` runs from 0 to 1: a near star is larger, brighter and drifts faster. */
const Star = defineComponent('Star', { nearness: 'f32', phase: 'f32' }, {}, { cosmetic: true });

const STARS = 220;
const STAR_COLORS = [0xffffff, 0xbcd2ff, 0x9fb4ff, 0xffe2c0];
/** Of the nearest stars, in pixels a second. */
const DRIFT = 7;

function spawnStars(world: World): void {
  const random = createRandom(7);
  for (let count = 0; count < STARS; count++) {
    const nearness = random.next() ** 3;
    const star = world.spawn(
      Local(),
      Star({ nearness, phase: random.between(0, TAU) }),
      Position({ x: random.between(0, FIELD.width), y: random.between(0, FIELD.height) }),
      Velocity(),
      Circle({ radius: 0.6 + nearness * 0.8 }),
      Renderable({ fill: random.pick(STAR_COLORS) }),
      DrawOrder({ z: Z.star }),
    );
    if (nearness > 0.7) world.add(star, Glow({ radius: 6, strength: 0.3 }));
  }
}

/** Stars that twinkle and drift. */
export function starfield(world: World, settings: FieldSettings): System {
  spawnStars(world);
  const stars = world.select({ star: Star, paint: Renderable, velocity: Velocity });
  let seconds = 0;
  return {
    name: 'starfield',
    frame({ dt }) {
      const pace = settings.reducedMotion ? 0 : 1;
      seconds += dt * pace;
      for (const { star, paint, velocity } of stars) {
        paint.alpha = (0.4 + star.nearness * 0.5) * (0.8 + 0.2 * Math.sin(seconds * 2 + star.phase));
        velocity.x = -DRIFT * (0.15 + star.nearness) * pace;
      }
    },
  };
}
