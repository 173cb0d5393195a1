type Numbers = Float32Array | Float64Array | Int32Array;

/** Numbers kept beside the world's columns: `width` of them for each slot, all 0 at first. */
export class SlotTable<Values extends Numbers> {
  /** A slot's row starts at `slot * width`. `reach` and a restored snapshot may replace the array. */
  values: Values;
  readonly #Values: new (
    length: number,
  ) => Values;
  readonly #width: number;
  /** The last snapshot's copy. Most tables seldom change, so snapshots share it until they do. */
  #kept: Numbers;

  constructor(Values: new (length: number) => Values, width = 1) {
    this.#Values = Values;
    this.#width = width;
    this.#kept = this.values = new Values(0);
  }

  /** Makes sure that the slot has a row. */
  reach(slot: number): void {
    const length = (slot + 1) * this.#width;
    if (length <= this.values.length) return;
    const values = new this.#Values(Math.ceil(length * 1.25));
    values.set(this.values);
    this.values = values;
  }

  /** Returns a function that puts back what the table holds now. */
  snapshot(): () => void {
    if (!areEqual(this.values, this.#kept)) this.#kept = this.values.slice();
    const kept = this.#kept;
    return () => {
      if (kept.length !== this.values.length) this.values = new this.#Values(kept.length);
      this.values.set(kept);
    };
  }
}

function areEqual(a: Numbers, b: Numbers): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
