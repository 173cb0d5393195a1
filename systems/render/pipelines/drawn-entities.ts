import { Glow, Position, Renderable, Rotation } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import type { GlowPipeline } from '../glow/glow-pipeline.ts';
import { grown } from '../grown.ts';
import { ChangedSlots } from './changed-slots.ts';
import type { Pipeline, SlotTable } from './pipeline.ts';

/** The pipeline of a slot that has none. */
export const UNDRAWN = 255;

/** One component that gets an entity drawn. */
interface Form {
  readonly pipeline: number;
  readonly index: number;
  readonly query: Query;
}

/** Which pipeline draws each slot. It hands each pipeline the slots that have changed. */
export class DrawnEntities implements SlotTable {
  /** By slot, an index into the pipelines. */
  pipelines = new Uint8Array(0);
  forms = new Uint8Array(0);
  turns = new Uint8Array(0);
  quads = new Uint32Array(0);
  radii = new Float32Array(0);
  textures = new Int32Array(0);
  /** The first `toggledCount` are the slots that the last update began or ceased to draw. */
  toggled = new Int32Array(0);
  toggledCount = 0;
  /** Rises whenever a record may have changed. */
  revision = 0;
  /** The pipeline that draws under the others, and its index. */
  readonly glows: GlowPipeline;
  readonly glowPipeline: number;
  readonly #world: World;
  readonly #pipelines: readonly Pipeline[];
  /** In order of precedence. */
  readonly #forms: readonly Form[];
  /** The entities that have a form's component, whether or not they are drawn. */
  readonly #formed: Query;
  readonly #turning: Query;
  readonly #changes: ChangedSlots;
  /** The pipelines, quads and textures by slot as of the last update. */
  #lastPipelines = new Uint8Array(0);
  #lastQuads = new Uint32Array(0);
  #lastTextures = new Int32Array(0);
  /** Scratch lists: the slots under review, and those of one pipeline among them. */
  #reviewed = new Int32Array(0);
  #ofPipeline = new Int32Array(0);
  /** By slot, 1 if it was among `#formed` when last classified. */
  #isFormed = new Uint8Array(0);
  #formedCount = 0;
  #turningCount = 0;
  #isStale = true;
  /** The queries' revisions, summed, when every slot was last classified. */
  #classifiedAt = -1;

