import type { PipelineGlsl } from '../pipelines/pipeline.ts';
import { FLAG_BITS, FLIP_X, FLIP_Y, STRAIGHT, TURNS } from './sprite-records.ts';
import { UNITS } from './texture-units.ts';

const vertex = /* glsl */ `
uniform highp usampler2D uSprites, uSpriteCorners;

out vec2 vSpriteUv;
flat out vec4 vSpriteTint;
flat out int vSpriteImage; // twice the texture's unit, plus 1 if it is not premultiplied

vec2 spriteCorner(Quad quad, vec3 pose, float pixels) {
  uvec4 record = texelFetch(uSprites, texelAt(quad.slot), 0);
  int head = int(record.x);
  int index = (head >> ${FLAG_BITS}) * 4 + quad.corner.x + 2 * quad.corner.y;
  vec4 corner = uintBitsToFloat(texelFetch(uSpriteCorners, texelAt(index), 0));
  vSpriteUv = corner.zw;
  vSpriteTint = premultiplied(record.y) * tint();
  vSpriteImage = quad.piece * 2 + int((head & ${STRAIGHT}) != 0);

  vec2 flip = vec2((head & ${FLIP_X}) != 0 ? -1.0 : 1.0, (head & ${FLIP_Y}) != 0 ? -1.0 : 1.0);
  vec2 local = (corner.xy - uintBitsToFloat(record.zw)) * flip * scaleAt(quad.slot);
  // A GPU's cosine of zero may be short of one, which would blur upright pixel art.
  vec2 turn = (head & ${TURNS}) != 0 && pose.z != 0.0 ? vec2(cos(pose.z), sin(pose.z)) : vec2(1.0, 0.0);
  return pose.xy + mat2(turn.x, turn.y, -turn.y, turn.x) * local;
}`;

const fragment = /* glsl */ `
uniform sampler2D ${UNITS.map((unit) => `uSpriteImage${unit}`).join(', ')};

in vec2 vSpriteUv;
flat in vec4 vSpriteTint;
flat in int vSpriteImage;

vec4 spriteColor() {
#ifdef ONE_TEXTURE
  vec4 color = texture(uSpriteImage0, vSpriteUv);
#else
  int unit = vSpriteImage >> 1;
  vec4 color = vec4(0.0);
  ${UNITS.map((unit) => `if (unit == ${unit}) color = texture(uSpriteImage${unit}, vSpriteUv);`).join('\n  else ')}
#endif
  if ((vSpriteImage & 1) == 1) color.rgb *= color.a;
  return color * vSpriteTint;
}`;

/** Draws the records of `SpriteRecords`, with the corners of `Frames`. */
export const spriteGlsl: PipelineGlsl = { vertex, fragment };
