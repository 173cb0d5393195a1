/** Numbers kept beside the world's columns: `width` of them for each slot, all 0 at first. */
export class SlotTable {
  /** A slot's row starts at `slot * width`. `reach` and a restored snapshot replace the array. */
  values: Float64Array = new Float64Array(0);
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
  }

  /** Makes sure that the slot has a row. */
  reach(slot: number): void {
    const length = (slot + 1) * this.#width;
    if (length <= this.values.length) return;
    const values = new Float64Array(Math.ceil(length * 1.25));
    values.set(this.values);
    this.values = values;
  }

  /** Returns a function that puts back what the table holds now. */
  snapshot(): () => void {
    const values = this.values.slice();
    return () => {
      this.values = values.slice();
    };
  }
}
