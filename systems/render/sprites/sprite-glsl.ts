import { TIE_BIAS } from '../cameras/pixel-snap.ts';
import type { PipelineGlsl } from '../pipelines/pipeline.ts';
import { UNIT_SHIFT } from '../quads/draw-list.ts';
import { FRAME_TEXELS } from './frames.ts';
import { CUT_OUT, FLAG_BITS, FLIP_X, FLIP_Y, STRAIGHT, TURNS } from './sprite-records.ts';
import { UNITS } from './texture-units.ts';

const vertex = /* glsl */ `
uniform highp usampler2D uSprites, uSpriteCorners;

out vec2 vSpriteUv;
flat out vec4 vSpriteTint;
flat out int vSpriteImage; // twice the texture's unit, plus 1 if it is not premultiplied
#ifdef CLAMPS
flat out vec4 vSpriteRange; // the least u and v to sample, and the most
#endif

vec4 frameTexel(int index) { return uintBitsToFloat(texelFetch(uSpriteCorners, texelAt(index), 0)); }

vec2 spriteCorner(Quad quad, vec3 pose, float pixels) {
  uvec4 record = texelFetch(uSprites, texelAt(quad.slot), 0);
  int head = int(record.x);
  int frame = ((head >> ${FLAG_BITS}) + (quad.piece & ${(1 << UNIT_SHIFT) - 1})) * ${FRAME_TEXELS};
  int index = quad.corner.x + 2 * quad.corner.y;
  vec4 corner = frameTexel(frame + index);
  vSpriteUv = corner.zw;
#ifdef CLAMPS
  vSpriteRange = frameTexel(frame + 4);
#endif
  vSpriteTint = premultiplied(record.y) * tint();
  vSpriteImage = (quad.piece >> ${UNIT_SHIFT}) * 2 + int((head & ${STRAIGHT}) != 0);

  vec2 flip = vec2((head & ${FLIP_X}) != 0 ? -1.0 : 1.0, (head & ${FLIP_Y}) != 0 ? -1.0 : 1.0);
  vec2 stretch = flip * scaleAt(quad.slot);
  vec2 local = (corner.xy - uintBitsToFloat(record.zw)) * stretch;
#ifdef PIXEL_ART
  // Position, offset and size are rounded apart, so a sprite keeps its pattern of pixels as it moves. The first two
  // break ties in opposite ways, to keep a whole sum. The size rounds up, so that tiles leave no gap.
  vec4 opposite = frameTexel(frame + 3 - index);
  vec2 size = (corner.xy - opposite.xy) * stretch;
  vec2 start = floor(min(local, local - size) * pixels + ${0.5 + TIE_BIAS});
  vec2 sizeInPixels = ceil(abs(size) * pixels - ${TIE_BIAS});
  // The quads of a cutout are not rectangles, so only their position is rounded.
  if ((head & ${CUT_OUT}) == 0) local = (start + step(0.0, size) * sizeInPixels) / pixels;
  pose.xy = ceil(pose.xy * pixels - ${0.5 + TIE_BIAS}) / pixels;
  // A pixel's centre on the line between two texels must always get the same one.
  vec2 span = abs(corner.zw - opposite.zw);
  if ((head & ${CUT_OUT}) == 0) vSpriteUv += span * ${TIE_BIAS} / max(max(sizeInPixels.x, sizeInPixels.y), 1.0);
#endif
  // A GPU's cosine of zero may be short of one, which would blur upright pixel art.
  vec2 turn = (head & ${TURNS}) != 0 && pose.z != 0.0 ? vec2(cos(pose.z), sin(pose.z)) : vec2(1.0, 0.0);
  return pose.xy + mat2(turn.x, turn.y, -turn.y, turn.x) * local;
}`;

const fragment = /* glsl */ `
uniform sampler2D ${UNITS.map((unit) => `uSpriteImage${unit}`).join(', ')};

in vec2 vSpriteUv;
flat in vec4 vSpriteTint;
flat in int vSpriteImage;
#ifdef CLAMPS
flat in vec4 vSpriteRange;
#endif

vec4 spriteColor() {
#ifdef CLAMPS
  vec2 uv = clamp(vSpriteUv, vSpriteRange.xy, vSpriteRange.zw);
#else
  vec2 uv = vSpriteUv;
#endif
#ifdef ONE_TEXTURE
  vec4 color = texture(uSpriteImage0, uv);
#else
  int unit = vSpriteImage >> 1;
  vec4 color = vec4(0.0);
  ${UNITS.map((unit) => `if (unit == ${unit}) color = texture(uSpriteImage${unit}, uv);`).join('\n  else ')}
#endif
  if ((vSpriteImage & 1) == 1) color.rgb *= color.a;
  return color * vSpriteTint;
}`;

/** Draws the records of `SpriteRecords`, with the corners of `Frames`. */
export const spriteGlsl: PipelineGlsl = { vertex, fragment };
