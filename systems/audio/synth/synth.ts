/** The shapes that a synth can play. */
export const WAVES = ['sine', 'triangle', 'square', 'sawtooth', 'noise'] as const;

/** The kinds of filter that a synth can have. */
export const FILTERS = ['lowpass', 'highpass', 'bandpass'] as const;

/**
 * A sound made from a description. Times are in seconds, and a pitch is in hertz or a note such as `'F#4'`.
 * Looped, one with no `attack`, `release`, `notes` or slide is a steady, seamless drone.
 */
export interface Synth {
  /** Default: `'sine'`. Noise has no pitch: shape it with `filter`. */
  readonly wave?: (typeof WAVES)[number];
  /** Default: 440. */
  readonly pitch?: number | string;
  /** The pitch that it has slid to by its end. Each of `notes` slides by the interval from `pitch` to this. */
  readonly slideTo?: number | string;
  /** Pitches in sequence, in place of `pitch`, as a list or as `'C4 E4 - G4'`, where `-` is a rest. */
  readonly notes?: string | readonly (number | string)[];
  /** The length of each note. Default: 0.2. */
  readonly duration?: number;
  /** How long each note takes to reach full volume. Default: 0.003. */
  readonly attack?: number;
  /** How long it takes to die away, at its end. Default: all that the attack leaves. */
  readonly release?: number;
  /** Silence before it starts, for one layer of several. */
  readonly delay?: number;
  /** From 0 to 1. Default: 0.5. */
  readonly volume?: number;
  /** Wobbles the pitch `rate` times a second, by the fraction `depth` either way. */
  readonly vibrato?: { readonly rate: number; readonly depth: number };
  /** Default: a `'lowpass'` with a `resonance` (Q) of 0.7. Its frequency may slide over each note. */
  readonly filter?: {
    readonly type?: (typeof FILTERS)[number];
    readonly frequency: number;
    readonly slideTo?: number;
    readonly resonance?: number;
  };
}

/** The length of one note. */
export const durationOf = (synth: Synth): number => synth.duration ?? 0.2;

/** A synth's pitches in order, with its rests. */
export function notesOf({ notes, pitch = 440 }: Synth): readonly (number | string)[] {
  return typeof notes === 'string' ? notes.trim().split(/\s+/) : (notes ?? [pitch]);
}

/** The seconds from a synth's start to the end of its last note. */
export const lengthOf = (synth: Synth): number =>
  (synth.delay ?? 0) + notesOf(synth).length * durationOf(synth);

/** Stands for silence among `notes`. */
export const REST = '-';

const SEMITONES_FROM_A: Record<string, number> = { C: -9, D: -7, E: -5, F: -4, G: -2, A: 0, B: 2 };

/** A pitch in hertz; NaN if it is not the name of a note. */
export function hertz(pitch: number | string): number {
  if (typeof pitch === 'number') return pitch;
  const [, letter = '', accidental, octave] = /^([A-G])([#b]?)(\d)$/i.exec(pitch) ?? [];
  const shift = accidental === '#' ? 1 : accidental ? -1 : 0;
  return 440 * 2 ** (Number(octave) - 4 + (SEMITONES_FROM_A[letter.toUpperCase()] + shift) / 12);
}
