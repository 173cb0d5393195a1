import type { ComponentInit, Entity, System, World } from 'bolide';
import { Glow, Renderable, Trail } from 'bolide/components';
import { Pickup, Rock, Saucer, Ship, Shot } from '../../sim/index.ts';
import { INK, mix, SPACE, shipColor } from './palette.ts';

/** The glow of a rock, a ship or a saucer at rest. */
export const HALO = { radius: 16, strength: 0.55 };

/** A bright line with a halo, round a dark body. */
const neon = (color: number): ComponentInit[] => [
  Renderable({ fill: mix(SPACE, color, 0.1), stroke: mix(color, INK.white, 0.25) }),
  Glow({ color, ...HALO }),
];

/** A solid spark with a short tail. */
const tracer = (color: number, halo: number): ComponentInit[] => [
  Renderable({ fill: color }),
  Glow({ color: halo, radius: 11, strength: 0.7 }),
  Trail({ seconds: 0.16, width: 9, color: halo, alpha: 0.9, softness: 1, z: -1 }),
];

function paintOf(world: World, entity: Entity): ComponentInit[] {
  if (world.has(entity, Rock)) return neon(INK[world.get(entity, Rock).kind]);
  if (world.has(entity, Ship)) return neon(shipColor(world.get(entity, Ship).player));
  if (world.has(entity, Pickup)) return neon(INK.beam);
  if (world.has(entity, Saucer)) return neon(INK.saucer);
  return world.get(entity, Shot).hostile ? tracer(0xffd6e2, INK.saucer) : tracer(INK.shot, 0xffd24a);
}

/** Gives the simulation's entities their colours, also after a load or a rewind. */
export const paint: System = {
  name: 'paint',
  frame({ world }) {
    for (const entity of world.query({ any: [Pickup, Rock, Ship, Saucer, Shot], none: [Renderable] })) {
      world.add(entity, ...paintOf(world, entity));
    }
  },
};
