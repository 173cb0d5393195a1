import type { System, World } from 'bolide';
import type { AudioApi, Synth } from 'bolide/audio';
import { burst, Shake } from 'bolide/components';
import { Happened } from '../sim/state.ts';
import { PALETTE } from './palette.ts';

const EFFECTS = {
  shot: { sparks: 0, color: PALETTE.shot, shake: 0 },
  hit: { sparks: 30, color: PALETTE.rock, shake: 3 },
  catch: { sparks: 24, color: PALETTE.star, shake: 0 },
  crash: { sparks: 70, color: PALETTE.ship, shake: 12 },
};

const SOUNDS: Record<keyof typeof EFFECTS, Synth> = {
  shot: { wave: 'square', pitch: 900, slideTo: 200, duration: 0.12, volume: 0.1 },
  hit: { wave: 'noise', duration: 0.3, filter: { frequency: 1800, slideTo: 150 } },
  catch: { notes: 'C5 E5 G5 C6', duration: 0.06, volume: 0.3 },
  crash: { wave: 'noise', duration: 0.9, filter: { frequency: 1200, slideTo: 60 } },
};

/** Sparks, sound and a shake for what has happened since the last frame. */
export function effects(world: World, audio: AudioApi): System {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  return {
    name: 'effects',
    frame() {
      for (const { what, at } of world.events(Happened)) {
        const { sparks, color, shake } = EFFECTS[what];
        audio.play(SOUNDS[what], { at });
        burst(world, at, { count: sparks, color, shape: 'streak', size: 2, speed: 260, drag: 3, life: 0.7 });
        if (shake > 0 && !reducedMotion.matches) world.emit(Shake, { strength: shake });
      }
    },
  };
}
