import { Local, NO_ENTITY, polar, type System, TAU, type Vector, type World } from 'bolide';
import type { AudioApi, Synth } from 'bolide/audio';
import { Blend, burst, DrawOrder, Emitter, Parent, Position, Rotation, Sprite } from 'bolide/components';
import { add, angleOf } from 'bolide/geometry';
import type { PhysicsApi } from 'bolide/physics';
import { Lander } from '../sim/state.ts';
import { GROUND } from '../sim/terrain.ts';
import { PALETTE } from './palette.ts';

const ROAR: Synth = { wave: 'noise', duration: 1, filter: { frequency: 320 } };
const SPARKS = Emitter({
  rate: 0,
  direction: TAU / 4,
  spread: 0.35,
  speed: 190,
  inherit: 1,
  life: 0.4,
  size: 7,
  endScale: 0.3,
  color: PALETTE.flame,
  endColor: PALETTE.ember,
  blend: 'add',
  z: -1,
});
const DUST = {
  color: PALETTE.dust,
  alpha: 0.3,
  size: 9,
  endScale: 3,
  life: 0.9,
  spread: 0.4,
  drag: 1.5,
  z: 4,
};
const REACH = 170; // how far the jet raises dust, in pixels

/** The engine's flame, its roar, and the dust that it raises. */
export function exhaust(world: World, physics: PhysicsApi, audio: AudioApi): System {
  const landers = world.select({ lander: Lander, position: Position, rotation: Rotation });
  const roar = audio.play(ROAR, { loop: true, volume: 0 });
  let flame = NO_ENTITY;
  let sparks = NO_ENTITY;
  let power = 0;

  function raiseDust(from: Vector, angle: number, dt: number): void {
    const hit = physics.raycast(from, add(from, polar(angle + TAU / 4, REACH)), { mask: GROUND });
    if (!hit) return;
    const up = angleOf(hit.normal);
    const style = { ...DUST, count: Math.ceil(50 * dt), speed: 240 - hit.distance };
    for (const side of [-1.35, 1.35]) burst(world, hit.point, { ...style, direction: up + side });
  }

  return {
    name: 'exhaust',
    frame({ dt }) {
      for (const { entity: hull, lander, position, rotation } of landers) {
        if (!world.isAlive(flame)) {
          const picture = Sprite({ texture: 'flame', anchorY: 0 });
          flame = world.spawn(
            Local(),
            Parent({ y: 23 }),
            picture,
            Blend({ mode: 'add' }),
            DrawOrder({ z: -1 }),
          );
          // The flame's scale flickers, and an emitter on it would flicker too.
          sparks = world.spawn(Local(), Parent({ entity: hull, y: 23 }), SPARKS);
        }
        const { burning } = lander;
        power += (Number(burning) - power) * Math.min(1, 18 * dt);
        const flicker = dt > 0 ? 0.85 + 0.3 * Math.random() : 1;
        world.set(flame, Parent({ entity: hull, scaleY: power * flicker }), Sprite({ alpha: power }));
        world.edit(sparks, Emitter).rate = burning ? 90 : 0;
        roar.set({ volume: power });
        if (burning) raiseDust(position, rotation.angle, dt);
      }
    },
  };
}
