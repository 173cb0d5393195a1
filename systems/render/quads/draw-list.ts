import { DataTexture } from '../data-texture.ts';

/** How many sizes of the wrap area a copy can lie from its entity: a signed byte holds it. */
export const FURTHEST_COPY = 127;

/** A stretch of this many quads of one kind gets a draw call to itself, since that kind's own shader is quicker. */
const LONG_STRETCH = 4096;

/** GLSL for `currentQuad()`: what the vertex being shaded belongs to. */
export const drawListGlsl = /* glsl */ `
uniform highp usampler2D uQuads;
uniform int uFirstQuad;

struct Quad { int slot; int kind; int piece; ivec2 corner; vec2 copy; };

Quad currentQuad() {
  ivec2 entry = ivec2(texelFetch(uQuads, texelAt(uFirstQuad + (gl_VertexID >> 2)), 0).rg);
  ivec2 corner = ivec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  return Quad(entry.x & 0xffffff, (entry.y >> 20) & 15, entry.y & 0xfffff, corner, vec2(entry >> 24));
}`;

/** Neighbouring quads that take one draw call. */
export interface Run {
  first: number;
  count: number;
  /** Bit k is set if kind k is among them. */
  kinds: number;
}

/**
 * What to draw, back to front and of every kind, cut into runs. Poses and looks stay where they are, by slot,
 * so ordering or culling entities rewrites this list alone.
 *
 * A quad is two words: the copy's x (8 bits) and the slot (24); the copy's y (8), the kind (4) and the piece (20).
 */
export class DrawList {
  readonly texture = new DataTexture(2);
  readonly runs: Run[] = [];
  /** The texture's contents as signed words, since copies can be negative. */
  #words = new Int32Array(this.texture.words.buffer);
  #length = 0;
  /** The kind of the latest quads, and where they began. */
  #stretchKind = -1;
  #stretchStart = 0;
  #canExtendRun = false;

  /** Starts the list again. Entries that come out as before are not uploaded. */
  begin(): void {
    this.runs.length = this.#length = this.#stretchStart = 0;
    this.#canExtendRun = false;
  }

  /** Appends an entity, moved by whole widths and heights of the wrap area. */
  add(slot: number, kind: number, quads: number, copyX: number, copyY: number): void {
    if (quads === 0) return;
    if (kind !== this.#stretchKind) {
      this.#endStretch();
      this.#stretchKind = kind;
    }
    const { texture } = this;
    const start = this.#length;
    this.#length += quads;
    if (this.#length * 2 > this.#words.length) this.#grow();
    const words = this.#words;
    const first = (copyX << 24) | slot;
    const second = (copyY << 24) | (kind << 20);
    for (let piece = 0; piece < quads; piece++) {
      const at = (start + piece) * 2;
      if (words[at] === first && words[at + 1] === (second | piece)) continue;
      words[at] = first;
      words[at + 1] = second | piece;
      texture.touch(start + piece);
    }
  }

  /** Ends the last run, and uploads what has changed. */
  end(): void {
    this.#endStretch();
    this.texture.upload();
  }

  #grow(): void {
    this.texture.reserve(this.#length);
    this.#words = new Int32Array(this.texture.words.buffer);
  }

  #endStretch(): void {
    const count = this.#length - this.#stretchStart;
    if (count === 0) return;
    const isShort = count < LONG_STRETCH;
    if (!isShort || !this.#canExtendRun) this.runs.push({ first: this.#stretchStart, count: 0, kinds: 0 });
    const run = this.runs[this.runs.length - 1];
    run.count += count;
    run.kinds |= 1 << this.#stretchKind;
    this.#canExtendRun = isShort;
    this.#stretchStart = this.#length;
  }
}
