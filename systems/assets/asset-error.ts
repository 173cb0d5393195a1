/** Says which asset could not be had, and why. */
export class AssetError extends Error {
  override readonly name = 'AssetError';
  /** The alias, URL or bundle that was asked for. */
  readonly asset: string;

  constructor(asset: string, reason: string, options?: ErrorOptions) {
    super(`Cannot load "${abridged(asset)}": ${reason}`, options);
    this.asset = asset;
  }
}

/** Cuts a name or URL down to what a message can show: a data URL may run to megabytes. */
export function abridged(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

/** The words of whatever was thrown. Media elements reject with an event, and workers with a string. */
export function reasonOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'string' ? thrown : 'the browser could not read it.';
}
