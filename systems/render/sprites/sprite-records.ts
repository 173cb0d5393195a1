import type { Bounds } from 'pixi.js';
import { FRAME_ANCHOR, type Sprite } from '../../../components/index.ts';
import type { ReadonlyColumns } from '../../../src/index.ts';
import { DataTexture } from '../data-texture.ts';
import { packColor } from '../pipelines/paint.ts';
import type { Frame } from './frames.ts';

/** The low bits of a record's first word. Above them is the frame's index. */
export const TURNS = 1;
export const FLIP_X = 2;
export const FLIP_Y = 4;
/** The texture's colours are not premultiplied. */
export const STRAIGHT = 8;
/** The index is that of the first quad of a cutout. */
export const CUT_OUT = 16;
export const FLAG_BITS = 5;

type SpriteColumns = ReadonlyColumns<typeof Sprite.fields>;

/** One texel a slot: the frame and flags, the colour, and the anchor's x and y in pixels. */
export class SpriteRecords {
  readonly texture = new DataTexture(4);

  /**
   * Packs one slot, marking it for upload only if it differs. Returns whether anything would show. `cutout` is the
   * index of the quads that stand in for the frame, if any do.
   */
  write(slot: number, frame: Frame, turns: number, sprite: SpriteColumns, cutout = -1): boolean {
    const flips = (sprite.flipX[slot] ? FLIP_X : 0) | (sprite.flipY[slot] ? FLIP_Y : 0);
    const straight = frame.source.alphaMode === 'no-premultiply-alpha' ? STRAIGHT : 0;
    const quads = cutout < 0 ? frame.index << FLAG_BITS : (cutout << FLAG_BITS) | CUT_OUT;
    const head = quads | straight | flips | turns;
    const color = packColor(sprite.tint[slot], sprite.alpha[slot]);
    const x = Math.fround(pivotX(frame, sprite.anchorX[slot]));
    const y = Math.fround(pivotY(frame, sprite.anchorY[slot]));
    if (color === 0 || !Number.isFinite(x + y)) return false;
    const { words, floats } = this.texture;
    const at = slot * 4;
    if (words[at] !== head || (words[at + 1] | 0) !== color || floats[at + 2] !== x || floats[at + 3] !== y) {
      words[at] = head;
      words[at + 1] = color;
      floats[at + 2] = x;
      floats[at + 3] = y;
      this.texture.touch(slot);
    }
    return true;
  }
}

/** How far from a slot's position any of `frames` would reach. */
export function reachOf(slot: number, frames: readonly Frame[], sprite: SpriteColumns): number {
  let squared = 0;
  for (let i = 0; i < frames.length; i++) {
    const { width, height } = frames[i].texture.orig;
    const x = pivotX(frames[i], sprite.anchorX[slot]);
    const y = pivotY(frames[i], sprite.anchorY[slot]);
    squared = Math.max(squared, Math.max(x, width - x) ** 2 + Math.max(y, height - y) ** 2);
  }
  return Math.sqrt(squared);
}

/** Sets `out` to a slot's untrimmed rectangle in its own frame, which is what Pixi takes as a sprite's bounds. */
export function rectangleOf(slot: number, frame: Frame, sprite: SpriteColumns, out: Bounds): void {
  const { width, height } = frame.texture.orig;
  const x = pivotX(frame, sprite.anchorX[slot]);
  const y = pivotY(frame, sprite.anchorY[slot]);
  const left = sprite.flipX[slot] ? x - width : 0 - x;
  const top = sprite.flipY[slot] ? y - height : 0 - y;
  out.set(left, top, left + width, top + height);
}

/** Where the anchor lies in a frame, in pixels. */
export const pivotX = ({ texture }: Frame, anchor: number): number =>
  (anchor === FRAME_ANCHOR ? (texture.defaultAnchor?.x ?? 0.5) : anchor) * texture.orig.width;

export const pivotY = ({ texture }: Frame, anchor: number): number =>
  (anchor === FRAME_ANCHOR ? (texture.defaultAnchor?.y ?? 0.5) : anchor) * texture.orig.height;
