import { checkRange, rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';
import { checkOptional } from '../check-optional.ts';
import { FILTERS, hertz, lengthOf, notesOf, REST, type Synth, WAVES } from './synth.ts';

/** Of all layers together: samples are worked out on the main thread. */
const MAX_SECONDS = 120;
const MAX_HERTZ = 20_000;
const FIELDS = 'wave pitch slideTo notes duration attack release delay volume vibrato filter'.split(' ');

/** Throws, naming the field, unless these layers make a sound. */
export function checkSynths(layers: readonly Synth[]): void {
  if (layers.length === 0) throw new RangeError('The list of synths is empty; give at least one.');
  for (const synth of layers) checkSynth(synth);
  const seconds = layers.reduce((sum, synth) => sum + lengthOf(synth), 0);
  if (seconds > MAX_SECONDS) {
    throw new RangeError(
      `A synth's layers last ${seconds} seconds in all; the most is ${MAX_SECONDS}. Loop it, or use a file.`,
    );
  }
}

function checkSynth(synth: Synth): void {
  if (Object.prototype.toString.call(synth) !== '[object Object]') {
    throw new TypeError(`A synth is ${synth}; it must be a plain object, such as { pitch: 440 }.`);
  }
  const { wave, pitch, slideTo, notes, vibrato, filter } = synth;
  rejectUnknownOptions('A synth', synth, FIELDS);
  checkChoice('wave', wave, WAVES);
  checkPitch('pitch', pitch);
  checkPitch('slideTo', slideTo);
  if (notes !== undefined && !notes?.length) {
    throw new RangeError(`A synth's notes are ${JSON.stringify(notes)}; give some, such as 'C4 E4 G4'.`);
  }
  for (const note of notesOf(synth)) if (note !== REST) checkPitch('note', note ?? null);
  checkOptional("A synth's duration", synth.duration, 0.01, MAX_SECONDS);
  for (const field of ['attack', 'release', 'delay'] as const) {
    checkOptional(`A synth's ${field}`, synth[field], 0, MAX_SECONDS);
  }
  checkOptional("A synth's volume", synth.volume, 0, 1);
  if (vibrato) {
    checkRange("A synth's vibrato.rate", vibrato.rate, 0, 1000);
    checkRange("A synth's vibrato.depth", vibrato.depth, 0, 0.9);
  }
  if (filter) {
    checkChoice('filter.type', filter.type, FILTERS);
    checkRange("A synth's filter.frequency", filter.frequency, 1, MAX_HERTZ);
    checkOptional("A synth's filter.slideTo", filter.slideTo, 1, MAX_HERTZ);
    checkOptional("A synth's filter.resonance", filter.resonance, 0.1, 30);
  }
}

function checkPitch(field: string, pitch: unknown): void {
  if (typeof pitch !== 'string') checkOptional(`A synth's ${field}`, pitch, 1, MAX_HERTZ);
  else if (Number.isNaN(hertz(pitch))) {
    throw new RangeError(`A synth's ${field} is "${pitch}"; name a note, such as C4, F#3 or Bb5.`);
  }
}

function checkChoice(field: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new RangeError(`A synth has no ${field} "${value}"; choose from ${choices.join(', ')}.`);
}
