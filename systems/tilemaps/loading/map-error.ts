/** Says which map could not be loaded, where the fault is, and what to do. */
export class MapError extends Error {
  override readonly name = 'MapError';

  /** `place` is the file, and then the part of it. */
  constructor(place: string, reason: string, options?: ErrorOptions) {
    super(`Cannot load ${place}: ${reason}`, options);
  }
}

/** A value from a file, as a message shows it. */
export function quoted(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

/** Blames a place for what was thrown, unless that names a place already. */
export function errorAt(place: string, cause: unknown): MapError {
  if (cause instanceof MapError) return cause;
  const reason = cause instanceof Error ? cause.message.replace(/^Cannot load "[^"]*": /, '') : String(cause);
  return new MapError(place, reason.replace(/\.?$/, '.'), { cause });
}
