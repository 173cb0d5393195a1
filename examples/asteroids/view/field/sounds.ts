// Every sound in the game, as a recipe for the synthesiser.

import type { Synth } from 'bolide/audio';

/** A rush of noise over a falling thump. `size` is 1 for a large rock. */
const boom = (size: number): Synth[] => [
  {
    wave: 'noise',
    duration: 0.25 + size * 0.6,
    volume: 0.3 + size * 0.2,
    filter: { frequency: 3400 - size * 1700, slideTo: 90 },
  },
  { pitch: 190 - size * 90, slideTo: 36, duration: 0.15 + size * 0.35, volume: 0.25 + size * 0.25 },
];

const thump = (pitch: string): Synth => ({
  wave: 'square',
  pitch,
  duration: 0.16,
  volume: 0.3,
  filter: { frequency: 260 },
});

/** Sounds that are played once. */
export const SOUNDS = {
  shot: {
    wave: 'square',
    pitch: 1150,
    slideTo: 240,
    duration: 0.12,
    volume: 0.09,
    filter: { frequency: 3200 },
  },
  hostileShot: {
    wave: 'sawtooth',
    pitch: 330,
    slideTo: 760,
    duration: 0.2,
    volume: 0.11,
    filter: { frequency: 2200 },
  },
  chip: [
    { wave: 'triangle', pitch: 'A5', duration: 0.24, volume: 0.24 },
    { wave: 'noise', duration: 0.05, volume: 0.14, filter: { type: 'highpass', frequency: 2500 } },
  ],
  beam: [
    {
      wave: 'sawtooth',
      pitch: 1900,
      slideTo: 130,
      duration: 0.28,
      volume: 0.12,
      filter: { frequency: 4200 },
    },
    { wave: 'noise', duration: 0.16, volume: 0.1, filter: { type: 'highpass', frequency: 3000 } },
  ],
  pickUp: { wave: 'triangle', notes: 'E5 B5 E6', duration: 0.07, volume: 0.22 },
  smallBoom: boom(0.1),
  mediumBoom: boom(0.5),
  largeBoom: boom(1),
  wreck: [...boom(1.4), { wave: 'sawtooth', pitch: 440, slideTo: 40, duration: 0.9, volume: 0.12 }],
  deflect: { pitch: 260, slideTo: 620, duration: 0.14, volume: 0.25 },
  launch: { wave: 'triangle', pitch: 140, slideTo: 880, duration: 0.4, attack: 0.2, volume: 0.18 },
  waveCleared: { wave: 'triangle', notes: 'A4 C5 E5 A5', duration: 0.11, delay: 0.25, volume: 0.25 },
  lifeEarned: { wave: 'square', notes: 'E5 A5 E6 A5 E6 A6', duration: 0.08, volume: 0.1 },
  gameOver: { wave: 'triangle', notes: 'E4 C4 B3 A3', duration: 0.34, delay: 0.6, volume: 0.3 },
  highBeat: thump('A#1'),
  lowBeat: thump('A1'),
} satisfies Record<string, Synth | Synth[]>;

/** Sounds that are looped. */
export const DRONES = {
  thrust: { wave: 'noise', duration: 1, volume: 0.4, filter: { frequency: 320, resonance: 1.5 } },
  saucer: { wave: 'triangle', pitch: 520, duration: 1, volume: 0.08, vibrato: { rate: 6, depth: 0.18 } },
} satisfies Record<string, Synth>;
