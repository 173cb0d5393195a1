import type { SaveStore } from '../save-store.ts';
import { SaveDatabase } from './database.ts';

const browserStores = new WeakSet<SaveStore>();
const databases = new Map<string, SaveDatabase>();

/** Whether a store is a `browserStore()` itself, and not a user's wrapper of one. */
export const isBrowserStore = (store: SaveStore): boolean => browserStores.has(store);

/** A game's database, which all the stores of this page share. */
export function databaseOf(game: string): SaveDatabase {
  const database = databases.get(game) ?? new SaveDatabase(game);
  databases.set(game, database);
  return database;
}

/** A store in the browser's IndexedDB, shared by all pages of one origin. */
export function browserStore(): SaveStore {
  const store: SaveStore = {
    write: (game, info, bytes) => databaseOf(game).change({ info, bytes }),
    read: (game, name) => databaseOf(game).read((_, bytesTable) => bytesTable.get(name)),
    list: (game) => databaseOf(game).read((infoTable) => infoTable.getAll()),
    delete: (game, name) => databaseOf(game).change({ info: { name, time: Date.now(), tick: 0, size: 0 } }),
  };
  browserStores.add(store);
  return store;
}
