/** Runs the calls of one game on its store, in the order in which they were made. */
export class CallQueue {
  /** Resolves when every call so far has finished or failed. */
  idle: Promise<void> = Promise.resolve();
  readonly #storeKeepsOrder: boolean;
  /** How many unfinished calls a new one has to wait for. */
  #blocking = 0;

  /** A store that keeps the order itself gets calls at once: a closing page never hears that the last one ended. */
  constructor(storeKeepsOrder: boolean) {
    this.#storeKeepsOrder = storeKeepsOrder;
  }

  /** With `blocksLater`, later calls wait for this one whatever the store. */
  add<Result>(call: () => Promise<Result>, blocksLater = false): Promise<Result> {
    const waits = this.#blocking > 0 || !this.#storeKeepsOrder;
    const weight = waits || blocksLater ? 1 : 0;
    this.#blocking += weight;
    const result = (waits ? this.idle.then(call) : call()).finally(() => {
      this.#blocking -= weight;
    });
    this.idle = Promise.allSettled([this.idle, result]).then(() => undefined);
    return result;
  }
}
