/** How many changes are remembered. With more than this to catch up on, a full pass costs little more. */
const REMEMBERED = 16_384;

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

  since(revision: number): number[] | undefined {
    const count = this.revision - revision;
    if (!this.#slots) {
      this.#slots = new Int32Array(REMEMBERED);
      this.#knownFrom = this.revision;
    }
    if (!(revision >= this.#knownFrom && count >= 0 && count <= REMEMBERED)) return undefined;
    const slots = new Array<number>(count);
    for (let index = 0; index < count; index++) slots[index] = this.#slots[(revision + index) % REMEMBERED];
    return slots;
  }
}
