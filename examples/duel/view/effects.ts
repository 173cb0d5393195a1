import type { System } from 'bolide';
import type { AudioApi, Synth } from 'bolide/audio';
import { burst } from 'bolide/components';
import { Incident } from '../sim/index.ts';
import { INK, PLAYERS } from './palette.ts';

const EFFECTS: Record<Incident['kind'], { sparks: number; speed: number; sound: Synth }> = {
  fired: {
    sparks: 3,
    speed: 90,
    sound: { wave: 'square', pitch: 900, slideTo: 200, duration: 0.12, volume: 0.07 },
  },
  struck: {
    sparks: 16,
    speed: 220,
    sound: { wave: 'noise', duration: 0.12, volume: 0.2, filter: { frequency: 1800 } },
  },
  hooked: {
    sparks: 14,
    speed: 150,
    sound: { wave: 'triangle', pitch: 300, slideTo: 700, duration: 0.1, volume: 0.25 },
  },
  delivered: {
    sparks: 80,
    speed: 330,
    sound: { wave: 'triangle', notes: 'C5 G5 C6', duration: 0.09, volume: 0.25 },
  },
  swallowed: { sparks: 50, speed: 260, sound: { pitch: 240, slideTo: 35, duration: 0.6, volume: 0.4 } },
};

/** Sparks and a sound for each incident. A frame reads each one once, however often its step is run again. */
export const effects = (audio: AudioApi): System => ({
  name: 'effects',
  frame({ world }) {
    for (const { kind, at, player } of world.events(Incident)) {
      const { sparks, speed, sound } = EFFECTS[kind];
      const color = player === undefined ? INK.disc : PLAYERS[player];
      const look = { shape: 'streak', size: 2, color, blend: 'add', z: 3 } as const;
      burst(world, at, { ...look, count: sparks, speed, speedVariation: 0.7, drag: 3, life: 0.6 });
      audio.play(sound, { at });
    }
  },
});
