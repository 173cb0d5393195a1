import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';
import { FLAG_BITS, FLIP_X, FLIP_Y, STRAIGHT, TURNS } from './sprite-records.ts';
import { UNITS } from './texture-units.ts';

const vertex = /* wgsl */ `
fn spriteCorner(quad: Quad, pose: vec3f, pixels: f32) -> vec2f {
  let record = fetch(uSprites, quad.slot);
  let head = i32(record.x);
  let index = (head >> ${FLAG_BITS}) * 4 + quad.corner.x + 2 * quad.corner.y;
  let corner = bitcast<vec4f>(fetch(uSpriteCorners, index));
  v.spriteUv = corner.zw;
  v.spriteTint = premultiplied(record.y) * tint();
  v.spriteImage = quad.piece * 2 + i32((head & ${STRAIGHT}) != 0);

  let flip = select(vec2f(1.0), vec2f(-1.0), (vec2i(head) & vec2i(${FLIP_X}, ${FLIP_Y})) != vec2i(0));
  let local = (corner.xy - bitcast<vec2f>(record.zw)) * flip * scaleAt(quad.slot);
  let turn = select(vec2f(1.0, 0.0), vec2f(cos(pose.z), sin(pose.z)), (head & ${TURNS}) != 0 && pose.z != 0.0);
  return pose.xy + mat2x2f(turn.x, turn.y, -turn.y, turn.x) * local;
}`;

const sample = (unit: number): string =>
  `color = textureSample(uSpriteImage${unit}, uSpriteSampler${unit}, v.spriteUv);`;

const fragment = /* wgsl */ `
fn spriteColor() -> vec4f {
  let unit = select(v.spriteImage >> 1, 0, ONE_TEXTURE);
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
  ],
  vertex,
  fragment,
};
