/** Says which map could not be loaded, where the fault is, and what to do. */
export class MapError extends Error {
  override readonly name = 'MapError';

  /** `place` is the file, and then the part of it. */
  constructor(place: string, reason: string, options?: ErrorOptions) {
    super(`Cannot load ${place}: ${reason}`, options);
  }
}
