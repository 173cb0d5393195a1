import { freezeDeeply, parsePlain } from '../plain-data.ts';

const FIRST_SWEEP = 256;

/**
 * A world's strings, each stored once under an id that fits in a column. An id is never given to a second
 * string, so a cache keyed by id cannot go wrong. The empty string is 0.
 */
export class InternTable {
  #ids = new Map<string, number>();
  #texts = new Map<number, string>();
  #parsed = new Map<number, unknown>();
  /** What `freeze` last returned, for as long as the table is unchanged. */
  frozen: ReadonlyMap<number, string> | undefined;
  #nextId = 1;
  #sweepAt = FIRST_SWEEP;

  intern(text: string): number {
    let id = text === '' ? 0 : this.#ids.get(text);
    if (id === undefined) {
      id = this.#nextId++;
      this.#ids.set(text, id);
      this.#texts.set(id, text);
      this.frozen = undefined;
    }
    return id;
  }

  text(id: number): string {
    return this.#texts.get(id) ?? '';
  }

  /** The text read as plain data. Every reader shares the one frozen result. */
  data(id: number): unknown {
    if (!this.#parsed.has(id)) this.#parsed.set(id, freezeDeeply(parsePlain(this.text(id) || 'null')));
    return this.#parsed.get(id);
  }

  /** The table as it is now. Checkpoints share one copy until it changes. */
  freeze(): ReadonlyMap<number, string> {
    this.frozen ??= new Map(this.#texts);
    return this.frozen;
  }

  /** True once the table has doubled since its last sweep. */
  get needsSweep(): boolean {
    return this.#texts.size >= this.#sweepAt;
  }

  /** Forgets every string but those in use, so that a label changing each step does not leak. */
  sweep(used: ReadonlySet<number>): void {
    for (const [id, text] of this.#texts) {
      if (used.has(id)) continue;
      this.#texts.delete(id);
      this.#ids.delete(text);
      this.#parsed.delete(id);
    }
    this.frozen = undefined;
    this.#sweepAt = this.#texts.size * 2 + FIRST_SWEEP;
  }
}
