/** Hands out runs of places in a table. Sizes are rounded up to a power of two, so that freed runs are used again. */
export class BlockAllocator {
  /** One past the last place that has ever been given. */
  end = 0;
  /** The starts of freed runs, by size. */
  readonly #free = new Map<number, number[]>();

  /** Returns the first of `count` places. */
  allocate(count: number): number {
    const size = blockSize(count);
    const start = this.#free.get(size)?.pop();
    if (start !== undefined) return start;
    this.end += size;
    return this.end - size;
  }

  free(start: number, count: number): void {
    const starts = this.#free.get(blockSize(count)) ?? [];
    starts.push(start);
    this.#free.set(blockSize(count), starts);
  }
}

const blockSize = (count: number): number => 2 ** Math.ceil(Math.log2(count));
