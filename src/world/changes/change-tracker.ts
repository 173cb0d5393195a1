import type { SlotAllocator } from '../entities/slot-allocator.ts';
import { BlockSet } from './block-set.ts';
import type { ChangeLog } from './change-log.ts';

/**
 * Lists the slots that have changed since it was last asked. At first, and after a load or rollback, that is every
 * slot. It may list a slot whose value is the same. A list is valid until the next call.
 */
export interface ChangeTracker {
  /** Each changed slot once, ascending. */
  take(): Readonly<Int32Array>;
  /** Like `take`, as unbroken ranges of two numbers each: the first slot, and one past the last. */
  takeRanges(): Readonly<Int32Array>;
  /** What `take` would list, without taking it. It also finds raw writes that the running system has made. */
  peek(): Readonly<Int32Array>;
  /** Drops the changes that are waiting, such as your own writes after a `take`. */
  skip(): void;
  /** Makes the next list hold every slot. */
  reset(): void;
}

/** A component's store, or a query. */
export interface ChangeSource {
  /**
   * The log, brought up to date. `isThorough` asks for a search of raw columns even if no other system has run. A lazy
   * component has none until it is used.
   */
  sealedLog(isThorough: boolean): ChangeLog | undefined;
}

const NEVER_READ = -1;

export class LogReader implements ChangeTracker {
  /** Whether the latest list holds every slot because the changes were not known. */
  wasEverything = false;
  readonly #sources: readonly ChangeSource[];
  readonly #allocator: SlotAllocator;
  /** For each source, the revision that has been read up to. */
  readonly #revisions: number[];
  readonly #found = new BlockSet();

  constructor(sources: readonly ChangeSource[], allocator: SlotAllocator) {
    this.#sources = sources;
    this.#allocator = allocator;
    this.#revisions = sources.map(() => NEVER_READ);
  }

  take(): Int32Array {
    return this.#gather(true).takeSlots();
  }

  takeRanges(): Int32Array {
    return this.#gather(true).takeRanges();
  }

  peek(): Int32Array {
    return this.#gather(false).takeSlots();
  }

  skip(): void {
    for (let index = 0; index < this.#sources.length; index++) {
      const log = this.#sources[index].sealedLog(false);
      if (!log) continue;
      // Asking starts the history, if this is the log's first reader.
      log.knows(log.revision);
      this.#revisions[index] = log.revision;
    }
  }

  reset(): void {
    this.#revisions.fill(NEVER_READ);
  }

  #gather(advances: boolean): BlockSet {
    const found = this.#found;
    const revisions = this.#revisions;
    const { extent } = this.#allocator;
    found.reserve(extent);
    let isKnown = true;
    for (let index = 0; index < revisions.length; index++) {
      const log = this.#sources[index].sealedLog(!advances);
      if (!log) continue;
      if (log.knows(revisions[index])) log.read(revisions[index], found);
      else isKnown = false;
      if (advances) revisions[index] = log.revision;
    }
    if (!isKnown) found.addAll(extent);
    this.wasEverything = !isKnown;
    return found;
  }
}
