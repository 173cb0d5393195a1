import { TAU } from '../../../src/index.ts';
import { createFilter } from './filter.ts';
import { createOscillator } from './oscillator.ts';
import { durationOf, hertz, lengthOf, notesOf, REST, type Synth } from './synth.ts';

/** The shortest attack or release, in seconds. A quicker one is heard as a click. */
const EDGE = 0.003;

/** The mono samples of checked layers, sounding together. They never pass ±1. */
export function synthesise(
  layers: readonly Synth[],
  sampleRate: number,
  isLooped = false,
): Float32Array<ArrayBuffer> {
  const seconds = layers.reduce((longest, synth) => Math.max(longest, lengthOf(synth)), 0);
  const samples = new Float32Array(Math.round(seconds * sampleRate));
  for (const synth of layers) {
    if (isLooped && isSteady(synth)) addDrone(samples, synth, sampleRate);
    else addNotes(samples, synth, sampleRate);
  }
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 1);
  return peak > 1 ? samples.map((sample) => sample / peak) : samples;
}

const isSteady = ({ attack, release, delay, notes, slideTo, filter }: Synth): boolean =>
  !(attack || release || delay || notes || slideTo || filter?.slideTo);

function addNotes(samples: Float32Array, synth: Synth, sampleRate: number): void {
  const { pitch = 440, slideTo = pitch, delay = 0, volume = 0.5, vibrato } = synth;
  const duration = durationOf(synth);
  const attack = Math.max(EDGE, Math.min(synth.attack ?? 0, duration - EDGE));
  const release = Math.max(EDGE, Math.min(synth.release ?? duration, duration - attack));
  const oscillator = createOscillator(synth.wave);
  const filter = createFilter(synth.filter, sampleRate);
  const startOf = (index: number): number => Math.round((delay + index * duration) * sampleRate);

  for (const [index, note] of notesOf(synth).entries()) {
    if (note === REST) continue;
    const start = startOf(index);
    const count = startOf(index + 1) - start;
    const slide = (hertz(slideTo) / hertz(pitch)) ** (1 / count);
    let frequency = hertz(note);
    let phase = 0;
    for (let i = 0; i < count; i++) {
      const time = i / sampleRate;
      const wobble = vibrato ? vibrato.depth * Math.sin(TAU * vibrato.rate * time) : 0;
      const stride = Math.min(0.5, (frequency * (1 + wobble)) / sampleRate);
      // Squared, because a straight fall is heard as ending abruptly.
      const level = Math.min(1, time / attack) * Math.min(1, (duration - time) / release) ** 2;
      samples[start + i] += volume * level * filter(oscillator(phase, stride), i / count);
      phase = (phase + stride) % 1;
      frequency *= slide;
    }
  }
}

/** Fills the loop with a whole number of waves and wobbles, so that its end meets its start. */
function addDrone(samples: Float32Array, synth: Synth, sampleRate: number): void {
  const { pitch = 440, volume = 0.5, vibrato = { rate: 0, depth: 0 } } = synth;
  const count = samples.length;
  const fitted = (frequency: number): number => Math.ceil((frequency * count) / sampleRate - 0.5) / count;
  const meanStride = fitted(hertz(pitch)) || 1 / count;
  const wobbleStride = fitted(vibrato.rate);
  const filter = createFilter(synth.filter, sampleRate);
  // The first lap is unheard. It leaves the filter as the end of the loop will.
  for (const level of [0, volume]) {
    const oscillator = createOscillator(synth.wave);
    let phase = 0;
    for (let i = 0; i < count; i++) {
      const stride = Math.min(0.5, meanStride * (1 + vibrato.depth * Math.sin(TAU * wobbleStride * i)));
      samples[i] += level * filter(oscillator(phase, stride), 0);
      phase = (phase + stride) % 1;
    }
  }
}
