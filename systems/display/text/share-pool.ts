/** One user's claim on something shared. */
export interface Share<Item> {
  readonly key: string;
  readonly item: Item;
  users: number;
}

/** Things made once for all who ask by the same key, and freed by the first `sweep` after the last has let go. */
export class SharePool<Item> {
  readonly shares = new Map<string, Share<Item>>();
  readonly #idle = new Set<Share<Item>>();
  readonly #free: (item: Item) => void;

  constructor(free: (item: Item) => void = () => {}) {
    this.#free = free;
  }

  /** Trades the share that a user has, if any, for the one with this key. */
  swap(held: Share<Item> | undefined, key: string, make: () => Item): Share<Item> {
    if (held?.key === key) return held;
    const share = this.shares.get(key) ?? { key, item: make(), users: 0 };
    this.shares.set(key, share);
    share.users++;
    this.release(held);
    return share;
  }

  release(share: Share<Item> | undefined): void {
    if (share && --share.users === 0) this.#idle.add(share);
  }

  sweep(): void {
    if (this.#idle.size === 0) return;
    for (const { key, item, users } of this.#idle) {
      if (users > 0) continue;
      this.shares.delete(key);
      this.#free(item);
    }
    this.#idle.clear();
  }
}
