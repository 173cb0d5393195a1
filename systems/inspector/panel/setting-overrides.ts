/** Remembers the settings that the panel has changed, to put them back when it closes. */
export class SettingOverrides {
  readonly #overrides = new Map<unknown, { readonly original: unknown; restore(): void }>();

  /** Sets a setting, known by `key`. If the game changes it again before the panel closes, the game's value stays. */
  set<T>(key: unknown, value: T, read: () => T, write: (value: T) => void): void {
    const original = this.#overrides.has(key) ? (this.#overrides.get(key)?.original as T) : read();
    write(value);
    if (value === original) this.#overrides.delete(key);
    else this.#overrides.set(key, { original, restore: () => read() === value && write(original) });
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
    return this.#overrides.has(key);
  }

  restore(): void {
    for (const { restore } of this.#overrides.values()) restore();
    this.#overrides.clear();
  }
}
