/** Pixi objects under the names that components know them by. Whoever made an object destroys it. */
export class PixiRegistry<T> {
  readonly #items = new Map<string, T>();
  readonly #admit: (item: T, name: string) => void;
  #revision = 0;

  /** @internal `admit` throws to refuse an item. */
  constructor(admit: (item: T, name: string) => void) {
    this.#admit = admit;
  }

  /** Changes whenever a name is set or deleted. */
  get revision(): number {
    return this.#revision;
  }

  get(name: string): T | undefined {
    return this.#items.get(name);
  }

  /** Names an item, in place of any that had the name, and returns it. */
  set<Item extends T>(name: string, item: Item): Item {
    if (typeof name !== 'string' || name === '') {
      throw new TypeError("The first argument is a name, which cannot be empty: set('name', item).");
    }
    this.#admit(item, name);
    this.#items.set(name, item);
    this.#revision++;
    return item;
  }

  /** Returns whether the name was in use. */
  delete(name: string): boolean {
    const had = this.#items.delete(name);
    if (had) this.#revision++;
    return had;
  }

  names(): string[] {
    return [...this.#items.keys()];
  }
}
