import { SaveStoreError } from '../save-store.ts';

// Each game has one database. Its two tables are keyed by the save's name. They are apart so that a list reads no bytes.
const DATABASE_PREFIX = 'bolide-saves:';
const DATABASE_VERSION = 1;
export const TABLES: readonly string[] = ['info', 'bytes'];

/** Start-up waits this long for the database, which another tab can hold up for good. */
const OPEN_WAIT_MS = 1000;

/**
 * The connection to one game's database. It stays open between calls, because a page that is being left gets no
 * further events, and so cannot open one.
 */
export class Connection {
  readonly #game: string;
  #opening: Promise<IDBDatabase> | undefined;
  #runningGames = 0;

  constructor(game: string) {
    this.#game = game;
  }

  /** Opens the database for a game that starts. A failure is left for the game's first call to report. */
  retain(): Promise<void> {
    this.#runningGames++;
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, OPEN_WAIT_MS);
      const finish = (): void => resolve(clearTimeout(timer));
      this.#database().then(finish, finish);
    });
  }

  release(): void {
    if (--this.#runningGames === 0) this.#close(this.#opening);
  }

  /** The open database. A failure is not remembered, so the next call tries again. */
  #database(): Promise<IDBDatabase> {
    if (this.#opening) return this.#opening;
    const opening = openDatabase(this.#game);
    this.#opening = opening;
    opening.then(
      (database) => {
        // The player cleared the site's data, or a page wants to delete the database and waits for this connection.
        database.onclose = database.onversionchange = () => {
          database.close();
          this.#close(opening);
          if (this.#runningGames > 0) void this.#database();
        };
      },
      () => this.#close(opening),
    );
    return opening;
  }

  /** Transactions begin, and so take effect, in the order of these calls. */
  async begin(mode: IDBTransactionMode, canReopen = true): Promise<IDBTransaction> {
    const opening = this.#database();
    const database = await opening;
    try {
      return database.transaction(TABLES, mode, { durability: 'strict' });
    } catch (error) {
      // A browser may close a connection and send no event.
      if (!canReopen) throw error;
      this.#close(opening);
      return this.begin(mode, false);
    }
  }

  #close(opening: Promise<IDBDatabase> | undefined): void {
    if (this.#opening === opening) this.#opening = undefined;
    opening?.then((database) => database.close()).catch(() => undefined);
  }
}

function openDatabase(game: string): Promise<IDBDatabase> {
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
