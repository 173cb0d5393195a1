import { DrawOrder, Hidden, HiddenByParent } from '../../../components/index.ts';
import type { AnyComponent, Query, World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import { type DrawnEntities, UNDRAWN } from '../pipelines/drawn-entities.ts';
import type { Attachments } from './attachments.ts';
import type { Layers } from './layers.ts';
import { SortedSlots } from './sorted-slots.ts';

/** Keeps the entities that are shown in order, back to front. A slot's rank is its layer's index plus one. */
export class DepthSorter {
  readonly sorted = new SortedSlots();
  /** The components and queries that the order depends on. */
  readonly sources: readonly (AnyComponent | Query)[];
  readonly #world: World;
  readonly #layers: Layers;
  readonly #drawn: DrawnEntities;
  readonly #attachments: Attachments;
  readonly #order: ComponentStore<typeof DrawOrder.fields>;
  readonly #hidden: Query;
  /** The slots whose `DrawOrder` was written, and those that gained or lost one or were hidden or shown. */
  readonly #written: ChangeTracker;
  readonly #toggled: ChangeTracker;
  /** By the id of a layer's name. */
  readonly #ranks = new Map<number, number>();
  #defaultRank = 1;

  constructor(world: World, layers: Layers, drawn: DrawnEntities, attachments: Attachments) {
    this.#world = world;
    this.#layers = layers;
    this.#drawn = drawn;
    this.#attachments = attachments;
    this.#order = storeOf(world, DrawOrder);
    this.#hidden = world.query({ any: [Hidden, HiddenByParent] });
    this.sources = [DrawOrder, this.#hidden];
    this.#written = trackChanges(world, [DrawOrder]);
    this.#toggled = trackChanges(world, [world.query(DrawOrder), this.#hidden]);
  }

  /** Makes the next update place every entity again, because the layers or the ids of their names have changed. */
  invalidate(): void {
    this.#ranks.clear();
    this.#defaultRank = this.#layers.rankOf('');
    this.#ranks.set(0, this.#defaultRank);
    this.#toggled.reset();
  }

  /** Returns whether the order may have changed. */
  update(): boolean {
    const { sorted } = this;
    if (this.#world.extent > sorted.ranks.length) sorted.reserve(this.#world.extent);
    const changed = this.#toggled.take();
    const written = this.#written.take();
    const { toggled, toggledCount } = this.#drawn;
    const attached = this.#attachments.toggled;
    if (written.length * 16 > sorted.size) this.#copyDepths(written);
    else if (written.length > 0) this.#place(written);
    if (changed.length > 0) this.#place(changed);
    if (toggledCount > 0) this.#place(toggled, toggledCount);
    if (attached.length > 0) this.#place(Int32Array.from(attached.splice(0)));
    return sorted.settle();
  }

  /** The quick way for a game that writes most depths, as in sorting by y. Only a change of layer goes through `#place`. */
  #copyDepths(slots: Readonly<Int32Array>): void {
    const { ranks, depths } = this.sorted;
    const order = this.#order;
    const { layer, z } = order.columns;
    const onNewLayer: number[] = [];
    let lastName = 0;
    let lastRank: number | undefined = this.#defaultRank;
    let hasChanged = false;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (ranks[slot] === 0 || !order.has(slot)) continue;
      if (layer[slot] !== lastName) {
        lastName = layer[slot];
        lastRank = this.#ranks.get(lastName);
      }
      if (ranks[slot] !== lastRank) onNewLayer.push(slot);
      else if (depths[slot] !== z[slot]) {
        depths[slot] = z[slot] || 0;
        hasChanged = true;
      }
    }
    if (hasChanged) this.sorted.noteNewDepths();
    if (onNewLayer.length > 0) this.#place(Int32Array.from(onNewLayer));
  }

  #place(slots: Readonly<Int32Array>, count = slots.length): void {
    const { sorted } = this;
    const order = this.#order;
    const { layer, z } = order.columns;
    const { pipelines } = this.#drawn;
    const { placed } = this.#attachments;
    const hidden = this.#hidden.size > 0 ? this.#hidden : undefined;
    let lastName = 0;
    let lastRank = this.#defaultRank;
    for (let i = 0; i < count; i++) {
      const slot = slots[i];
      if ((pipelines[slot] === UNDRAWN && placed[slot] === 0) || hidden?.has(this.#world.entityAt(slot))) {
        sorted.set(slot, 0, 0);
      } else if (order.has(slot)) {
        if (layer[slot] !== lastName) {
          lastName = layer[slot];
          lastRank = this.#ranks.get(lastName) ?? this.#learnRank(lastName, slot);
        }
        sorted.set(slot, lastRank, z[slot]);
      } else {
        sorted.set(slot, this.#defaultRank, 0);
      }
    }
  }

  #learnRank(id: number, slot: number): number {
    const rank = this.#layers.rankOf(this.#world.get(this.#world.entityAt(slot), DrawOrder).layer);
    this.#ranks.set(id, rank);
    return rank;
  }
}
