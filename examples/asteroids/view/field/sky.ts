import { createRandom, defineComponent, Local, type System, TAU, type World } from 'bolide';
import { Circle, DrawOrder, Glow, Hidden, Position, Renderable, Velocity } from 'bolide/components';
import { FIELD } from '../../sim/index.ts';
import { Z } from './depth.ts';
import { Detail } from './detail.ts';
import type { FieldSettings } from './settings.ts';

/** `nearness` runs from 0 to 1: a near star is larger, brighter and drifts faster. */
const Star = defineComponent('Star', { nearness: 'f32', phase: 'f32' }, {}, { cosmetic: true });

const STARS = 190;
const STAR_COLORS = [0xffffff, 0xbcd2ff, 0x9fb4ff, 0xffe2c0];
/** Of the nearest stars, in pixels a second. */
const DRIFT = 7;
const CLOUDS = [
  { x: 250, y: 250, radius: 250, color: 0x4326a8 },
  { x: 440, y: 390, radius: 240, color: 0x1b3f9e },
  { x: 720, y: 400, radius: 235, color: 0x0d6280 },
];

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

/** Stars that twinkle and drift, over faint clouds of gas. */
export function sky(world: World, settings: FieldSettings): System {
  spawnStars(world);
  const stars = world.query(Star);
  const clouds = CLOUDS.map(({ x, y, radius, color }) =>
    world.spawn(
      Local(),
      Position({ x, y }),
      Circle({ radius: 0.1 }),
      Renderable({ fill: color }),
      Glow({ radius, strength: 0.3 }),
      DrawOrder({ z: Z.cloud }),
    ),
  );
  let seconds = 0;
  return {
    name: 'sky',
    frame({ dt }) {
      const pace = settings.reducedMotion ? 0 : 1;
      seconds += dt * pace;
      const { nearness, phase } = world.readColumns(Star);
      const { alpha } = world.columns(Renderable);
      const { x } = world.columns(Velocity);
      for (const slot of stars.slots) {
        alpha[slot] = (0.4 + nearness[slot] * 0.5) * (0.8 + 0.2 * Math.sin(seconds * 2 + phase[slot]));
        x[slot] = -DRIFT * (0.15 + nearness[slot]) * pace;
      }
      for (const cloud of clouds) {
        if (world.resource(Detail).hasClouds) world.remove(cloud, Hidden);
        else world.add(cloud, Hidden());
      }
    },
  };
}
