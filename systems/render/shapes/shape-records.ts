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
    const alpha = (Math.min(Math.max(paint.alpha[slot], 0), 1) * 255 + 0.5) << 24;
    const width = paint.strokeWidth[slot];
    const fill = paint.fill[slot] === NO_COLOR ? 0 : (paint.fill[slot] & RGB) | alpha;
    const stroke = paint.stroke[slot] === NO_COLOR || !(width > 0) ? 0 : (paint.stroke[slot] & RGB) | alpha;
    const halfStroke = stroke === 0 ? 0 : width / 2;

    const { words, floats } = this.texture;
    const at = slot * WORDS;
    const sameSize = floats[at] === Math.fround(inner) && floats[at + 1] === outer;
    const sameForm = sameSize && floats[at + 2] === sides && floats[at + 3] === halfStroke;
    if (sameForm && (words[at + 4] | 0) === fill && (words[at + 5] | 0) === stroke && words[at + 6] === turns)
      return;

    floats[at] = inner;
    floats[at + 1] = outer;
    floats[at + 2] = sides;
    floats[at + 3] = halfStroke;
    words[at + 4] = fill;
    words[at + 5] = stroke;
    words[at + 6] = turns;
    const isVisible = alpha !== 0 && inner > 0 && outer > 0 && (fill | stroke) !== 0;
    const holeRadius = fill === 0 ? Math.min(inner, outer) - halfStroke : 0;
    words[at + PIECES] = isVisible ? countPieces(sides, holeRadius) : 0;
    this.texture.touch(slot * 2);
  }
}

/** Circles, and polygons with more sides than this, get a ring of this many quads. */
const ROUND_PIECES = 24;
/** A quad costs about as much to set up as this many pixels cost to shade. */
const PIXELS_PER_QUAD = 100;

/** A ring of quads where skipping the hole saves more than the extra quads cost; otherwise one quad. */
function countPieces(sides: number, holeRadius: number): number {
  const ring = sides === BOX ? 4 : sides === CIRCLE ? ROUND_PIECES : Math.min(sides, ROUND_PIECES);
  return holeRadius > 0 && Math.PI * holeRadius * holeRadius > ring * PIXELS_PER_QUAD ? ring : 1;
}
