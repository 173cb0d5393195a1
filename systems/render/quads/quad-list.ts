import { DataTexture } from '../data-texture.ts';

/** An entry is a slot in the low bits and a piece number above them. */
const SLOT_BITS = 24;

/** GLSL for `currentQuad()`: what the vertex being shaded belongs to. */
export const quadListGlsl = /* glsl */ `
uniform highp usampler2D uQuads;

struct Quad { int slot; int piece; ivec2 corner; };

Quad currentQuad() {
  uint entry = texelFetch(uQuads, texelAt(gl_VertexID >> 2), 0).r;
  ivec2 corner = ivec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  return Quad(int(entry & ${2 ** SLOT_BITS - 1}u), int(entry >> ${SLOT_BITS}), corner);
}`;

/**
 * What to draw, back to front, at four bytes a quad. Poses and looks stay where they are, by slot,
 * so ordering or culling entities rewrites this list alone.
 */
export class QuadList {
  readonly texture = new DataTexture(1);
  length = 0;

  /** Starts the list again. Entries that come out as before are not uploaded. */
  clear(): void {
    this.length = 0;
  }

  /** Appends an entity drawn as `pieces` quads, at most 256. */
  push(slot: number, pieces: number): void {
    const { texture } = this;
    if (this.length + pieces > texture.words.length) texture.reserve(this.length + pieces);
    for (let piece = 0; piece < pieces; piece++) {
      const entry = (slot | (piece << SLOT_BITS)) >>> 0;
      const index = this.length++;
      if (texture.words[index] === entry) continue;
      texture.words[index] = entry;
      texture.touch(index);
    }
  }
}
