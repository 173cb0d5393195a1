/** A shared item, and how many use it. */
export interface CacheEntry<Item> {
  readonly key: string;
  readonly item: Item;
  users: number;
}

/** Things made once for all who ask by the same key, and freed by the first `sweep` after the last has released it. */
export class RefCountedCache<Item> {
  readonly entries = new Map<string, CacheEntry<Item>>();
  readonly #idle = new Set<CacheEntry<Item>>();
  readonly #free: (item: Item) => void;

  constructor(free: (item: Item) => void = () => {}) {
    this.#free = free;
  }

  /** Releases the entry that a user has, if any, and gives it the one with this key. */
  swap(held: CacheEntry<Item> | undefined, key: string, make: () => Item): CacheEntry<Item> {
    if (held?.key === key) return held;
    const entry = this.entries.get(key) ?? { key, item: make(), users: 0 };
    this.entries.set(key, entry);
    entry.users++;
    this.release(held);
    return entry;
  }

  release(entry: CacheEntry<Item> | undefined): void {
    if (entry && --entry.users === 0) this.#idle.add(entry);
  }

  sweep(): void {
    if (this.#idle.size === 0) return;
    for (const { key, item, users } of this.#idle) {
      if (users > 0) continue;
      this.entries.delete(key);
      this.#free(item);
    }
    this.#idle.clear();
  }
}
