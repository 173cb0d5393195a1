import type { Texture, TextureSource } from 'pixi.js';
import { sampledRange } from '../../assets/for-plugins.ts';
import { BlockAllocator } from '../block-allocator.ts';
import { DataTexture } from '../data-texture.ts';
import { TextureUnits } from './texture-units.ts';

/** The texels of one frame in the table: its four corners, and then the range of u and v that it may sample. */
export const FRAME_TEXELS = 5;

/** A Pixi texture that some sprite shows: a whole image, or a frame of an atlas. */
export interface Frame {
  readonly texture: Texture;
  /** Its place in the table of corners. */
  readonly index: number;
  source: TextureSource;
  sourceId: number;
  users: number;
}

/**
 * The frames in use, and a table of their corners: a texel of x, y, u and v for each. Trimming, rotation in the
 * atlas and resolution are all settled here, so the shader knows of none.
 */
export class Frames {
  readonly corners = new DataTexture(4);
  readonly units = new TextureUnits(() => this.#noteChange());
  /** Set when a texture is resized, reframed or destroyed. Whoever acts on it clears it. */
  hasChanged = false;
  /** Whether any frame so far has been a part of its image. */
  hasParts = false;
  readonly #frames = new Map<Texture, Frame>();
  readonly #indices = new BlockAllocator();

  /** Counts one more use of a texture, and reads its corners afresh. */
  acquire(texture: Texture): Frame {
    const frame = this.#frames.get(texture) ?? this.#add(texture);
    frame.users++;
    if (frame.source !== texture.source) {
      this.units.release(frame.source);
      frame.source = texture.source;
      frame.sourceId = this.units.acquire(texture.source);
    }
    this.#writeCorners(frame);
    return frame;
  }

  release(frame: Frame): void {
    if (--frame.users > 0) return;
    const { texture, source, index } = frame;
    texture.off('update', this.#noteChange, this).off('destroy', this.#noteChange, this);
    this.#frames.delete(texture);
    this.#indices.free(index, 1);
    this.units.release(source);
  }

  /** Puts a run of quads in the table, each laid out as a frame is. Returns the index of the first. */
  addQuads(floats: readonly number[]): number {
    const first = this.#indices.allocate(floats.length / 4 / FRAME_TEXELS);
    const start = first * FRAME_TEXELS;
    this.corners.reserve(this.#indices.end * FRAME_TEXELS);
    this.corners.floats.set(floats, start * 4);
    this.corners.touchRange(start, start + floats.length / 4);
    return first;
  }

  removeQuads(first: number, count: number): void {
    this.#indices.free(first, count);
  }

  #add(texture: Texture): Frame {
    const { source } = texture;
    const index = this.#indices.allocate(1);
    const frame = { texture, index, source, sourceId: this.units.acquire(source), users: 0 };
    this.#frames.set(texture, frame);
    this.corners.reserve((index + 1) * FRAME_TEXELS);
    texture.on('update', this.#noteChange, this).on('destroy', this.#noteChange, this);
    return frame;
  }

  #noteChange(): void {
    this.hasChanged = true;
  }

  #writeCorners({ texture, index }: Frame): void {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = texture.uvs;
    const { x, y, width, height } = texture.trim ?? { ...texture.orig, x: 0, y: 0 };
    const [right, bottom] = [x + width, y + height];
    const texels = [x, y, x0, y0, right, y, x1, y1, x, bottom, x3, y3, right, bottom, x2, y2];
    texels.push(...sampledRange(texture));
    this.hasParts ||= Math.abs(x2 - x0) < 1 || Math.abs(y2 - y0) < 1;
    const { floats } = this.corners;
    const first = index * FRAME_TEXELS;
    if (texels.every((value, i) => floats[first * 4 + i] === Math.fround(value))) return;
    floats.set(texels, first * 4);
    this.corners.touchRange(first, first + FRAME_TEXELS);
  }
}
