/** Remembers the settings that the panel has changed, to put them back when it closes. */
export class Loans {
  readonly #returns = new Map<unknown, { readonly original: unknown; giveBack(): void }>();

  /** Sets a setting, known by `key`. If the game has set it otherwise by the time of closing, that stands. */
  set<T>(key: unknown, value: T, read: () => T, write: (value: T) => void): void {
    const original = this.#returns.has(key) ? (this.#returns.get(key)?.original as T) : read();
    write(value);
    if (value === original) this.#returns.delete(key);
    else this.#returns.set(key, { original, giveBack: () => read() === value && write(original) });
  }

  /** Sets a property. No two owners' properties may share a name. */
  assign<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    this.set(
      key,
      value,
      () => owner[key],
      (next) => (owner[key] = next),
    );
  }

  /** Whether a setting differs from what the panel found. */
  has(key: unknown): boolean {
    return this.#returns.has(key);
  }

  giveBack(): void {
    for (const { giveBack } of this.#returns.values()) giveBack();
    this.#returns.clear();
  }
}
