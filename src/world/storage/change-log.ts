/** How many changes are remembered. With more than this to catch up on, a full pass costs little more. */
const REMEMBERED = 16_384;

const NO_SLOTS: readonly number[] = [];

/** Counts the changes to one component, and remembers the slots of the latest. */
export class ChangeLog {
  revision = 1;
  /** By revision, round and round. Made only once somebody asks, as most components have no such reader. */
  slots: Int32Array | undefined;
  /** The earliest revision from which every change is known. */
  knownFrom = 1;

  note(slot: number): void {
    if (this.slots) this.slots[this.revision % REMEMBERED] = slot;
    this.revision++;
  }

  /** Notes that any slot may have changed. */
  noteAll(): void {
    this.knownFrom = ++this.revision;
  }
}

/** The slots changed since a revision, or undefined if they are not all known. */
export function changesSince(log: ChangeLog, revision: number): readonly number[] | undefined {
  const count = log.revision - revision;
  if (!log.slots) {
    log.slots = new Int32Array(REMEMBERED);
    log.knownFrom = log.revision;
  }
  if (!(revision >= log.knownFrom && count >= 0 && count <= REMEMBERED)) return undefined;
  if (count === 0) return NO_SLOTS;
  const slots: number[] = [];
  for (let each = revision; each < log.revision; each++) {
    if (log.slots[each % REMEMBERED] > 0) slots.push(log.slots[each % REMEMBERED]);
  }
  return slots;
}
