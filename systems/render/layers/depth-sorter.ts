import { DrawOrder, Hidden, HiddenByParent } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import { grown } from '../grown.ts';
import { ChangedSlots } from '../pipelines/changed-slots.ts';
import { type DrawnEntities, UNDRAWN } from '../pipelines/drawn-entities.ts';
import type { Attachments } from './attachments.ts';
import type { DrawLayer, Layers } from './layers.ts';
import { SortedSlots } from './sorted-slots.ts';

const HAS_ORDER = 1;
const IS_HIDDEN = 2;

/** The entities that show, of every pipeline, back to front. A slot's rank is its layer's index plus one. */
export class DepthSorter {
  readonly sorted = new SortedSlots();
  readonly #world: World;
  readonly #layers: Layers;
  readonly #drawn: DrawnEntities;
  readonly #attachments: Attachments;
  readonly #ordered: Query;
  readonly #hidden: Query;
  readonly #changes: ChangedSlots;
  /** By the id of a layer's name. */
  readonly #ranks = new Map<number, number>();
  #rankedLayers: readonly DrawLayer[] = [];
  #defaultRank = 0;
  /** By slot, `HAS_ORDER` and `IS_HIDDEN`. */
  #flags = new Uint8Array(0);

  constructor(world: World, layers: Layers, drawn: DrawnEntities, attachments: Attachments) {
    this.#world = world;
    this.#layers = layers;
    this.#drawn = drawn;
    this.#attachments = attachments;
    this.#ordered = world.query(DrawOrder);
    this.#hidden = world.query({ any: [Hidden, HiddenByParent] });
    this.#changes = new ChangedSlots(world, [DrawOrder, Hidden, HiddenByParent], []);
  }

  /** The world has been replaced, and with it the ids of names. */
  forget(): void {
    this.#rankedLayers = [];
  }

  /** Returns whether the order or the layers have changed. */
  update(): boolean {
    const world = this.#world;
    this.sorted.reserve(world.extent);
    this.#flags = grown(this.#flags, world.extent);
    const layersChanged = this.#rankedLayers !== this.#layers.list;
    if (layersChanged) {
      this.#rankedLayers = this.#layers.list;
      this.#ranks.clear();
      this.#defaultRank = this.#layers.rankOf('');
    }
    const { toggled, toggledCount } = this.#drawn;
    if (this.#changes.gather() && !layersChanged && toggledCount * 16 < world.extent) {
      const { slots } = this.#changes;
      const attached = this.#attachments.toggled;
      if (slots.size > 0) for (const slot of slots) this.#review(slot);
      for (let i = 0; i < attached.length; i++) this.#review(attached[i]);
      for (let i = 0; i < toggledCount; i++) this.#review(toggled[i]);
    } else {
      this.#reviewAll();
    }
    this.#attachments.toggled.length = 0;
    return this.sorted.settle() || layersChanged;
  }

  #review(slot: number): void {
    const entity = this.#world.entityAt(slot);
    this.#flags[slot] =
      (this.#ordered.has(entity) ? HAS_ORDER : 0) | (this.#hidden.has(entity) ? IS_HIDDEN : 0);
    this.#place(slot, slot + 1);
  }

  #reviewAll(): void {
    const flags = this.#flags.fill(0);
    const [ordered, hidden] = [this.#ordered.slots, this.#hidden.slots];
    for (let i = 0; i < ordered.length; i++) flags[ordered[i]] = HAS_ORDER;
    for (let i = 0; i < hidden.length; i++) flags[hidden[i]] = IS_HIDDEN;
    this.#place(0, this.#world.extent);
  }

  #place(start: number, end: number): void {
    const { layer, z } = this.#world.readColumns(DrawOrder);
    const [sorted, flags, pipelines, attached] = [
      this.sorted,
      this.#flags,
      this.#drawn.pipelines,
      this.#attachments.placed,
    ];
    let [lastName, lastRank] = [0, this.#defaultRank];
    for (let slot = start; slot < end; slot++) {
      if (flags[slot] >= IS_HIDDEN || (pipelines[slot] === UNDRAWN && attached[slot] === 0)) {
        sorted.set(slot, 0, 0);
      } else if (flags[slot] === HAS_ORDER) {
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
