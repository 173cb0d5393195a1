import { type SaveStore, SaveStoreError, storeFailure } from './save-store.ts';

// One database for each game. Its two tables are keyed by the save's name, and apart so that a list reads no bytes.
const DATABASE_PREFIX = 'bolide-saves:';
const DATABASE_VERSION = 1;
const TABLES = ['info', 'bytes'];

/** Makes the requests of one transaction, and returns the one whose result is wanted. */
type Work<Result> = (infoTable: IDBObjectStore, bytesTable: IDBObjectStore) => IDBRequest<Result>;

/** A store in the browser's IndexedDB, shared by all pages of one origin. */
export function browserStore(): SaveStore {
  return {
    async write(game, info, bytes) {
      await transact(game, 'readwrite', (infoTable, bytesTable) => {
        infoTable.put(info, info.name);
        // A view would be stored with all of the buffer behind it.
        return bytesTable.put(new Uint8Array(bytes), info.name);
      });
    },
    read: (game, name) => transact(game, 'readonly', (_, bytesTable) => bytesTable.get(name)),
    list: (game) => transact(game, 'readonly', (infoTable) => infoTable.getAll()),
    delete: (game, name) =>
      transact(game, 'readwrite', (infoTable, bytesTable) => {
        infoTable.delete(name);
        return bytesTable.delete(name);
      }),
  };
}

/** Each call has its own connection, so there is none to go stale when the player clears the site's data. */
async function transact<Result>(game: string, mode: IDBTransactionMode, work: Work<Result>): Promise<Result> {
  let database: IDBDatabase | undefined;
  try {
    database = await open(game);
    return await complete(database.transaction(TABLES, mode, { durability: 'strict' }), work);
  } catch (error) {
    throw explain(error);
  } finally {
    database?.close();
  }
}

function open(game: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    if (!globalThis.indexedDB) {
      throw new SaveStoreError('blocked', 'There is no IndexedDB here to keep saves in; use another store.');
    }
    const request = indexedDB.open(DATABASE_PREFIX + game, DATABASE_VERSION);
    request.onupgradeneeded = () => {
      for (const table of TABLES) request.result.createObjectStore(table);
    };
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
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
      // Or the requests made so far would be committed without the rest.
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
