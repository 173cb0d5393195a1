import { Scale } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { Scales } from '../poses/scales.ts';

/** How far from its position each slot's quads can reach, once scaled. */
export class BoundingRadii {
  /** By slot. */
  radii: Float32Array = new Float32Array(0);
  readonly #scales: Scales;
  readonly #scaled: Query;
  #own = new Float32Array(0);
  #revision = -1;

  constructor(world: World, scales: Scales) {
    this.#scales = scales;
    this.#scaled = world.query(Scale);
  }

  /** Returns whether any radius may have changed. */
  update({ radii, revision: drawnRevision }: DrawnEntities): boolean {
    const revision = drawnRevision + this.#scales.revision;
    if (revision === this.#revision) return false;
    this.#revision = revision;
    this.radii = radii;
    if (this.#scaled.size === 0) return true;

    if (this.#own.length !== radii.length) this.#own = new Float32Array(radii.length);
    const own = this.#own;
    const { slots } = this.#scaled;
    own.set(radii);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      own[slot] *= this.#scales.reach(slot);
    }
    this.radii = own;
    return true;
  }
}
