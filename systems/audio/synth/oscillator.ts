import { createRandom, TAU } from '../../../src/index.ts';
import type { Synth } from './synth.ts';

/** Gives a sample from -1 to 1, at a `phase` from 0 to 1 that moves on by `stride` each sample. */
export type Oscillator = (phase: number, stride: number) => number;

/** Noise is the same each time, and never draws on the simulation's generator. */
export function createOscillator(wave: Synth['wave'] = 'sine'): Oscillator {
  if (wave !== 'noise') return TONES[wave];
  const random = createRandom(1);
  return () => random.between(-1, 1);
}

const TONES = {
  sine: (phase) => Math.sin(TAU * phase),
  triangle: (phase) => 1 - 4 * Math.abs(((phase + 0.25) % 1) - 0.5),
  square: (phase, stride) =>
    (phase < 0.5 ? 1 : -1) + roundEdge(phase, stride) - roundEdge((phase + 0.5) % 1, stride),
  sawtooth: (phase, stride) => 2 * phase - 1 - roundEdge(phase, stride),
} satisfies Record<string, Oscillator>;

/** A polynomial band-limited step: a sharp edge at phase 0 would fold back as tones that are out of tune. */
function roundEdge(phase: number, stride: number): number {
  if (phase < stride) return -((1 - phase / stride) ** 2);
  return phase > 1 - stride ? (1 + (phase - 1) / stride) ** 2 : 0;
}
