import { type Line, NO_COLOR, type Trail } from '../../components/index.ts';
import { clamp } from '../../src/for-plugins.ts';
import { DataTexture } from '../render/index.ts';

/** The most that one `QuadMesh` draws. Further points are left out. */
const MOST_POINTS = 1_000_000;
/** A sharp bend reaches at most this many half widths from its point. */
export const MITRE_LIMIT = 2;
/** One plus the cosine of the bend at which a mitre reaches that limit. */
const SHARPEST_BEND = 2 / (MITRE_LIMIT * MITRE_LIMIT);
/** Points nearer than this give no reliable direction, in pixels. */
const SHORTEST = 0.01;
/** The bit of a point's last word that says that a quad joins it to the next point. */
export const JOINED = 1 << 24;

/** How a strip looks, ready to be written. The `end` values are reached at an age of 1. */
export class StripLook {
  readonly halfWidth: number;
  readonly endHalfWidth: number;
  readonly color: number;
  readonly endColor: number;
  readonly softness: number;

  constructor(style: Line | Trail) {
    const { width, color, alpha, softness } = style;
    const { endWidth, endColor } = 'endWidth' in style ? style : { endWidth: width, endColor: NO_COLOR };
    this.halfWidth = width / 2;
    this.endHalfWidth = endWidth / 2;
    this.color = (Math.round(clamp(alpha, 0, 1) * 255) << 24) | color;
    this.endColor = endColor === NO_COLOR ? color : endColor;
    this.softness = Math.round(softness * 255) << 16;
  }
}

/**
 * Strips of points, each joined to the next by a quad. A point is two texels: its position and its mitre; then half its
 * width, its colour as ARGB, its end colour, and a word with its age (16 bits), its softness (8) and `JOINED`.
 */
export class StripRecords {
  readonly texture = new DataTexture(4);
  count = 0;
  #first = 0;

  /** Starts a strip, with room for this many points. */
  begin(points: number): void {
    const texels = 2 * Math.min(this.count + points, MOST_POINTS);
    if (texels * 4 > this.texture.words.length) this.texture.reserve(texels);
    this.#first = this.count;
  }

  /** Adds a point to the strip. It fades out as its `age` goes from 0 to 1. This is small, so that it is inlined. */
  add(x: number, y: number, age: number): void {
    if (this.count === MOST_POINTS) return;
    const { floats } = this.texture;
    const at = this.count++ * 8;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = age;
  }

  /** Ends the strip: drops the points that coincide, and gives each of the others its mitre and its look. */
  end({ halfWidth, endHalfWidth, color, endColor, softness }: StripLook): void {
    const { floats, words } = this.texture;
    const first = this.#first * 8;
    const end = this.count * 8;
    let to = first;
    let lastX = 0;
    let lastY = 0;
    for (let from = first; from < end; from += 8) {
      const x = floats[from];
      const y = floats[from + 1];
      const age = floats[from + 2];
      if (to > first) {
        const wayX = x - floats[to - 8];
        const wayY = y - floats[to - 7];
        const length = Math.sqrt(wayX * wayX + wayY * wayY);
        if (!(length >= SHORTEST)) continue;
        const normalX = -wayY / length;
        const normalY = wayX / length;
        // For the first point, the last normal is zero, and the mitre is this normal.
        const bend = 1 + lastX * normalX + lastY * normalY;
        const stretch = 1 / Math.max(bend, SHARPEST_BEND);
        floats[to - 6] = (lastX + normalX) * stretch;
        floats[to - 5] = (lastY + normalY) * stretch;
        words[to - 1] |= JOINED;
        lastX = normalX;
        lastY = normalY;
      }
      floats[to] = x;
      floats[to + 1] = y;
      floats[to + 2] = lastX;
      floats[to + 3] = lastY;
      floats[to + 4] = halfWidth + (endHalfWidth - halfWidth) * age;
      words[to + 5] = color;
      words[to + 6] = endColor;
      words[to + 7] = (age * 0xffff) | softness;
      to += 8;
    }
    this.count = this.#first = to / 8;
  }
}
