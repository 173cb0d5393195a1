import { toBase64 } from '../../../src/for-plugins.ts';
import { isSaveInfo, type SaveInfo } from '../save-store.ts';

// Chromium drops a transaction whose page closes before the browser has checked its quota, even after `commit()`.
// localStorage is written at once. So a page that is hidden or left copies its unfinished changes there, and the next
// call from any page puts them into the database. docs/save-format.md describes the entries.

const FORMAT = 1;
/** As base64, about this much fits in the localStorage of a site. */
const MAX_BYTES = 3.75 * 2 ** 20;

/** A write of one save or, with no bytes, its deletion. */
export interface Change {
  readonly info: SaveInfo;
  readonly bytes?: Uint8Array;
}

/** Runs an action on localStorage. Where that is missing, blocked or full, the database alone has to do. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return 'document' in globalThis ? action(localStorage) : undefined;
  } catch {
    return undefined;
  }
}

const encode = ({ info, bytes }: Change): string =>
  JSON.stringify({ format: FORMAT, info, base64: bytes && toBase64(bytes) });

function decode(entry: string): Change | undefined {
  const { format, info, base64 } = JSON.parse(entry);
  if (format !== FORMAT || !isSaveInfo(info)) return undefined;
  if (base64 === undefined) return { info };
  return { info, bytes: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)) };
}

/** Keeps the unfinished changes to one game's saves safe from the closing of the page. */
export class Journal {
  readonly #prefix: string;
  /** By key, the latest change that this page is still making. */
  readonly #unfinished = new Map<string, Change>();

  constructor(game: string) {
    this.#prefix = `bolide-saves:${JSON.stringify(game)}:`;
  }

  /** Watches a change until its transaction has ended. */
  protect(change: Change, committed: Promise<unknown>): void {
    if (!('document' in globalThis)) return;
    const key = this.#prefix + change.info.name;
    let isCopied = false;
    const copy = (): void => {
      if (isCopied || this.#unfinished.get(key) !== change || (change.bytes?.length ?? 0) > MAX_BYTES) return;
      isCopied = true;
      withStorage((storage) => storage.setItem(key, encode(change)));
    };
    const listening = new AbortController();
    for (const type of ['visibilitychange', 'pagehide'])
      addEventListener(type, copy, { signal: listening.signal });
    this.#track(key, change, committed, (isCommitted) => isCommitted || isCopied).then(() =>
      listening.abort(),
    );
    if (document.hidden || window.event?.type === 'pagehide') copy();
  }

  /** Has `commit` finish each change that another page left. One that fails is kept for the next time. */
  recover(commit: (change: Change) => Promise<unknown>): void {
    for (const key of withStorage(Object.keys) ?? []) {
      if (!key.startsWith(this.#prefix) || this.#unfinished.has(key)) continue;
      const change = withStorage((storage) => decode(storage[key]));
      if (change) void this.#track(key, change, commit(change), (isCommitted) => isCommitted);
    }
  }

  async #track(
    key: string,
    change: Change,
    committed: Promise<unknown>,
    dropsEntry: (isCommitted: boolean) => boolean,
  ): Promise<void> {
    this.#unfinished.set(key, change);
    const [{ status }] = await Promise.allSettled([committed]);
    if (this.#unfinished.get(key) !== change) return;
    this.#unfinished.delete(key);
    if (dropsEntry(status === 'fulfilled')) withStorage((storage) => storage.removeItem(key));
  }
}
