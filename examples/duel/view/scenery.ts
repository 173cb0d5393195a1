// What never changes the game: the stars, the wall, the well and the docks. All of it is local.

import { createRandom, defineComponent, Local, polar, type System, TAU, type World } from 'bolide';
import {
  Box,
  Circle,
  DrawOrder,
  Glow,
  NO_COLOR,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Trail,
} from 'bolide/components';
import { add } from 'bolide/geometry';
import { ARENA, DOCKS, WELL } from '../sim/index.ts';
import { INK, PLAYERS } from './palette.ts';

/** A speck of the disc that circles the well. */
const Mote = defineComponent('Mote', { radius: 'f32', angle: 'f32' }, {}, { cosmetic: true });
const DockRing = defineComponent('DockRing', {}, {}, { cosmetic: true });

export function scenery(world: World): System {
  const random = createRandom(3);
  const place = (z: number, x: number, y: number) => [Local(), Position({ x, y }), DrawOrder({ z })];
  const ring = (stroke: number, alpha: number) =>
    Renderable({ fill: NO_COLOR, stroke, strokeWidth: 1.5, alpha });

  for (let count = 0; count < 170; count++) {
    const nearness = random.next() ** 3;
    world.spawn(
      ...place(-9, random.between(0, ARENA.width), random.between(0, ARENA.height)),
      Circle({ radius: 0.6 + nearness * 0.8 }),
      Renderable({ fill: INK.star, alpha: 0.3 + nearness * 0.6 }),
    );
  }

  const middle = place(-8, ARENA.width / 2, ARENA.height / 2);
  world.spawn(...middle, Box({ width: ARENA.width - 2, height: ARENA.height - 2 }), ring(INK.well, 0.7));

  const well = (z: number, radius: number) => [...place(z, WELL.x, WELL.y), Circle({ radius })];
  world.spawn(...well(-8, WELL.reach), ring(INK.well, 0.22));
  world.spawn(
    ...well(-8, WELL.radius),
    Renderable({ fill: 0 }),
    Glow({ color: INK.well, radius: 250, strength: 0.42 }),
  );
  world.spawn(
    ...well(2, WELL.radius),
    Renderable({ fill: 0, stroke: INK.disc, strokeWidth: 1.5 }),
    Glow({ color: INK.disc, radius: 26, strength: 0.7 }),
  );
  for (let count = 0; count < 70; count++) {
    const distance = random.next() ** 2;
    const mote = { radius: WELL.radius + 6 + distance * 130, angle: random.between(0, TAU) };
    const at = add(WELL, polar(mote.angle, mote.radius));
    const color = distance < 0.15 ? INK.disc : INK.well;
    const streak = Trail({ seconds: 0.7, width: 2, color, endColor: INK.well, alpha: 0.75 - distance * 0.5 });
    world.spawn(...place(-7, at.x, at.y), Mote(mote), streak);
  }

  for (const [player, { x, y, radius }] of DOCKS.entries()) {
    const color = PLAYERS[player];
    world.spawn(...place(-6, x, y), Circle({ radius }), Renderable({ fill: color, alpha: 0.07 }));
    world.spawn(
      ...place(-5, x, y),
      Circle({ radius }),
      ring(color, 0.9),
      Glow({ radius: 18, strength: 0.35 }),
    );
    world.spawn(
      ...place(-5, x, y),
      Polygon({ sides: 6, radius: radius - 9 }),
      ring(color, 0.3),
      Rotation(),
      DockRing(),
    );
  }

  const pace = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0.2 : 1;
  return {
    name: 'scenery',
    frame({ dt }) {
      for (const { mote, position } of world.select({ mote: Mote, position: Position })) {
        mote.angle = (mote.angle + (pace * dt * 700) / mote.radius ** 1.5) % TAU;
        Object.assign(position, add(WELL, polar(mote.angle, mote.radius)));
      }
      for (const { rotation } of world.select({ rotation: Rotation }, { all: [DockRing] }))
        rotation.angle += pace * dt * 0.3;
    },
  };
}
