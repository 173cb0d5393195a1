/** How many changes are remembered. With more than this to catch up on, a full pass costs little more. */
const REMEMBERED = 16_384;

const NO_SLOTS: readonly number[] = [];

/** Counts the changes to one component, and remembers the slots of the latest. */
export class ChangeLog {
  revision = 1;
  /** By revision, round and round. Made only once somebody asks, as most components have no such reader. */
  #slots: Int32Array | undefined;
  /** The earliest revision from which every change is known. */
  #knownFrom = 1;

  note(slot: number): void {
    if (this.#slots) this.#slots[this.revision % REMEMBERED] = slot;
    this.revision++;
  }

  /** Notes that any slot may have changed. */
  noteAll(): void {
    this.#knownFrom = ++this.revision;
  }

  since(revision: number): readonly number[] | undefined {
    const count = this.revision - revision;
    if (!this.#slots) {
      this.#slots = new Int32Array(REMEMBERED);
      this.#knownFrom = this.revision;
    }
    if (!(revision >= this.#knownFrom && count >= 0 && count <= REMEMBERED)) return undefined;
    if (count === 0) return NO_SLOTS;
    const slots: number[] = [];
    for (let each = revision; each < this.revision; each++) {
      if (this.#slots[each % REMEMBERED] > 0) slots.push(this.#slots[each % REMEMBERED]);
    }
    return slots;
  }
}
