import { NO_COLOR } from '../../components/index.ts';
import { clamp } from '../../src/for-plugins.ts';
import { DataTexture } from '../render/index.ts';

/** The most that one `QuadMesh` draws. Further points are left out. */
const MOST_POINTS = 1_000_000;
/** A sharp bend reaches at most this many half widths from its point. */
export const MITRE_LIMIT = 2;
/** Points nearer than this give no reliable direction, in pixels. */
const SHORTEST = 0.01;
/** The bit of a point's last word that says that a quad joins it to the next point. */
export const JOINED = 1 << 24;

/** How a strip looks. The `end` values are reached at an age of 1. */
export interface StripStyle {
  readonly width: number;
  readonly color: number;
  readonly alpha: number;
  readonly softness: number;
  readonly endWidth?: number;
  readonly endColor?: number;
}

/**
 * Strips of points, each joined to the next by a quad. A point is two texels: its position and its mitre; then half its
 * width, its colour as ARGB, its end colour, and a word with its age (16 bits), its softness (8) and `JOINED`.
 */
export class StripRecords {
  readonly texture = new DataTexture(4);
  count = 0;
  #first = 0;
  #halfWidth = 0;
  #endHalfWidth = 0;
  #color = 0;
  #endColor = 0;
  #softness = 0;

  /** Starts a strip, with room for this many points. */
  begin(
    { width, color, alpha, softness, endWidth = width, endColor = NO_COLOR }: StripStyle,
    points: number,
  ): void {
    this.texture.reserve(2 * Math.min(this.count + points, MOST_POINTS));
    this.#first = this.count;
    this.#halfWidth = width / 2;
    this.#endHalfWidth = endWidth / 2;
    this.#color = (Math.round(clamp(alpha, 0, 1) * 255) << 24) | color;
    this.#endColor = endColor === NO_COLOR ? color : endColor;
    this.#softness = Math.round(softness * 255) << 16;
  }

  /** Adds a point to the strip. It fades out as its `age` goes from 0 to 1. */
  add(x: number, y: number, age: number): void {
    if (this.count === MOST_POINTS) return;
    const { floats, words } = this.texture;
    const at = this.count * 8;
    if (this.count > this.#first && !this.#join(at, x - floats[at - 8], y - floats[at - 7])) return;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 4] = this.#halfWidth + (this.#endHalfWidth - this.#halfWidth) * age;
    words[at + 5] = this.#color;
    words[at + 6] = this.#endColor;
    words[at + 7] = (age * 0xffff) | this.#softness;
    this.count++;
  }

  /** Gives a new point the normal of the way to it, and the point before a mitre. Returns false if they coincide. */
  #join(at: number, wayX: number, wayY: number): boolean {
    const length = Math.sqrt(wayX * wayX + wayY * wayY);
    if (!(length >= SHORTEST)) return false;
    const { floats, words } = this.texture;
    const normalX = -wayY / length;
    const normalY = wayX / length;
    const isBend = this.count > this.#first + 1;
    const lastX = isBend ? floats[at - 6] : normalX;
    const lastY = isBend ? floats[at - 5] : normalY;
    const divisor = Math.max(1 + lastX * normalX + lastY * normalY, 2 / (MITRE_LIMIT * MITRE_LIMIT));
    floats[at - 6] = (lastX + normalX) / divisor;
    floats[at - 5] = (lastY + normalY) / divisor;
    words[at - 1] |= JOINED;
    floats[at + 2] = normalX;
    floats[at + 3] = normalY;
    return true;
  }
}
