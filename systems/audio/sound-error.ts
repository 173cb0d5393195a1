/** Says which sound could not be had, and why. */
export class SoundError extends Error {
  override readonly name = 'SoundError';
  /** The alias or URL that was asked for, or else the length of the bytes. */
  readonly sound: string;

  constructor(sound: string, reason: string, options?: ErrorOptions) {
    // A data URL may run to megabytes.
    super(`Cannot load the sound "${sound.slice(0, 200)}": ${reason}`, options);
    this.sound = sound;
  }
}
