import type { BLEND_MODES } from 'pixi.js';
import { Blend } from '../../../components/index.ts';
import { DataTexture } from '../data-texture.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { Pipeline } from '../pipelines/pipeline.ts';

/** How many sizes of the wrap area a copy can lie from its entity: a signed byte holds it. */
export const FURTHEST_COPY = 127;

/** In the piece of a textured quad, the index of its texture lies above this many bits. */
export const UNIT_SHIFT = 16;

/** A stretch of this many quads of one pipeline gets a draw call to itself, since that pipeline's own shader is quicker. */
const LONG_STRETCH = 4096;

/** Neighbouring quads that take one draw call. */
export interface Batch {
  first: number;
  count: number;
  /** Bit k is set if pipeline k is among them. */
  pipelines: number;
  wraps: boolean;
  blend: BLEND_MODES;
  /** The ids of the textures that its quads pick from. */
  textures: readonly number[];
}

/**
 * What to draw, back to front and of every pipeline, cut into batches. Poses and looks stay where they are, by slot,
 * so ordering or culling entities rewrites this list alone.
 *
 * A quad is two words: the copy's x (8 bits) and the slot (24); the copy's y (8), the pipeline (4) and the piece (20).
 */
export class DrawList {
  readonly texture = new DataTexture(2);
  /** Until `end`, only the first `batchCount` are of this listing; the rest wait to be reused. */
  readonly batches: Batch[] = [];
  batchCount = 0;
  /** Whether the quads from here on wrap. Change it only after a cut. */
  wraps = false;
  readonly #pipelines: readonly Pipeline[];
  readonly #drawn: DrawnEntities;
  /** The texture's contents as signed words, since copies can be negative. */
  #words = new Int32Array(this.texture.words.buffer);
  #length = 0;
  /** The pipeline of the latest quads, and where they began. */
  #stretchPipeline = -1;
  #stretchStart = 0;
  #canExtendBatch = false;
  /** What all batches since the last cut share. */
  #blend = 0;
  #textures: number[] = [];

  constructor(pipelines: readonly Pipeline[], drawn: DrawnEntities) {
    this.#drawn = drawn;
    this.#pipelines = pipelines;
  }

  /** Starts the list again. Entries that come out as before are not uploaded. */
  begin(): void {
    this.batchCount = this.#length = this.#stretchStart = 0;
    this.#canExtendBatch = false;
  }

  /** Appends an entity, moved by whole widths and heights of the wrap area. */
  add(slot: number, blend: number, copyX: number, copyY: number): void {
    const drawn = this.#drawn;
    const quads = drawn.quads[slot];
    if (quads === 0) return;
    const pipeline = drawn.pipelines[slot];
    if (blend !== this.#blend) {
      this.cut();
      this.#blend = blend;
    }
    const unit = drawn.textures[slot] === 0 ? 0 : this.#unitOf(drawn.textures[slot], pipeline);
    const first = (copyX << 24) | slot;
    const glowQuads = drawn.glows.quadsOf(slot);
    if (glowQuads > 0) this.#append(drawn.glowPipeline, glowQuads, first, copyY << 24);
    this.#append(pipeline, quads, first, (copyY << 24) | (unit << UNIT_SHIFT));
  }

  /**
   * Appends `slots[start]`, and the slots after it that have the same batch key and neither a container nor copies.
   * This is far quicker than `add` for each. Returns the index of the first slot that it has not appended.
   */
  addAlike(
    slots: Int32Array,
    start: number,
    end: number,
    hasContainer: Uint8Array,
    copies?: Int32Array,
  ): number {
    const { batchKeys, blends } = this.#drawn;
    const key = batchKeys[slots[start]];
    this.add(slots[start], blends[slots[start]], 0, 0);
    if (key === 0) return start + 1;
    const words = this.#words;
    let at = this.#length * 2;
    const second = words[at - 1];
    const last = Math.min(end, start + 1 + (words.length - at) / 2);
    let firstChanged = -1;
    let lastChanged = -1;
    let i = start + 1;
    for (; i < last; i++, at += 2) {
      const slot = slots[i];
      if (batchKeys[slot] !== key || hasContainer[slot] !== 0 || (copies !== undefined && copies[slot] !== 0))
        break;
      if (words[at] === slot && words[at + 1] === second) continue;
      words[at] = slot;
      words[at + 1] = second;
      if (firstChanged < 0) firstChanged = at;
      lastChanged = at;
    }
    if (firstChanged >= 0) this.texture.touchRange(firstChanged >> 1, (lastChanged >> 1) + 1);
    this.#length = at >> 1;
    return i;
  }

  /** Ends the batch, so that the next quad starts another. */
  cut(): void {
    this.#endStretch();
    this.#canExtendBatch = false;
    if (this.#textures.length > 0) this.#textures = [];
  }

  /** Ends the last batch, and uploads what has changed. */
  end(): void {
    this.cut();
    this.batches.length = this.batchCount;
    this.texture.upload();
  }

  #append(pipeline: number, quads: number, first: number, rest: number): void {
    if (pipeline !== this.#stretchPipeline) {
      this.#endStretch();
      this.#stretchPipeline = pipeline;
    }
    const { texture } = this;
    const start = this.#length;
    this.#length += quads;
    if (this.#length * 2 > this.#words.length) this.#grow();
    const words = this.#words;
    const second = rest | (pipeline << 20);
    for (let piece = 0; piece < quads; piece++) {
      const at = (start + piece) * 2;
      if (words[at] === first && words[at + 1] === (second | piece)) continue;
      words[at] = first;
      words[at + 1] = second | piece;
      texture.touch(start + piece);
    }
  }

  #unitOf(texture: number, pipeline: number): number {
    const textures = this.#textures;
    for (let unit = 0; unit < textures.length; unit++) if (textures[unit] === texture) return unit;
    if (textures.length === this.#pipelines[pipeline].texturesPerBatch) this.cut();
    return this.#textures.push(texture) - 1;
  }

  #grow(): void {
    this.texture.reserve(this.#length);
    this.#words = new Int32Array(this.texture.words.buffer);
  }

  #endStretch(): void {
    const count = this.#length - this.#stretchStart;
    if (count === 0) return;
    const isShort = count < LONG_STRETCH;
    if (!isShort || !this.#canExtendBatch) this.#startBatch();
    const batch = this.batches[this.batchCount - 1];
    batch.count += count;
    batch.pipelines |= 1 << this.#stretchPipeline;
    this.#canExtendBatch = isShort;
    this.#stretchStart = this.#length;
  }

  #startBatch(): void {
    this.batches[this.batchCount] ??= {
      first: 0,
      count: 0,
      pipelines: 0,
      wraps: false,
      blend: 'normal',
      textures: [],
    };
    const batch = this.batches[this.batchCount++];
    batch.first = this.#stretchStart;
    batch.count = batch.pipelines = 0;
    batch.wraps = this.wraps;
    batch.blend = Blend.fields.mode[this.#blend] ?? 'normal';
    batch.textures = this.#textures;
  }
}
