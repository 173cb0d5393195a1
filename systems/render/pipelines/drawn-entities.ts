import { Anchor, Blend, Position, Renderable, Rotation } from '../../../components/index.ts';
import type { AnyComponent, Component, Fields, Query, World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import type { GlowPipeline } from '../glow/glow-pipeline.ts';
import { grown } from '../grown.ts';
import { Anchors } from '../poses/anchors.ts';
import type { Pipeline, SlotTable } from './pipeline.ts';

/** In place of a pipeline's index, for a slot that is not drawn. */
export const UNDRAWN = 255;

/** One of a pipeline's `components`. */
interface Form {
  readonly pipeline: number;
  readonly index: number;
  readonly store: ComponentStore<Fields>;
  readonly needsRenderable: boolean;
}

/** Works out which pipeline draws each slot, and passes each pipeline the slots that have changed. */
export class DrawnEntities implements SlotTable {
  /** By slot, the index of its pipeline. */
  pipelines = new Uint8Array(0);
  forms = new Uint8Array(0);
  turns = new Uint8Array(0);
  quads = new Uint32Array(0);
  radii = new Float32Array(0);
  textures = new Int32Array(0);
  /** By slot, the index of its `Blend.mode`; 0 without that component. */
  blends = new Uint8Array(0);
  /** By slot, a number that is equal for single quads of one pipeline, texture and blend mode. 0 for the rest. */
  batchKeys = new Int32Array(0);
  /** The sum of `quads`. */
  quadCount = 0;
  /** The first `toggledCount` are the slots that the last update began or stopped drawing. */
  toggled = new Int32Array(0);
  toggledCount = 0;
  /** All that a record depends on. */
  readonly sources: readonly (AnyComponent | Query)[];
  /** The pipeline that draws under the others, and its index. */
  readonly glows: GlowPipeline;
  readonly glowPipeline: number;
  readonly anchors: Anchors;
  readonly #world: World;
  readonly #pipelines: readonly Pipeline[];
  /** In order of precedence. */
  readonly #forms: readonly Form[];
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #renderable: ComponentStore<typeof Renderable.fields>;
  readonly #blend: ComponentStore<typeof Blend.fields>;
  readonly #changes: ChangeTracker;
  /** Scratch space for the changed slots of one pipeline. */
  #ofPipeline = new Int32Array(0);
  #isListStale = false;

  constructor(world: World, pipelines: readonly Pipeline[], glows: GlowPipeline) {
    this.#world = world;
    this.#pipelines = pipelines;
    this.glows = glows;
    this.anchors = new Anchors(world);
    this.glowPipeline = pipelines.indexOf(glows);
    this.#forms = pipelines.flatMap(({ components, needsRenderable = true }, pipeline) =>
      components.map((component, index) => {
        return { pipeline, index, needsRenderable, store: storeOf(world, component as Component<Fields>) };
      }),
    );
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#renderable = storeOf(world, Renderable);
    this.#blend = storeOf(world, Blend);
    const own = pipelines.flatMap(({ components, dependencies = [] }) => [...components, ...dependencies]);
    this.sources = [world.query(Position), world.query(Rotation), Renderable, Blend, Anchor, ...own];
    this.#changes = trackChanges(world, this.sources);
  }

  /** Makes the next update rewrite every record. */
  invalidate(): void {
    this.#changes.reset();
  }

  /** Brings every pipeline's records up to date. Returns whether the draw list must be rewritten. */
  update(): boolean {
    if (this.#world.extent > this.pipelines.length) this.#grow(this.#world.extent);
    this.toggledCount = 0;
    const slots = this.#changes.take();
    if (slots.length === 0) return false;
    let used = 0;
    for (let i = 0; i < slots.length; i++) used |= this.#classify(slots[i]);
    for (let pipeline = 0; pipeline < this.#pipelines.length; pipeline++) {
      if (used & (1 << pipeline)) this.#updatePipeline(pipeline, slots);
    }
    const isListStale = this.glows.update(slots, slots.length, this) || this.#isListStale;
    this.anchors.update(slots, this);
    this.#isListStale = false;
    if (isListStale) this.#updateBatchKeys(slots);
    return isListStale;
  }

  setQuads(slot: number, quads: number, texture: number): void {
    if (this.quads[slot] === quads && this.textures[slot] === texture) return;
    this.quadCount += quads - this.quads[slot];
    this.quads[slot] = quads;
    this.textures[slot] = texture;
    this.#isListStale = true;
  }

  /** Returns the bit of the slot's pipeline, or 0. */
  #classify(slot: number): number {
    const form = this.#position.has(slot) ? this.#formOf(slot) : undefined;
    const pipeline = form ? form.pipeline : UNDRAWN;
    if (pipeline !== this.pipelines[slot]) this.#changePipeline(slot, pipeline);
    // An entity with no quads can still blend its attached containers.
    const blend = this.#blend.has(slot) ? this.#blend.columns.mode[slot] : 0;
    if (blend !== this.blends[slot]) this.#isListStale = true;
    this.blends[slot] = blend;
    if (!form) return 0;
    this.forms[slot] = form.index;
    this.turns[slot] = this.#rotation.has(slot) ? 1 : 0;
    return 1 << pipeline;
  }

  #formOf(slot: number): Form | undefined {
    const forms = this.#forms;
    for (let i = 0; i < forms.length; i++) {
      const form = forms[i];
      if (form.store.has(slot) && (!form.needsRenderable || this.#renderable.has(slot))) return form;
    }
    return undefined;
  }

  #changePipeline(slot: number, pipeline: number): void {
    const last = this.pipelines[slot];
    if (last !== UNDRAWN) this.#pipelines[last].release?.(slot);
    if (last === UNDRAWN || pipeline === UNDRAWN) this.toggled[this.toggledCount++] = slot;
    this.pipelines[slot] = pipeline;
    this.radii[slot] = 0;
    this.setQuads(slot, 0, 0);
  }

  #updatePipeline(pipeline: number, slots: Readonly<Int32Array>): void {
    const { pipelines } = this;
    const own = this.#ofPipeline;
    let count = 0;
    for (let i = 0; i < slots.length; i++) if (pipelines[slots[i]] === pipeline) own[count++] = slots[i];
    this.#pipelines[pipeline].update(own, count, this);
  }

  #updateBatchKeys(slots: Readonly<Int32Array>): void {
    const { batchKeys, quads, textures, blends, pipelines, glows } = this;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const isSingle = quads[slot] === 1 && glows.quadsOf(slot) === 0;
      batchKeys[slot] = isSingle ? (textures[slot] << 8) | (blends[slot] << 4) | (pipelines[slot] + 1) : 0;
    }
  }

  #grow(extent: number): void {
    this.pipelines = grown(this.pipelines, extent, UNDRAWN);
    this.forms = grown(this.forms, extent);
    this.turns = grown(this.turns, extent);
    this.quads = grown(this.quads, extent);
    this.radii = grown(this.radii, extent);
    this.textures = grown(this.textures, extent);
    this.blends = grown(this.blends, extent);
    this.batchKeys = grown(this.batchKeys, extent);
    this.toggled = grown(this.toggled, extent);
    this.#ofPipeline = grown(this.#ofPipeline, extent);
  }
}
