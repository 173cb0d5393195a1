import type { BodyHandle, Touch } from '../engine/engine.ts';

/** Counts the touches of each body in the engine, which reports no end for those of a shape that is removed. */
export class TouchCounts {
  /** By body, then by twice the other body, plus one for a sensor. */
  readonly #counts: Map<BodyHandle, Map<number, number>>;

  constructor(original?: TouchCounts) {
    const counts = original ? [...original.#counts] : [];
    this.#counts = new Map(counts.map(([body, others]) => [body, new Map(others)]));
  }

  count({ a, b, sensor }: Touch, change: number): void {
    this.#add(a, b * 2 + Number(sensor), change);
    this.#add(b, a * 2 + Number(sensor), change);
  }

  /** Forgets a body's touches, and returns them. */
  close(body: BodyHandle): Touch[] {
    const touches: Touch[] = [];
    for (const [key, count] of [...(this.#counts.get(body) ?? [])]) {
      const touch = { a: body, b: key >> 1, sensor: (key & 1) === 1 };
      for (let index = 0; index < count; index++) touches.push(touch);
      this.count(touch, -count);
    }
    return touches;
  }

  #add(body: BodyHandle, key: number, change: number): void {
    const others = this.#counts.get(body) ?? new Map<number, number>();
    const count = (others.get(key) ?? 0) + change;
    if (count > 0) others.set(key, count);
    else others.delete(key);
    if (others.size > 0) this.#counts.set(body, others);
    else this.#counts.delete(body);
  }
}