  constructor(world: World, pipelines: readonly Pipeline[], glows: GlowPipeline) {
    const any = pipelines.flatMap(({ components }) => components);
    this.#world = world;
    this.#pipelines = pipelines;
    this.glows = glows;
    this.glowPipeline = pipelines.indexOf(glows);
    this.#forms = pipelines.flatMap(({ components, needsRenderable = true }, pipeline) => {
      const all = needsRenderable ? [Position, Renderable] : [Position];
      return components.map((component, index) => ({
        pipeline,
        index,
        query: world.query(...all, component),
      }));
    });
    this.#formed = world.query({ all: [Position], any });
    this.#turning = world.query({ all: [Position, Rotation], any });
    this.#changes = new ChangedSlots(world, [Renderable, Glow, ...any], [this.#formed, this.#turning]);
  }

  /** The world has been replaced, so every record is in doubt. */
  forget(): void {
    this.#isStale = true;
    this.#classifiedAt = -1;
  }

  /** Brings every pipeline's records up to date. Returns whether any slot's pipeline, quads or texture has changed. */
  update(): boolean {
    this.#reserve(this.#world.extent);
    for (let i = 0; i < this.#pipelines.length; i++) if (this.#pipelines[i].isStale?.()) this.#isStale = true;
    let isKnown = this.#changes.gather() && !this.#isStale;
    this.#isStale = false;
    this.toggledCount = 0;
    let count = 0;
    if (isKnown) {
      const { slots } = this.#changes;
      if (slots.size > 0) for (const slot of slots) this.#reviewed[count++] = this.#classify(slot);
      // A query reports a Position or Rotation that came or went earlier in this frame only in the next.
      isKnown = this.#formedCount === this.#formed.size && this.#turningCount === this.#turning.size;
    }
    if (!isKnown) count = this.#classifyAll();
    if (count === 0) return false;
    this.revision++;
    for (let pipeline = 0; pipeline < this.#pipelines.length; pipeline++)
      this.#updatePipeline(pipeline, count);
    const hasChanged = this.#settle(count);
    return this.glows.update(this.#reviewed, count, this) || hasChanged;
  }

  #classify(slot: number): number {
    const entity = this.#world.entityAt(slot);
    const form = this.#forms.find(({ query }) => query.has(entity));
    const turns = Number(this.#turning.has(entity));
    const isFormed = Number(this.#formed.has(entity));
    this.#formedCount += isFormed - this.#isFormed[slot];
    this.#isFormed[slot] = isFormed;
    this.#turningCount += turns - this.turns[slot];
    this.pipelines[slot] = form?.pipeline ?? UNDRAWN;
    this.forms[slot] = form?.index ?? 0;
    this.turns[slot] = turns;
    return slot;
  }

  #classifyAll(): number {
    // Revisions only rise, so their sum changes when any does.
    let revision = this.#turning.revision + this.#formed.revision;
    for (let i = 0; i < this.#forms.length; i++) revision += this.#forms[i].query.revision;
    if (revision === this.#classifiedAt) {
      this.#reviewed.set(this.#formed.slots);
      return this.#formed.size;
    }
    this.#classifiedAt = revision;

    const { pipelines, forms, turns } = this;
    pipelines.fill(UNDRAWN);
    for (let form = this.#forms.length - 1; form >= 0; form--) {
      const { pipeline, index, query } = this.#forms[form];
      const { slots } = query;
      for (let i = 0; i < slots.length; i++) {
        pipelines[slots[i]] = pipeline;
        forms[slots[i]] = index;
      }
    }
    this.#turningCount = mark(turns, this.#turning);
    this.#formedCount = mark(this.#isFormed, this.#formed);

    const [reviewed, lastPipelines] = [this.#reviewed, this.#lastPipelines];
    let count = 0;
    for (let slot = 0; slot < pipelines.length; slot++) {
      if (pipelines[slot] !== UNDRAWN || lastPipelines[slot] !== UNDRAWN) reviewed[count++] = slot;
    }
    return count;
  }

  #updatePipeline(pipeline: number, count: number): void {
    const [reviewed, ofPipeline, pipelines] = [this.#reviewed, this.#ofPipeline, this.pipelines];
    let found = 0;
    for (let i = 0; i < count; i++)
      if (pipelines[reviewed[i]] === pipeline) ofPipeline[found++] = reviewed[i];
    if (found > 0) this.#pipelines[pipeline].update(ofPipeline, found, this);
  }

  /** Lets pipelines free what has left them, and says whether the draw list is out of date. */
  #settle(count: number): boolean {
    const { pipelines, quads, textures } = this;
    const lastTextures = this.#lastTextures;
    const [reviewed, lastPipelines, lastQuads] = [this.#reviewed, this.#lastPipelines, this.#lastQuads];
    let hasChanged = false;
    for (let i = 0; i < count; i++) {
      const slot = reviewed[i];
      const last = lastPipelines[slot];
      if (
        last === pipelines[slot] &&
        lastQuads[slot] === quads[slot] &&
        lastTextures[slot] === textures[slot]
      )
        continue;
      if (last !== pipelines[slot]) this.#changePipeline(slot, last);
      lastPipelines[slot] = pipelines[slot];
      lastQuads[slot] = quads[slot];
      lastTextures[slot] = textures[slot];
      hasChanged = true;
    }
    return hasChanged;
  }

  #changePipeline(slot: number, last: number): void {
    const pipeline: Pipeline | undefined = this.#pipelines[this.pipelines[slot]];
    this.#pipelines[last]?.release?.(slot);
    if (!pipeline || last === UNDRAWN) this.toggled[this.toggledCount++] = slot;
    if (!pipeline) this.quads[slot] = this.radii[slot] = 0;
    if (!pipeline?.texturesPerBatch) this.textures[slot] = 0;
  }

  #reserve(extent: number): void {
    if (extent <= this.pipelines.length) return;
    this.pipelines = grown(this.pipelines, extent, UNDRAWN);
    this.forms = grown(this.forms, extent);
    this.turns = grown(this.turns, extent);
    this.quads = grown(this.quads, extent);
    this.radii = grown(this.radii, extent);
    this.textures = grown(this.textures, extent);
    this.toggled = grown(this.toggled, extent);
    this.#isFormed = grown(this.#isFormed, extent);
    this.#lastPipelines = grown(this.#lastPipelines, extent, UNDRAWN);
    this.#lastQuads = grown(this.#lastQuads, extent);
    this.#lastTextures = grown(this.#lastTextures, extent);
    this.#reviewed = grown(this.#reviewed, extent);
    this.#ofPipeline = grown(this.#ofPipeline, extent);
    this.revision++;
  }
}

/** Sets the flags of a query's slots, clears the rest, and returns how many are set. */
function mark(flags: Uint8Array, { slots }: Query): number {
  flags.fill(0);
  for (let i = 0; i < slots.length; i++) flags[slots[i]] = 1;
  return slots.length;
}
