import { DataTexture } from '../data-texture.ts';
import { type Paint, packColor } from '../pipelines/paint.ts';

/** What a record holds in place of a polygon's number of sides. */
export const CIRCLE = 0;
export const BOX = 1;

const WORDS = 8;
/** The word that holds the number of quads. */
const PIECES = 7;

/** GLSL for `shapeAt(slot)`, which reads what `ShapeRecords.write` wrote. */
export const shapeRecordsGlsl = /* glsl */ `
uniform highp usampler2D uShapes;

struct Shape { vec2 size; float sides; float halfStroke; vec4 fill; vec4 stroke; bool turns; int pieces; };

Shape shapeAt(int slot) {
  vec4 form = uintBitsToFloat(texelFetch(uShapes, texelAt(slot * 2), 0));
  uvec4 look = texelFetch(uShapes, texelAt(slot * 2 + 1), 0);
  return Shape(form.xy, form.z, form.w, premultiplied(look.x), premultiplied(look.y), look.z != 0u, int(look.w));
}`;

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

  /** How far `slot` reaches from its centre, with its stroke's mitres and its soft edge. */
  radius(slot: number): number {
    const { floats } = this.texture;
    const at = slot * WORDS;
    const outer = floats[at + 1];
    const corner = floats[at + 2] === BOX ? Math.sqrt(floats[at] ** 2 + outer ** 2) : outer;
    // The longest mitre, a triangle's, is twice the margin.
    return corner + 2 * (floats[at + 3] + 0.5);
  }

  /**
   * Packs one slot, marking it for upload only if it differs. `inner` and `outer` are the distances from the centre
   * to an edge and to a corner; for a box they are half its width and half its height. `turns` is 1 if the shape follows its angle.
   */
  write(slot: number, sides: number, inner: number, outer: number, turns: number, paint: Paint): void {
    const width = paint.strokeWidth[slot];
    const fill = packColor(paint.fill[slot], paint.alpha[slot]);
    const stroke = width > 0 ? packColor(paint.stroke[slot], paint.alpha[slot]) : 0;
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
    const isVisible = inner > 0 && outer > 0 && (fill | stroke) !== 0;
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
