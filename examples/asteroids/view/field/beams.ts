import { type Entity, Local, polar, type System, type World } from 'bolide';
import {
  Blend,
  Compound,
  type CompoundPart,
  DrawOrder,
  Lifetime,
  Line,
  Renderable,
  Shake,
} from 'bolide/components';
import { tween } from 'bolide/tweens';
import { BEAM_RANGE, Beam, Beamed, PickedUp, Pickup } from '../../sim/index.ts';
import { ripple, sparks } from './debris.ts';
import { Z } from './depth.ts';
import { ornament } from './ornament.ts';
import { INK } from './palette.ts';
import type { FieldSettings } from './settings.ts';

const SECONDS = 0.3;
/** A wide, soft line under a thin, white one. */
const STROKES = [
  { width: 22, color: INK.beam, softness: 1 },
  { width: 3, color: INK.white },
];

/** A flash along each beam, and a ring where a pick-up was taken. */
export const beamEffects = (settings: FieldSettings): System => ({
  name: 'beam effects',
  frame({ world }) {
    for (const { from, to } of world.events(Beamed)) {
      for (const stroke of STROKES) {
        const line = Line({ fromX: from.x, fromY: from.y, toX: to.x, toY: to.y, z: Z.debris, ...stroke });
        const flash = world.spawn(Local(), line, Blend({ mode: 'add' }), Lifetime({ seconds: SECONDS }));
        tween(
          world,
          flash,
          Line,
          { alpha: 0, width: stroke.width / 3 },
          { seconds: SECONDS, ease: 'quadIn' },
        );
      }
      if (!settings.reducedMotion) world.emit(Shake, { strength: 2, seconds: 0.15 });
    }
    for (const { at } of world.events(PickedUp)) {
      ripple(world, at, INK.beam, 12, 70);
      sparks(world, at, INK.beam, { count: 24, life: 0.4 });
    }
  },
});

/** A ship with a beam shows where it will cut, and a dot for each charge. A pick-up has a bar of light through it. */
export function beamGear(world: World): System[] {
  const gear = (ship: Entity) => {
    const { charges } = world.get(ship, Beam);
    const dot = (_: unknown, index: number): CompoundPart => ({
      shape: 'circle',
      radius: 1.8,
      ...polar(Math.PI + (index - (charges - 1) / 2) * 0.3, 22),
    });
    return [
      Compound({ parts: Array.from({ length: charges }, dot) }),
      Renderable({ fill: INK.beam }),
      Line({ fromX: BEAM_RANGE.from, toX: BEAM_RANGE.to, width: 1, color: INK.beam, alpha: 0.25 }),
      DrawOrder({ z: Z.trim }),
    ];
  };
  const bar = () => [Line({ fromX: -19, toX: 19, width: 2.5 }), DrawOrder({ z: Z.trim })];
  return [
    ornament(world, { name: 'beam gear', wornBy: Beam, look: gear, watch: [Beam] }),
    ornament(world, { name: 'pick-up bars', wornBy: Pickup, look: bar, watch: [] }),
  ];
}
