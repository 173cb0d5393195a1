import type { Runtime } from '../../src/index.ts';
import { behaviourNote } from './behaviour.ts';
import { lengthOf, type ReplayData } from './replay-file.ts';

/** Where a replay first differs from the game that was recorded. */
export interface Divergence {
  /** The first tick at which a hash differed: the step before it gave another result. */
  readonly tick: number;
  /** The tick after the last check that passed. Where every step is checked, it equals `tick`. */
  readonly earliest: number;
  /** Set if an older or a newer Bolide recorded the replay: a sentence that says so. */
  readonly note?: string;
}

/** The byte of a hash that a replay keeps. */
export const checkOf = (hash: string): number => Number.parseInt(hash.slice(-2), 16);

const UNCHECKED = -1;

/** The hashes that a replay must meet. */
export class HashChecks {
  readonly #start: number;
  readonly #lastHash: string;
  readonly #note: string | undefined;
  /** By steps from the start. */
  readonly #bytes: Int16Array;

  constructor(data: ReplayData) {
    this.#start = data.start;
    this.#lastHash = data.hash;
    this.#note = behaviourNote(data.behaviour);
    this.#bytes = new Int16Array(lengthOf(data.runs) + 1).fill(UNCHECKED);
    let step = 0;
    data.gaps.forEach((gap, index) => {
      step += gap;
      this.#bytes[step] = data.checks[index];
    });
  }

  /** Compares a game with the recording, if its tick has a check. */
  compare(game: Runtime): Divergence | undefined {
    const step = game.tick - this.#start;
    const byte = this.#bytes[step] ?? UNCHECKED;
    const differs =
      step === this.#bytes.length - 1
        ? game.hash() !== this.#lastHash
        : byte !== UNCHECKED && checkOf(game.hash()) !== byte;
    if (!differs) return undefined;
    const passed = this.#bytes.subarray(0, step).findLastIndex((each) => each !== UNCHECKED);
    return { tick: game.tick, earliest: this.#start + passed + 1, ...(this.#note && { note: this.#note }) };
  }
}
