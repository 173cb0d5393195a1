/** What is known of a save without opening it. */
export interface SaveInfo {
  readonly name: string;
  /** When it was made, in milliseconds since 1970, by the player's clock. */
  readonly time: number;
  readonly tick: number;
  /** In bytes. */
  readonly size: number;
}

/**
 * Where saves are kept. `game` is the runtime's name: saves of different games never meet. Names arrive checked,
 * and one runtime makes one call at a time. A store that cannot do as asked rejects with a `SaveStoreError`.
 */
export interface SaveStore {
  /** Adds or replaces a save, whole or not at all: after a failure the earlier one is still there. */
  write(game: string, info: SaveInfo, bytes: Uint8Array): Promise<void>;
  /** Gives undefined if there is no such save. */
  read(game: string, name: string): Promise<Uint8Array | undefined>;
  /** In any order. */
  list(game: string): Promise<SaveInfo[]>;
  /** Does nothing if there is no such save. */
  delete(game: string, name: string): Promise<void>;
}

/** Why a save could not be kept or fetched. The store and the running game are as they were. */
export class SaveStoreError extends Error {
  override readonly name = 'SaveStoreError';
  /** There is no room, access is denied, no save has that name, or something else went wrong (see `cause`). */
  readonly code: 'full' | 'blocked' | 'missing' | 'failed';

  constructor(code: SaveStoreError['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Wraps a failure that has no better explanation. */
export function storeFailure(cause: unknown): SaveStoreError {
  const detail = cause instanceof Error ? cause.message : String(cause);
  return new SaveStoreError('failed', `The store of saves failed (${detail}); try again.`, { cause });
}

/** Whether data from a file or a server is a `SaveInfo`. */
export function isSaveInfo(value: unknown): value is SaveInfo {
  const { name, time, tick, size } = (value ?? {}) as Partial<SaveInfo>;
  return (
    typeof name === 'string' &&
    [time, tick, size].every((count) => Number.isSafeInteger(count) && Number(count) >= 0)
  );
}
