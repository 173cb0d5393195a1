import { anchorOffset } from '../../../components/for-plugins.ts';
import { Anchor } from '../../../components/index.ts';
import { magnitude, type World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { DataTexture } from '../data-texture.ts';
import type { SlotTable } from '../pipelines/pipeline.ts';

/** By slot, on the GPU: how far its `Anchor` moves its shape, and 1 if that offset turns with its angle. */
export class Anchors {
  readonly texture = new DataTexture(4);
  readonly #world: World;
  readonly #store: ComponentStore<typeof Anchor.fields>;
  readonly #anchored = new Set<number>();

  constructor(world: World) {
    this.#world = world;
    this.#store = storeOf(world, Anchor);
  }

  /** Whether any entity has an anchor. While none has, shaders leave anchors out. */
  get inUse(): boolean {
    return this.#anchored.size > 0;
  }

  /** Runs after the pipelines have written these slots, and widens their `radii`. */
  update(slots: Readonly<Int32Array>, { quads, turns, radii }: SlotTable): void {
    // The revision of a component that the world has never used is -1.
    if (this.#store.revision < 0) return;
    const { texture } = this;
    texture.reserve(this.#world.extent);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const isAnchored = this.#store.has(slot) && quads[slot] > 0;
      if (isAnchored) this.#anchored.add(slot);
      else if (!this.#anchored.delete(slot)) continue;
      const offset = isAnchored ? anchorOffset(this.#world, this.#world.entityAt(slot)) : { x: 0, y: 0 };
      texture.floats.set([offset.x, offset.y, turns[slot]], slot * 4);
      texture.touch(slot);
      radii[slot] += magnitude(offset);
    }
    texture.upload();
  }
}
