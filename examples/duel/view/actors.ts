// How the tugs, the ore, the ropes and the bolts look. Cosmetic components change nothing in the game.

import type { Entity, System } from 'bolide';
import { DistanceJoint, Emitter, Glow, Line, Position, Renderable, Trail } from 'bolide/components';
import type { ControllerApi } from 'bolide/net';
import type { PhysicsApi } from 'bolide/physics';
import { Bolt, Duel, Fly, Ore, oreInReach, Tug } from '../sim/index.ts';
import { INK, PLAYERS } from './palette.ts';

const neon = (stroke: number, fill = INK.body) => [
  Renderable({ fill, stroke, strokeWidth: 2 }),
  Glow({ radius: 16 }),
];

const EXHAUST = {
  offsetX: -11,
  direction: Math.PI,
  spread: 0.4,
  speed: 170,
  drag: 2,
  life: 0.4,
  size: 8,
  endScale: 0.1,
  color: INK.flame,
  blend: 'add',
  z: -1,
} as const;

/** Dresses whatever is new. A rollback may bring an entity back as it was before it was dressed. */
export const dress: System = {
  name: 'dress',
  frame({ world }) {
    for (const ore of world.query({ all: [Ore], none: [Renderable] })) {
      world.add(
        ore,
        ...neon(INK.ore, INK.vein),
        Trail({ seconds: 0.8, width: 2.5, color: INK.ore, endColor: INK.well, alpha: 0.6, z: -2 }),
      );
    }
    for (const { entity, tug } of world.select({ tug: Tug }, { none: [Renderable] })) {
      world.add(entity, ...neon(PLAYERS[tug.player]), Emitter({ ...EXHAUST, endColor: PLAYERS[tug.player] }));
    }
    for (const { entity, bolt } of world.select({ bolt: Bolt }, { none: [Renderable] })) {
      const color = PLAYERS[bolt.player];
      world.add(
        entity,
        Renderable({ fill: 0xffffff }),
        Glow({ color, radius: 10 }),
        Trail({ seconds: 0.3, width: 5, color }),
      );
    }
    for (const { entity, joint } of world.select({ joint: DistanceJoint }, { none: [Line] })) {
      if (!world.has(joint.a, Tug)) continue;
      world.add(
        entity,
        Line({ from: joint.a, to: joint.b, color: PLAYERS[world.get(joint.a, Tug).player], z: -1 }),
      );
    }
  },
};

/** Lights the engines, dims a tug whose player is away, and marks the ore that this player's rope would reach. */
export function signals(controller: ControllerApi, physics: PhysicsApi): System {
  return {
    name: 'signals',
    frame({ world }) {
      let inReach: Entity | undefined;
      for (const { entity, tug, emitter, paint } of world.select({
        tug: Tug,
        emitter: Emitter,
        paint: Renderable,
      })) {
        emitter.rate = Fly.read(world, tug.player).thrust.held ? 190 : 0;
        paint.alpha = world.resource(Duel).pilots[tug.player] === 'away' ? 0.4 : 1;
        if (tug.player === controller.player && !world.isAlive(tug.rope))
          inReach = oreInReach(physics, world.get(entity, Position));
      }
      for (const { entity, paint, glow } of world.select({ paint: Renderable, glow: Glow }, { all: [Ore] })) {
        paint.fill = entity === inReach ? INK.ore : INK.vein;
        glow.radius = entity === inReach ? 28 : 16;
      }
    },
  };
}
