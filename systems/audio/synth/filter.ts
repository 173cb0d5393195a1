import type { Synth } from './synth.ts';

/** Takes the next sample, and how far through its note it lies, from 0 to 1. */
export type Filter = (sample: number, progress: number) => number;

/** A trapezoidal state-variable filter, which stays stable however fast its frequency slides. */
export function createFilter(filter: Synth['filter'], sampleRate: number): Filter {
  if (!filter) return (sample) => sample;
  const { type = 'lowpass', frequency, slideTo = frequency, resonance = 0.7 } = filter;
  const damping = 1 / resonance;
  const gainAt = (progress: number): number =>
    Math.tan(Math.PI * Math.min(0.49, (frequency * (slideTo / frequency) ** progress) / sampleRate));
  const fixedGain = slideTo === frequency ? gainAt(0) : undefined;
  let bandState = 0;
  let lowState = 0;
  return (sample, progress) => {
    const gain = fixedGain ?? gainAt(progress);
    const band = (bandState + gain * (sample - lowState)) / (1 + gain * (gain + damping));
    const low = lowState + gain * band;
    bandState = 2 * band - bandState;
    lowState = 2 * low - lowState;
    if (type === 'lowpass') return low;
    return type === 'bandpass' ? damping * band : sample - damping * band - low;
  };
}
