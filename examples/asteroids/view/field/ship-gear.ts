import type { Entity, System, World } from 'bolide';
import { Circle, DrawOrder, Emitter, Glow, NO_COLOR, Outline, Parent, Renderable } from 'bolide/components';
import { Ship, Steer } from '../../sim/index.ts';
import { Z } from './depth.ts';
import { ornament } from './ornament.ts';
import { INK, shipColor } from './palette.ts';
import type { FieldSettings } from './settings.ts';

const FLAME = [
  { x: 1, y: 0 },
  { x: -4, y: 4.5 },
  { x: -25, y: 0 },
  { x: -4, y: -4.5 },
];
/** A shield wanes for this many seconds before it goes, as a warning. */
const WANING_SECONDS = 1;

/** Whether a ship's pilot is holding the thrust. */
export const isThrusting = (world: World, ship: Entity): boolean =>
  Steer.read(world, world.get(ship, Ship).player).thrust.held;

/** A flame behind each ship that thrusts. */
export function flames(world: World, settings: FieldSettings): System {
  const look = (ship: Entity) => {
    const power = Number(isThrusting(world, ship));
    const flicker = settings.reducedMotion ? 1 : 0.75 + Math.random() * 0.5;
    return [
      Parent({ x: -8, scaleX: flicker }),
      Outline({ points: FLAME }),
      Renderable({ fill: INK.shot, stroke: INK.flame, alpha: power }),
      Glow({ color: INK.flame, radius: 14, strength: 0.7 * power }),
      DrawOrder({ z: Z.flame }),
    ];
  };
  return ornament(world, { name: 'flames', wornBy: Ship, look });
}

/** A wake of embers. It has a child of its own, because an emitter would follow the flame's flickering scale. */
export function embers(world: World): System {
  const look = (ship: Entity) => [
    Emitter({
      rate: isThrusting(world, ship) ? 170 : 0,
      offsetX: -18,
      direction: Math.PI,
      spread: 0.45,
      speed: 170,
      drag: 2,
      life: 0.6,
      size: 8,
      endScale: 0.1,
      color: INK.flame,
      endColor: INK.ember,
      blend: 'add',
      z: Z.flame,
    }),
  ];
  return ornament(world, { name: 'embers', wornBy: Ship, look });
}

/** A ring round each shielded ship, which pulses as it runs out. */
export function shields(world: World, settings: FieldSettings): System {
  const look = (ship: Entity) => {
    const { player, shield } = world.get(ship, Ship);
    const strength = Math.min(1, shield / WANING_SECONDS);
    const pulse = settings.reducedMotion || strength === 1 ? 1 : 0.7 + 0.3 * Math.cos(shield * 18);
    return [
      Circle({ radius: shield > 0 ? 27 : 0 }),
      Renderable({
        fill: NO_COLOR,
        stroke: shipColor(player),
        strokeWidth: 1.5,
        alpha: Math.sqrt(strength) * pulse * 0.8,
      }),
      Glow({ radius: 12, strength: 0.5 }),
      DrawOrder({ z: Z.trim }),
    ];
  };
  return ornament(world, { name: 'shields', wornBy: Ship, look });
}
