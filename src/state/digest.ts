const scratch = new DataView(new ArrayBuffer(8));

function stir(lane: number, word: number, multiplier: number): number {
  const product = Math.imul(lane ^ word, multiplier);
  return product ^ (product >>> 15);
}

const hex = (lane: number): string => (lane >>> 0).toString(16).padStart(8, '0');

/** A 64-bit digest in two lanes. It finds accidents; it is no defence against someone who wants a collision. */
export class Digest {
  #low = 0x243f6a88;
  #high = 0x13198a2e;

  word(word: number): void {
    this.#low = stir(this.#low + 1, word, 0x2c1b3c6d);
    this.#high = stir(this.#high + this.#low, word, 0x297a2d39);
  }

  number(value: number): void {
    // Engines and processors disagree on the bits of NaN.
    const isNumber = !Number.isNaN(value);
    scratch.setFloat64(0, value);
    this.word(isNumber ? scratch.getInt32(0) : -1);
    this.word(isNumber ? scratch.getInt32(4) : -1);
  }

  text(text: string): void {
    this.word(text.length);
    for (let index = 0; index < text.length; index++) this.word(text.charCodeAt(index));
  }

  /** Takes in plain data. The order of an object's keys does not count. */
  plain(value: unknown): void {
    this.text(Array.isArray(value) ? 'array' : typeof value);
    if (typeof value === 'number') {
      this.number(value);
    } else if (typeof value === 'object' && value !== null) {
      const keys = Object.keys(value).sort();
      this.word(keys.length);
      for (const key of keys) {
        this.text(key);
        this.plain((value as Record<string, unknown>)[key]);
      }
    } else {
      this.text(String(value));
    }
  }

  toString(): string {
    return hex(this.#high) + hex(this.#low);
  }
}

export function digestOf(value: unknown): string {
  const digest = new Digest();
  digest.plain(value);
  return digest.toString();
}
