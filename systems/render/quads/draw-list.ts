import type { BLEND_MODES } from 'pixi.js';
import { Blend } from '../../../components/index.ts';
import { DataTexture } from '../data-texture.ts';
import type { DrawnEntities } from '../kinds/drawn-entities.ts';
import type { Kind } from '../kinds/kind.ts';

/** How many sizes of the wrap area a copy can lie from its entity: a signed byte holds it. */
export const FURTHEST_COPY = 127;

/** A stretch of this many quads of one kind gets a draw call to itself, since that kind's own shader is quicker. */
const LONG_STRETCH = 4096;

/** Neighbouring quads that take one draw call. */
export interface Run {
  first: number;
  count: number;
  /** Bit k is set if kind k is among them. */
  kinds: number;
  wraps: boolean;
  blend: BLEND_MODES;
  /** The ids of the textures that its quads pick from. */
  textures: readonly number[];
}

/**
 * What to draw, back to front and of every kind, cut into runs. Poses and looks stay where they are, by slot,
 * so ordering or culling entities rewrites this list alone.
 *
 * A quad is two words: the copy's x (8 bits) and the slot (24); the copy's y (8), the kind (4) and the piece (20).
 */
export class DrawList {
  readonly texture = new DataTexture(2);
  /** Until `end`, only the first `runCount` are of this listing; the rest wait to be reused. */
  readonly runs: Run[] = [];
  runCount = 0;
  /** Whether the quads from here on wrap. Change it only after a cut. */
  wraps = false;
  readonly #kinds: readonly Kind[];
  /** The texture's contents as signed words, since copies can be negative. */
  #words = new Int32Array(this.texture.words.buffer);
  #length = 0;
  /** The kind of the latest quads, and where they began. */
  #stretchKind = -1;
  #stretchStart = 0;
  #canExtendRun = false;
  /** What all runs since the last cut share. */
  #blend = 0;
  #textures: number[] = [];

  constructor(kinds: readonly Kind[]) {
    this.#kinds = kinds;
  }

  /** Starts the list again. Entries that come out as before are not uploaded. */
  begin(): void {
    this.runCount = this.#length = this.#stretchStart = 0;
    this.#canExtendRun = false;
  }

  /** Appends an entity, moved by whole widths and heights of the wrap area. */
  add(slot: number, drawn: DrawnEntities, blend: number, copyX: number, copyY: number): void {
    const quads = drawn.quads[slot];
    if (quads === 0) return;
    const kind = drawn.kinds[slot];
    if (blend !== this.#blend) {
      this.cut();
      this.#blend = blend;
    }
    const unit = drawn.textures[slot] === 0 ? 0 : this.#unitOf(drawn.textures[slot], kind);
    const first = (copyX << 24) | slot;
    const haloQuads = drawn.halos.quadsOf(slot);
    if (haloQuads > 0) this.#append(drawn.haloKind, haloQuads, first, copyY << 24);
    this.#append(kind, quads, first, (copyY << 24) | unit);
  }

  /**
   * Appends `slots[start]` and, far more quickly than `add` would, those after it that are single quads of the same
   * kind, texture and blend mode and are not `apart`. Returns the index of the first that it has not appended.
   */
  addAlike(
    slots: Int32Array,
    start: number,
    end: number,
    drawn: DrawnEntities,
    blends: Uint8Array,
    apart: Uint8Array,
  ): number {
    const { quads, kinds, textures } = drawn;
    const model = slots[start];
    this.add(model, drawn, blends[model], 0, 0);
    if (quads[model] !== 1 || drawn.halos.inUse) return start + 1;
    const kind = kinds[model];
    const texture = textures[model];
    const blend = blends[model];
    const words = this.#words;
    const second = words[this.#length * 2 - 1];
    const last = Math.min(end, start + 1 + words.length / 2 - this.#length);
    let length = this.#length;
    let firstChanged = -1;
    let lastChanged = -1;
    let i = start + 1;
    for (; i < last; i++, length++) {
      const slot = slots[i];
      if (
        ((quads[slot] ^ 1) |
          (kinds[slot] ^ kind) |
          (textures[slot] ^ texture) |
          (blends[slot] ^ blend) |
          apart[slot]) !==
        0
      )
        break;
      if (words[length * 2] === slot && words[length * 2 + 1] === second) continue;
      words[length * 2] = slot;
      words[length * 2 + 1] = second;
      if (firstChanged < 0) firstChanged = length;
      lastChanged = length;
    }
    if (firstChanged >= 0) this.texture.touchRange(firstChanged, lastChanged + 1);
    this.#length = length;
    return i;
  }

  /** Ends the run, so that the next quad starts another. */
  cut(): void {
    this.#endStretch();
    this.#canExtendRun = false;
    if (this.#textures.length > 0) this.#textures = [];
  }

  /** Ends the last run, and uploads what has changed. */
  end(): void {
    this.cut();
    this.runs.length = this.runCount;
    this.texture.upload();
  }

  #append(kind: number, quads: number, first: number, rest: number): void {
    if (kind !== this.#stretchKind) {
      this.#endStretch();
      this.#stretchKind = kind;
    }
    const { texture } = this;
    const start = this.#length;
    this.#length += quads;
    if (this.#length * 2 > this.#words.length) this.#grow();
    const words = this.#words;
    const second = rest | (kind << 20);
    for (let piece = 0; piece < quads; piece++) {
      const at = (start + piece) * 2;
      if (words[at] === first && words[at + 1] === (second | piece)) continue;
      words[at] = first;
      words[at + 1] = second | piece;
      texture.touch(start + piece);
    }
  }

  #unitOf(texture: number, kind: number): number {
    const textures = this.#textures;
    for (let unit = 0; unit < textures.length; unit++) if (textures[unit] === texture) return unit;
    if (textures.length === this.#kinds[kind].texturesPerRun) this.cut();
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
    if (!isShort || !this.#canExtendRun) this.#startRun();
    const run = this.runs[this.runCount - 1];
    run.count += count;
    run.kinds |= 1 << this.#stretchKind;
    this.#canExtendRun = isShort;
    this.#stretchStart = this.#length;
  }

  #startRun(): void {
    this.runs[this.runCount] ??= {
      first: 0,
      count: 0,
      kinds: 0,
      wraps: false,
      blend: 'normal',
      textures: [],
    };
    const run = this.runs[this.runCount++];
    run.first = this.#stretchStart;
    run.count = run.kinds = 0;
    run.wraps = this.wraps;
    run.blend = Blend.fields.mode[this.#blend] ?? 'normal';
    run.textures = this.#textures;
  }
}
