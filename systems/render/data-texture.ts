import { BufferImageSource } from 'pixi.js';

/** How many of an index's low bits give its place in a row. */
export const ROW_BITS = 11;
/** Texels a row: the widest texture that every WebGL 2 device takes. */
const ROW = 1 << ROW_BITS;

const FORMATS = { 1: 'r32uint', 2: 'rg32uint', 4: 'rgba32uint' } as const;

/** GLSL for finding a `DataTexture`'s texel by its index. */
export const dataTextureGlsl = /* glsl */ `
ivec2 texelAt(int index) { return ivec2(index & ${ROW - 1}, index >> ${ROW_BITS}); }`;

/**
 * A growing array that shaders read by index; only rows marked as changed are uploaded.
 * Shaders fetch records from these because instanced attributes are eight times slower on a software rasteriser.
 */
export class DataTexture {
  /** The same object for life, so a shader binds it once. */
  readonly source: BufferImageSource;
  /** The contents, and the same bytes as floats. `reserve` replaces both. */
  words: Uint32Array;
  floats: Float32Array;
  readonly #wordsPerRow: number;
  #changedRows = new Uint8Array(1);

  constructor(wordsPerTexel: 1 | 2 | 4) {
    this.#wordsPerRow = ROW * wordsPerTexel;
    this.words = new Uint32Array(this.#wordsPerRow);
    this.floats = new Float32Array(this.words.buffer);
    this.source = new BufferImageSource({
      resource: this.words,
      width: ROW,
      height: 1,
      format: FORMATS[wordsPerTexel],
      scaleMode: 'nearest',
    });
  }

  /** Makes room for `texels`, keeping the contents. */
  reserve(texels: number): void {
    const needed = Math.ceil(texels / ROW);
    if (needed <= this.#changedRows.length) return;
    const rows = 2 ** Math.ceil(Math.log2(needed));
    const words = new Uint32Array(rows * this.#wordsPerRow);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.#changedRows = new Uint8Array(rows).fill(1);
    this.source.resource = words;
    this.source.resize(ROW, rows);
  }

  /** Marks one texel for upload. */
  touch(texel: number): void {
    this.#changedRows[texel >> ROW_BITS] = 1;
  }

  /** Marks the texels from `start` up to `end` for upload. */
  touchRange(start: number, end: number): void {
    this.#changedRows.fill(1, start >> ROW_BITS, Math.ceil(end / ROW));
  }

  /** Sends each run of marked rows to the GPU. */
  upload(): void {
    const changed = this.#changedRows;
    for (let row = 0; row < changed.length; row++) {
      const first = row;
      while (row < changed.length && changed[row] === 1) changed[row++] = 0;
      if (row > first) this.source.update(first * ROW, row * ROW);
    }
  }

  destroy(): void {
    this.source.destroy();
  }
}
