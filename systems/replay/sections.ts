import { checkIntact } from './replay-error.ts';

/** Numbers as little-endian 32-bit words. */
export function bytesOfWords(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(words.length * 4));
  for (const [index, word] of words.entries()) view.setUint32(index * 4, word, true);
  return new Uint8Array(view.buffer);
}

/** Reads words and sections in turn, and refuses the replay, naming a part of it, where they run out. */
export class Reader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #part: string;
  #at = 0;

  constructor(bytes: Uint8Array, part: string) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset);
    this.#part = part;
  }

  get isDone(): boolean {
    return this.#at === this.#bytes.length;
  }

  word(): number {
    return this.#view.getUint32(this.#skip(4), true);
  }

  /** A length, and then that many bytes. */
  section(): Uint8Array {
    const from = this.#skip(this.word());
    return this.#bytes.subarray(from, this.#at);
  }

  #skip(length: number): number {
    checkIntact(this.#at + length <= this.#bytes.length, this.#part);
    this.#at += length;
    return this.#at - length;
  }
}

/** Joins sections, each behind its length. */
export function joinSections(sections: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(sections.reduce((sum, { length }) => sum + 4 + length, 0));
  const view = new DataView(bytes.buffer);
  let at = 0;
  for (const section of sections) {
    view.setUint32(at, section.length, true);
    bytes.set(section, at + 4);
    at += 4 + section.length;
  }
  return bytes;
}
