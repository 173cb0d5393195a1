import { TIE_BIAS } from '../cameras/pixel-snap.ts';
import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';
import { UNIT_SHIFT } from '../quads/draw-list.ts';
import { FRAME_TEXELS } from './frames.ts';
import { CUT_OUT, FLAG_BITS, FLIP_X, FLIP_Y, STRAIGHT, TURNS } from './sprite-records.ts';
import { UNITS } from './texture-units.ts';

const vertex = /* wgsl */ `
fn frameTexel(index: i32) -> vec4f { return bitcast<vec4f>(fetch(uSpriteCorners, index)); }

fn spriteCorner(quad: Quad, pose: vec3f, pixels: f32) -> vec2f {
  let record = fetch(uSprites, quad.slot);
  let head = i32(record.x);
  let frame = ((head >> ${FLAG_BITS}) + (quad.piece & ${(1 << UNIT_SHIFT) - 1})) * ${FRAME_TEXELS};
  let index = quad.corner.x + 2 * quad.corner.y;
  let corner = frameTexel(frame + index);
  v.spriteUv = corner.zw;
  if (CLAMPS) { v.spriteRange = frameTexel(frame + 4); }
  v.spriteTint = premultiplied(record.y) * tint();
  v.spriteImage = (quad.piece >> ${UNIT_SHIFT}) * 2 + i32((head & ${STRAIGHT}) != 0);

  let flip = select(vec2f(1.0), vec2f(-1.0), (vec2i(head) & vec2i(${FLIP_X}, ${FLIP_Y})) != vec2i(0));
  let stretch = flip * scaleAt(quad.slot);
  var local = (corner.xy - bitcast<vec2f>(record.zw)) * stretch;
  var position = pose.xy;
  if (PIXEL_ART) {
    let opposite = frameTexel(frame + 3 - index);
    let size = (corner.xy - opposite.xy) * stretch;
    let start = floor(min(local, local - size) * pixels + ${0.5 + TIE_BIAS});
    let sizeInPixels = ceil(abs(size) * pixels - ${TIE_BIAS});
    position = ceil(position * pixels - ${0.5 + TIE_BIAS}) / pixels;
    if ((head & ${CUT_OUT}) == 0) {
      local = (start + step(vec2f(0.0), size) * sizeInPixels) / pixels;
      v.spriteUv += abs(corner.zw - opposite.zw) * ${TIE_BIAS} / max(max(sizeInPixels.x, sizeInPixels.y), 1.0);
    }
  }
  let turn = select(vec2f(1.0, 0.0), vec2f(cos(pose.z), sin(pose.z)), (head & ${TURNS}) != 0 && pose.z != 0.0);
  return position + mat2x2f(turn.x, turn.y, -turn.y, turn.x) * local;
}`;

const sample = (unit: number): string =>
  `color = textureSample(uSpriteImage${unit}, uSpriteSampler${unit}, uv);`;

const fragment = /* wgsl */ `
fn spriteColor() -> vec4f {
  let unit = select(v.spriteImage >> 1, 0, ONE_TEXTURE);
  var uv = v.spriteUv;
  if (CLAMPS) { uv = clamp(uv, v.spriteRange.xy, v.spriteRange.zw); }
  var color = vec4f(0.0);
  ${UNITS.map((unit) => `if (unit == ${unit}) { ${sample(unit)} }`).join('\n  else ')}
  if ((v.spriteImage & 1) == 1) { color = vec4f(color.rgb * color.a, color.a); }
  return color * v.spriteTint;
}`;

/** The WGSL version of `spriteGlsl`, which has the explanations. */
export const spriteWgsl: PipelineWgsl = {
  varyings: [
    'spriteUv: vec2f',
    '@interpolate(flat) spriteTint: vec4f',
    '@interpolate(flat) spriteImage: i32',
    '@interpolate(flat) spriteRange: vec4f',
  ],
  vertex,
  fragment,
};
