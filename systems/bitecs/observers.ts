import type { Query } from 'bitecs';

const NOTHING = {};

type Callback = (id: number) => unknown;

interface Observer {
  readonly query: Query;
  /** Whether it hears of ids that enter the query, or of those that leave. */
  readonly hearsEntry: boolean;
  readonly callback: Callback;
  /** Whether the query held the slot that is being changed. */
  had: boolean;
}

/**
 * The `onAdd` and `onRemove` observers of a bitecs world. bitecs would call them in the middle of a change, once for
 * each component, in the order in which their queries were first used. Here they hear the result of a whole change,
 * in the order in which they subscribed.
 */
export class Observers {
  /** Whether a callback is running. */
  isCalling = false;
  readonly #all = new Set<Observer>();
  readonly #due: [Observer, slot: number][] = [];
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Takes over the subscriptions to a new query. */
  adopt(query: Query): void {
    query.addObservable = this.#observable(query, true);
    query.removeObservable = this.#observable(query, false);
  }

  /** Ends the subscriptions to a query. */
  drop(query: Query): void {
    for (const observer of this.#all) if (observer.query === query) this.#all.delete(observer);
  }

  clear(): void {
    this.#all.clear();
  }

  beforeChange(slot: number): void {
    for (const observer of this.#all) observer.had = observer.query.has(slot);
  }

  afterChange(slot: number): void {
    for (const observer of this.#all) {
      const { query, hearsEntry, had } = observer;
      if (had !== hearsEntry && query.has(slot) === hearsEntry) this.#due.push([observer, slot]);
    }
  }

  /** Calls the observers of the changes so far, and returns whether there were any. One that throws is reported. */
  call(): boolean {
    if (this.#due.length === 0) return false;
    this.isCalling = true;
    const errors: unknown[] = [];
    for (const [observer, slot] of this.#due.splice(0)) {
      try {
        if (this.#all.has(observer)) observer.callback(slot);
      } catch (error) {
        errors.push(error);
      }
    }
    this.isCalling = false;
    for (const error of errors) this.#report(error);
    return true;
  }

  #observable(query: Query, hearsEntry: boolean): Query['addObservable'] {
    return {
      notify: () => NOTHING,
      subscribe: (callback: Callback) => {
        const observer = { query, hearsEntry, callback, had: false };
        this.#all.add(observer);
        return () => void this.#all.delete(observer);
      },
    };
  }
}
