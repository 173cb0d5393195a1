import type { Entity, Vector } from '../../src/index.ts';
import type { PlayOptions, Sound, VoiceSettings } from './audio-api.ts';
import { checkOptional } from './check-optional.ts';
import { checkSynths } from './synth/check-synths.ts';
import type { Synth } from './synth/synth.ts';

/** Whether a sound is the undecoded contents of a file. */
export const isBytes = (sound: Sound): sound is ArrayBuffer | Uint8Array =>
  sound instanceof ArrayBuffer || sound instanceof Uint8Array;

/** Whether a sound is decoded already. Node has no `AudioBuffer`. */
export const isDecoded = (sound: Sound): sound is AudioBuffer =>
  typeof AudioBuffer !== 'undefined' && sound instanceof AudioBuffer;

/** Whether a sound is an alias or a URL. */
export const isName = (sound: Sound): sound is string | URL =>
  typeof sound === 'string' || sound instanceof URL;

/** Whether a place is an entity rather than a point. */
export const isEntity = (at: Vector | Entity): at is Entity => Number.isInteger(at);

/** The layers of a synthesised sound. */
export const layersOf = (sound: Synth | readonly Synth[]): readonly Synth[] => [sound].flat();

/** Throws unless this is a sound. It loads nothing. */
export function checkSound(sound: Sound): void {
  if (!sound || (typeof sound !== 'object' && typeof sound !== 'string')) {
    throw new TypeError(`The sound is ${JSON.stringify(sound)}; give an alias, a URL, a buffer or a synth.`);
  }
  if (!isName(sound) && !isBytes(sound) && !isDecoded(sound)) checkSynths(layersOf(sound));
}

/** Throws unless this is a volume, or left out. */
export const checkVolume = (name: string, volume: number | undefined): void =>
  checkOptional(name, volume, 0, 4);

/** Throws unless the part of a sound that is asked for makes sense. */
export function checkPart({ start, duration }: PlayOptions): void {
  checkOptional("A sound's start", start, 0, Infinity);
  checkOptional("A sound's duration", duration, 0.001, Infinity);
}

/** Throws unless the settings, and the seconds in which to reach them, are in range. */
export function checkSettings({ volume, rate, pan, at }: VoiceSettings, fade: number | undefined): void {
  checkVolume("A sound's volume", volume);
  checkOptional("A sound's rate", rate, 1 / 16, 16);
  checkOptional("A sound's pan", pan, -1, 1);
  checkOptional("A sound's fade", fade, 0, 600);
  if (at !== undefined && !isEntity(at) && !(Number.isFinite(at?.x) && Number.isFinite(at.y))) {
    throw new TypeError(`A sound's at is ${JSON.stringify(at)}; give an entity, or a finite { x, y }.`);
  }
}
