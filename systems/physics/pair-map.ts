/** Something between two bodies, such as a contact or a joint. */
interface Pair<End> {
  readonly a: End;
  readonly b: End;
}

const NO_KEYS: ReadonlySet<number> = new Set();

/** A map of pairs that also finds those of one body. That index is built at its first use, so a copy is cheap. */
export class PairMap<End, Value extends Pair<End>> {
  readonly #values: Map<number, Value>;
  #keysByEnd: Map<End, Set<number>> | undefined;

  constructor(entries: Iterable<readonly [number, Value]> = []) {
    this.#values = new Map(entries);
  }

  get size(): number {
    return this.#values.size;
  }

  get(key: number): Value | undefined {
    return this.#values.get(key);
  }

  set(key: number, value: Value): void {
    this.#unindex(key);
    this.#values.set(key, value);
    this.#index(key, value);
  }

  delete(key: number): void {
    this.#unindex(key);
    this.#values.delete(key);
  }

  values(): IterableIterator<Value> {
    return this.#values.values();
  }

  [Symbol.iterator](): IterableIterator<[number, Value]> {
    return this.#values.entries();
  }

  /** The keys of the pairs that a body is in, in no fixed order. Pairs may be deleted during a loop over them. */
  keysOf(end: End): ReadonlySet<number> {
    if (!this.#keysByEnd) {
      this.#keysByEnd = new Map();
      for (const [key, value] of this.#values) this.#index(key, value);
    }
    return this.#keysByEnd.get(end) ?? NO_KEYS;
  }

  /** The pairs that a body is in, in no fixed order. */
  valuesOf(end: End): Value[] {
    return Array.from(this.keysOf(end), (key) => this.#values.get(key) as Value);
  }

  #index(key: number, { a, b }: Value): void {
    const index = this.#keysByEnd;
    if (index) for (const end of [a, b]) index.set(end, (index.get(end) ?? new Set<number>()).add(key));
  }

  #unindex(key: number): void {
    const index = this.#keysByEnd;
    const value = index && this.#values.get(key);
    if (!value) return;
    for (const end of [value.a, value.b]) {
      const keys = index.get(end);
      if (keys?.delete(key) && keys.size === 0) index.delete(end);
    }
  }
}
