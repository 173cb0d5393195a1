import { type SaveInfo, SaveStoreError, storeFailure } from '../save-store.ts';
import { Connection, TABLES } from './connection.ts';
import { type Change, Journal } from './journal.ts';

/** Makes the requests of one transaction, and returns the one whose result is wanted. */
type Work<Result> = (infoTable: IDBObjectStore, bytesTable: IDBObjectStore) => IDBRequest<Result>;

/** One game's saves in IndexedDB. Calls take effect in the order in which they are made. */
export class SaveDatabase {
  readonly connection: Connection;
  readonly #journal: Journal;

  constructor(game: string) {
    this.connection = new Connection(game);
    this.#journal = new Journal(game);
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    this.#recover();
    return this.#transact('readonly', work);
  }

  async change(change: Change): Promise<void> {
    this.#recover();
    const committed = this.#transact('readwrite', (infoTable, bytesTable) =>
      apply(change, infoTable, bytesTable),
    );
    this.#journal.protect(change, committed);
    await committed;
  }

  #recover(): void {
    this.#journal.recover((change) =>
      this.#transact('readwrite', (infoTable, bytesTable) => {
        const stored: IDBRequest<SaveInfo | undefined> = infoTable.get(change.info.name);
        stored.onsuccess = () => {
          // Another tab may have saved since. A time in the future only shows that the clock was set back.
          const time = stored.result?.time ?? 0;
          if (time <= change.info.time || time > Date.now()) apply(change, infoTable, bytesTable);
        };
        return stored;
      }),
    );
  }

  async #transact<Result>(mode: IDBTransactionMode, work: Work<Result>): Promise<Result> {
    try {
      return await complete(await this.connection.begin(mode), work);
    } catch (error) {
      throw explain(error);
    }
  }
}

function apply({ info, bytes }: Change, infoTable: IDBObjectStore, bytesTable: IDBObjectStore): IDBRequest {
  if (bytes) infoTable.put(info, info.name);
  else infoTable.delete(info.name);
  // A view would be stored with all of the buffer behind it.
  const request = bytes ? bytesTable.put(new Uint8Array(bytes), info.name) : bytesTable.delete(info.name);
  // Without this, the browser commits only after the page has heard each result, which a closing page never does.
  infoTable.transaction.commit();
  return request;
}

/** Waits for the commit: a request succeeds before the browser finds that there is no room for it. */
function complete<Result>(transaction: IDBTransaction, work: Work<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    try {
      const [infoTable, bytesTable] = TABLES.map((table) => transaction.objectStore(table));
      const request = work(infoTable, bytesTable);
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    } catch (error) {
      // Otherwise the requests made so far would be committed without the rest.
      transaction.abort();
      reject(error);
    }
  });
}

function explain(cause: unknown): SaveStoreError {
  if (cause instanceof SaveStoreError) return cause;
  const { name = '', message = '' } = cause instanceof Error ? cause : {};
  if (name === 'QuotaExceededError') {
    const advice = 'The browser has no room left for saves; delete a save, or free some disk space.';
    return new SaveStoreError('full', advice, { cause });
  }
  // When the player has blocked site data, Chromium gives an UnknownError that only its text tells apart.
  if (name === 'SecurityError' || message.includes('denied permission')) {
    const advice = 'The browser blocks saves on this page; allow site data, or open the game in its own tab.';
    return new SaveStoreError('blocked', advice, { cause });
  }
  return storeFailure(cause);
}
