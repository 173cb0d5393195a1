import { BufferImageSource } from 'pixi.js';

/** How many of an index's low bits give its place in a row. */
export const ROW_BITS = 11;
/** Texels a row: the widest texture that every WebGL 2 device takes. */
export const ROW = 1 << ROW_BITS;

/** The tallest texture that nearly every WebGL 2 device takes. */
const MAX_ROWS = 4096;

/** Changes are noted by block of 64 texels, so that a row's fit in one word. */
const BLOCK_BITS = ROW_BITS - 5;
const WHOLE_ROW = -1;
/** Uploading this many unchanged texels costs about as much as another call does. */
const LONGEST_GAP = 1024;

const FORMATS = { 1: 'r32uint', 2: 'rg32uint', 4: 'rgba32uint' } as const;

/** GLSL for finding a `DataTexture`'s texel by its index. */
export const dataTextureGlsl = /* glsl */ `
ivec2 texelAt(int index) { return ivec2(index & ${ROW - 1}, index >> ${ROW_BITS}); }`;

/**
 * A growing array of records that a shader fetches by index. A record is one or more texels, and a texel is 1, 2 or
 * 4 words of 32 bits. Only the parts marked as changed are uploaded.
 */
export class DataTexture {
  // Records are not instanced attributes, because those are eight times slower on a software rasteriser.
  /** @internal The same object for life, so a shader binds it once. */
  readonly source: BufferImageSource;
  /** The contents, and the same bytes as floats. `reserve` replaces both. */
  words: Uint32Array;
  floats: Float32Array;
  readonly #wordsPerRow: number;
  /** By row, one bit for each block. */
  #changedRows = new Int32Array(1);

  constructor(wordsPerTexel: 1 | 2 | 4) {
    if (!FORMATS[wordsPerTexel]) {
      throw new RangeError(`A DataTexture's texel is ${wordsPerTexel} words; it must be 1, 2 or 4.`);
    }
    this.#wordsPerRow = ROW * wordsPerTexel;
    this.words = new Uint32Array(this.#wordsPerRow);
    this.floats = new Float32Array(this.words.buffer);
    this.source = new BufferImageSource({
      resource: this.words,
      width: ROW,
      height: 1,
      format: FORMATS[wordsPerTexel],
      scaleMode: 'nearest',
      // A page may have changed Pixi's defaults for these.
      resolution: 1,
      autoGenerateMipmaps: false,
    });
  }

  /** Makes room for `texels`, keeping the contents. At most 8,388,608. */
  reserve(texels: number): void {
    const needed = Math.ceil(texels / ROW);
    if (needed <= this.#changedRows.length) return;
    if (!(needed <= MAX_ROWS)) {
      throw new RangeError(`A DataTexture cannot hold ${texels} texels; the most is ${MAX_ROWS * ROW}.`);
    }
    const rows = 2 ** Math.ceil(Math.log2(needed));
    const words = new Uint32Array(rows * this.#wordsPerRow);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.#changedRows = new Int32Array(rows).fill(WHOLE_ROW);
    this.source.resource = words;
    this.source.resize(ROW, rows);
  }

  /** Marks one texel for upload, with the rest of its block. */
  touch(texel: number): void {
    this.#changedRows[texel >> ROW_BITS] |= 1 << (texel >> BLOCK_BITS);
  }

  /** Marks the texels from `start` up to `end` for upload. */
  touchRange(start: number, end: number): void {
    const last = Math.min(end, this.#changedRows.length * ROW);
    for (let block = start >> BLOCK_BITS; block << BLOCK_BITS < last; block++) {
      this.#changedRows[block >> 5] |= 1 << block;
    }
  }

  /** @internal Sends the marked texels to the GPU. */
  upload(): void {
    const changed = this.#changedRows;
    let start = 0;
    let end = 0;
    for (let row = 0; row < changed.length; row++) {
      for (let blocks = changed[row]; blocks !== 0; blocks &= blocks - 1) {
        const texel = (row * 32 + 31 - Math.clz32(blocks & -blocks)) << BLOCK_BITS;
        if (end === 0 || texel - end > LONGEST_GAP) {
          if (end > 0) this.#send(start, end);
          start = texel;
        }
        end = texel + (1 << BLOCK_BITS);
      }
      changed[row] = 0;
    }
    if (end > 0) this.#send(start, end);
  }

  /** Frees it on the GPU. */
  destroy(): void {
    this.source.destroy();
  }

  /** A range that spans rows is widened to whole rows, since Pixi would make up to three calls for it. */
  #send(start: number, end: number): void {
    if (start >> ROW_BITS === (end - 1) >> ROW_BITS) this.source.update(start, end);
    else this.source.update(start & -ROW, (end + ROW - 1) & -ROW);
  }
}
