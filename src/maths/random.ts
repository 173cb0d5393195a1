/** A seeded source of random numbers that gives the same sequence in every JavaScript engine. */
export interface Random {
  /** A number from 0 up to, but not including, 1. */
  next(): number;
  /** A number from `least` up to, but not including, `most`. */
  between(least: number, most: number): number;
  /** A whole number from `least` to `most`, both included. */
  integer(least: number, most: number): number;
  /** True with the given probability, from 0 to 1. */
  chance(probability: number): boolean;
  /** One of the items, of which there must be at least one. */
  pick<T>(items: ArrayLike<T>): T;
}

/** The sfc32 algorithm (Chris Doty-Humphrey's "small fast counting" generator): four words of state. */
export class Generator implements Random {
  readonly words: Uint32Array = new Uint32Array(4);

  constructor(seed: number) {
    if (!Number.isSafeInteger(seed)) throw new RangeError(`The seed is ${seed}; it must be a whole number.`);
    this.words.set([0, seed, Math.floor(seed / 2 ** 32), 1]);
    // Neighbouring seeds start alike; these rounds spread them apart.
    for (let round = 0; round < 16; round++) this.next();
  }

  next(): number {
    const { words } = this;
    const result = (words[0] + words[1] + words[3]++) >>> 0;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return result / 2 ** 32;
  }

  between(least: number, most: number): number {
    return least + this.next() * (most - least);
  }

  integer(least: number, most: number): number {
    if (!Number.isInteger(least) || !Number.isInteger(most) || least > most) {
      throw new RangeError(`random.integer got ${least} and ${most}; pass whole numbers, the smaller first.`);
    }
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: ArrayLike<T>): T {
    if (items.length === 0) throw new RangeError('random.pick got an empty list; pass at least one item.');
    return items[this.integer(0, items.length - 1)];
  }
}

/** A generator of your own, for effects that must not disturb `world.random`. */
export const createRandom = (seed: number): Random => new Generator(seed);
