import { NO_COLOR, type Renderable } from '../../../components/index.ts';
import type { ReadonlyColumns } from '../../../src/index.ts';
import { DataTexture } from '../data-texture.ts';

/** What a record holds in place of a polygon's number of sides. */
export const CIRCLE = 0;
export const BOX = 1;

const WORDS = 8;
/** The word that holds the number of quads. */
const PIECES = 7;
const RGB = 0xffffff;

/** GLSL for `shapeAt(slot)`, which reads what `ShapeRecords.write` wrote. */
export const shapeRecordsGlsl = /* glsl */ `
uniform highp usampler2D uShapes;

struct Shape { vec2 size; float sides; float halfStroke; vec4 fill; vec4 stroke; bool turns; int pieces; };

vec4 premultiplied(uint argb) {
  vec4 color = vec4(ivec4((uvec4(argb) >> uvec4(16, 8, 0, 24)) & 255u)) / 255.0;
  return vec4(color.rgb * color.a, color.a);
}

Shape shapeAt(int slot) {
  vec4 form = uintBitsToFloat(texelFetch(uShapes, texelAt(slot * 2), 0));
  uvec4 look = texelFetch(uShapes, texelAt(slot * 2 + 1), 0);
  return Shape(form.xy, form.z, form.w, premultiplied(look.x), premultiplied(look.y), look.z != 0u, int(look.w));
}`;

/** The columns of `Renderable`. */
export type Paint = ReadonlyColumns<typeof Renderable.fields>;

/** Each slot's outline and colours, packed into two texels. */
export class ShapeRecords {
  readonly texture = new DataTexture(4);
  readonly #words = new Uint32Array(WORDS);
  readonly #floats = new Float32Array(this.#words.buffer);

  /** Makes room for `extent` slots. */
  reserve(extent: number): void {
    this.texture.reserve(extent * 2);
  }

  /** How many quads draw `slot`: none if it is invisible, one as a rule, more for a ring. */
  pieces(slot: number): number {
    return this.texture.words[slot * WORDS + PIECES];
  }

  /**
   * Packs one slot, marking it for upload only if it differs. `inner` and `outer` are the distances from the centre
   * to an edge and to a corner; for a box they are half its width and half its height. `turns` is 1 if the shape follows its angle.
   */
  write(slot: number, sides: number, inner: number, outer: number, turns: number, paint: Paint): void {
    const words = this.#words;
    const floats = this.#floats;
    const alpha = Math.round(Math.min(Math.max(paint.alpha[slot], 0), 1) * 255) << 24;
    const filled = paint.fill[slot] !== NO_COLOR;
    const stroked = paint.stroke[slot] !== NO_COLOR && paint.strokeWidth[slot] > 0;
    const halfStroke = stroked ? paint.strokeWidth[slot] / 2 : 0;
    const visible = alpha !== 0 && inner > 0 && outer > 0 && (filled || stroked);
    floats[0] = inner;
    floats[1] = outer;
    floats[2] = sides;
    floats[3] = halfStroke;
    words[4] = filled ? (paint.fill[slot] & RGB) | alpha : 0;
    words[5] = stroked ? (paint.stroke[slot] & RGB) | alpha : 0;
    words[6] = turns;
    words[PIECES] = !visible ? 0 : filled ? 1 : hollowPieces(sides, Math.min(inner, outer) - halfStroke);

    const records = this.texture.words;
    for (let i = 0, at = slot * WORDS; i < WORDS; i++, at++) {
      if (records[at] === words[i]) continue;
      records[at] = words[i];
      this.texture.touch(slot * 2);
    }
  }
}

/** Circles, and polygons with more sides than this, get a ring of this many quads. */
const ROUND_PIECES = 24;
/** A quad costs about as much to set up as this many pixels cost to shade. */
const PIXELS_PER_QUAD = 100;

/** A ring of quads where skipping the hole saves more than the extra quads cost; otherwise one quad. */
function hollowPieces(sides: number, holeRadius: number): number {
  const ring = sides === BOX ? 4 : sides === CIRCLE ? ROUND_PIECES : Math.min(sides, ROUND_PIECES);
  return holeRadius > 0 && Math.PI * holeRadius * holeRadius > ring * PIXELS_PER_QUAD ? ring : 1;
}
