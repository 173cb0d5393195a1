// A sandboxed frame has no storage, so an edited example gets one that lasts until its next run.
import * as memory from 'fake-indexeddb';

function memoryStorage(): Storage {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
}

const { default: _, forceCloseDatabase: __, ...database } = memory;
const globals = { ...database, localStorage: memoryStorage(), sessionStorage: memoryStorage() };
for (const [name, value] of Object.entries(globals)) Object.defineProperty(globalThis, name, { value });
