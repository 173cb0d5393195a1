import { GlProgram } from 'pixi.js';
import { dataTextureGlsl } from '../data-texture.ts';
import { paintGlsl } from '../pipelines/paint.ts';
import type { Pipeline } from '../pipelines/pipeline.ts';
import { anchorGlsl, poseGlsl } from '../poses/pose-glsl.ts';
import { wrapGlsl } from '../wrapping/wrap-glsl.ts';
import { switchesOf, type Variant } from './variant.ts';

/** How every shader begins. */
export const HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;';

/** Pixi sets these uniforms for every mesh, so a container's transform, tint and alpha apply as usual. */
export const containerGlsl = /* glsl */ `
uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;
uniform vec4 uWorldColorAlpha, uColor;
uniform vec2 uResolution;

vec4 tint() { return uWorldColorAlpha * uColor; }`;

/** GLSL for `currentQuad()`: what the vertex being shaded belongs to. It reads the words that `DrawList` wrote. */
const drawListGlsl = /* glsl */ `
uniform highp usampler2D uQuads;
uniform float uFirstQuad;

struct Quad { int slot; int pipeline; int piece; ivec2 corner; vec2 copy; };

Quad currentQuad() {
  ivec2 entry = ivec2(texelFetch(uQuads, texelAt(int(uFirstQuad) + (gl_VertexID >> 2)), 0).rg);
  ivec2 corner = ivec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  return Quad(entry.x & 0xffffff, (entry.y >> 20) & 15, entry.y & 0xfffff, corner, vec2(entry >> 24));
}`;

/** The WebGL program for a batch, put together from those of its pipelines. */
export function quadGlProgram(pipelines: readonly Pipeline[], variant: Variant): GlProgram {
  const { mask, wraps } = variant;
  const header = [HEADER, ...switchesOf(variant).map(([name, isOn]) => (isOn ? `#define ${name}` : ''))].join(
    '\n',
  );
  const used = pipelines.filter((_, index) => mask & (1 << index));
  const isMixed = used.length > 1;
  const wrap = wraps ? wrapGlsl.wrapping : wrapGlsl.plain;
  const byPipeline = (call: string): string =>
    used
      .map(
        (pipeline, i) =>
          (i < used.length - 1 ? `vPipeline == ${pipelines.indexOf(pipeline)} ? ` : '') +
          pipeline.name +
          call,
      )
      .join(' : ');

  const vertexMain = /* glsl */ `
${isMixed ? 'flat out int vPipeline;' : ''}
void main() {
  Quad quad = currentQuad();
  ${isMixed ? 'vPipeline = quad.pipeline;' : ''}
  vec3 pose = ${variant.anchors ? 'anchoredPoseAt' : 'poseAt'}(quad.slot);
  mat3 toClip = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix;
  float pixels = min(length(toClip[0].xy * uResolution), length(toClip[1].xy * uResolution)) / 2.0;
  vec2 point = placeCopy(${byPipeline('Corner(quad, pose, pixels)')}, quad.copy);
  gl_Position = vec4((toClip * vec3(point, 1.0)).xy, 0.0, 1.0);
}`;
  const fragmentMain = /* glsl */ `
${isMixed ? 'flat in int vPipeline;' : ''}
out vec4 finalColor;
void main() { finalColor = clipped(${byPipeline('Color()')}); }`;

  const shared = [dataTextureGlsl, containerGlsl, paintGlsl, drawListGlsl, wrap.vertex, poseGlsl];
  if (variant.anchors) shared.push(anchorGlsl);
  return GlProgram.from({
    name: ['bolide', ...used.map(({ name }) => name)].join('-'),
    vertex: [header, ...shared, ...used.map(({ glsl }) => glsl.vertex), vertexMain].join('\n'),
    fragment: [header, wrap.fragment, ...used.map(({ glsl }) => glsl.fragment), fragmentMain].join('\n'),
  });
}
