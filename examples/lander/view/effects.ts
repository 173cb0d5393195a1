import { type System, TAU, type Vector, type World } from 'bolide';
import type { AudioApi, Synth } from 'bolide/audio';
import { burst, Shake } from 'bolide/components';
import { Happened, type Outcome } from '../sim/state.ts';
import { PALETTE } from './palette.ts';

const FAILURE: Synth = { wave: 'triangle', notes: 'E4 C4 A3', duration: 0.2, volume: 0.3 };
const SOUNDS: Record<Outcome | 'touched', Synth> = {
  touched: { pitch: 110, slideTo: 45, duration: 0.18 },
  landed: { wave: 'triangle', notes: 'C5 E5 G5 C6', duration: 0.11, volume: 0.3 },
  crashed: { wave: 'noise', duration: 1.4, filter: { frequency: 1400, slideTo: 50 } },
  stranded: FAILURE,
  lost: FAILURE,
};
const UPWARDS = { direction: -TAU / 4, spread: 2.6, gravityY: 50, z: 7 };

/** Sound, sparks and a shake for what has happened since the last frame. */
export function effects(world: World, audio: AudioApi): System {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

  function explode(at: Vector): void {
    const fire = { color: PALETTE.fire, endColor: PALETTE.ember, z: 7 };
    burst(world, at, {
      ...fire,
      count: 40,
      size: 26,
      endScale: 2.5,
      alpha: 0.45,
      radius: 14,
      speed: 120,
      speedVariation: 0.9,
      drag: 2.5,
      blend: 'add',
    });
    burst(world, at, {
      ...fire,
      ...UPWARDS,
      count: 70,
      shape: 'streak',
      size: 2,
      speed: 230,
      drag: 1,
      life: 1.4,
    });
    burst(world, at, { ...UPWARDS, shape: 'polygon', size: 6, spin: 8, life: 2.2, color: 0xe0a93c });
    if (!reducedMotion.matches) world.emit(Shake, { strength: 14, seconds: 0.7 });
  }

  return {
    name: 'effects',
    frame() {
      for (const { what, at } of world.events(Happened)) {
        audio.play(SOUNDS[what], { at });
        if (what === 'crashed') explode(at);
        if (what === 'touched') burst(world, at, { ...UPWARDS, count: 10, speed: 30, color: PALETTE.dust });
        if (what === 'landed') {
          burst(world, at, {
            ...UPWARDS,
            count: 70,
            shape: 'polygon',
            spin: 6,
            life: 2,
            color: PALETTE.good,
          });
        }
      }
    },
  };
}
