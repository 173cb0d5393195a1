import { freezeDeeply, parsePlain } from '../plain-data.ts';

// Sizes are counted in characters.
const SIZE_OF_ENTRY = 64;
const FIRST_SWEEP = 256 * SIZE_OF_ENTRY;
/** How much garbage may wait for each cell that a sweep has to visit. */
const SIZE_OF_VISIT = 4;

/**
 * A world's strings, each stored once under an id that fits in a column. An id is never given to a second
 * string, so a cache keyed by id cannot go wrong. The empty string is 0.
 */
export class InternTable {
  #ids = new Map<string, number>();
  #texts = new Map<number, string>();
  #parsed = new Map<number, unknown>();
  #nextId = 1;
  #size = 0;
  #sweepAt = FIRST_SWEEP;

  /** By id. Nothing ever leaves this map, since a sweep makes another, so a checkpoint can keep it without a copy. */
  get texts(): ReadonlyMap<number, string> {
    return this.#texts;
  }

  /** `data` is the text as frozen plain data, if the caller has that already. */
  intern(text: string, data?: object): number {
    let id = text === '' ? 0 : this.#ids.get(text);
    if (id === undefined) {
      id = this.#nextId++;
      this.#ids.set(text, id);
      this.#texts.set(id, text);
      if (data) this.#parsed.set(id, data);
      this.#size += text.length + SIZE_OF_ENTRY;
    }
    return id;
  }

  text(id: number): string {
    return this.#texts.get(id) ?? '';
  }

  /** The text read as plain data. Every reader shares the one frozen result. */
  data(id: number): unknown {
    if (!this.#parsed.has(id)) {
      const text = this.text(id) || 'null';
      // Only a text with a "$" has anything escaped, and parsing is much faster with no callback.
      this.#parsed.set(id, freezeDeeply(text.includes('$') ? parsePlain(text) : JSON.parse(text)));
    }
    return this.#parsed.get(id);
  }

  /** True once the table has doubled in size since its last sweep. */
  get needsSweep(): boolean {
    return this.#size >= this.#sweepAt;
  }

  /** Forgets every string but those in use, which were found by visiting `cells` cells. */
  sweep(used: ReadonlySet<number>, cells: number): void {
    const kept = new Map<number, string>();
    for (const [id, text] of this.#texts) {
      if (used.has(id)) {
        kept.set(id, text);
        continue;
      }
      this.#ids.delete(text);
      this.#parsed.delete(id);
      this.#size -= text.length + SIZE_OF_ENTRY;
    }
    this.#texts = kept;
    this.#sweepAt = this.#size * 2 + cells * SIZE_OF_VISIT + FIRST_SWEEP;
  }
}
