import { GlProgram } from 'pixi.js';
import { DataTexture, dataTextureGlsl } from '../data-texture.ts';
import { containerGlsl, HEADER } from '../quads/quad-glsl.ts';
import { wrapGlsl } from '../wrapping/wrap-glsl.ts';
import type { QuadMeshOptions } from './quad-mesh-options.ts';

const library = /* glsl */ `
uvec4 fetch(highp usampler2D records, int index) { return texelFetch(records, texelAt(index), 0); }
vec4 fetchFloats(highp usampler2D records, int index) { return uintBitsToFloat(fetch(records, index)); }`;

const vertexLibrary = /* glsl */ `
struct Corner { vec2 center; vec2 offset; float reach; };

mat3 meshToClip() { return uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix; }
float pixelsPerUnit() { return length(meshToClip()[0].xy * uResolution) / 2.0; }`;

const plainMain = /* glsl */ `
void main() {
  Corner corner = cornerOf(gl_VertexID >> 2, vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1));
  gl_Position = vec4((meshToClip() * vec3(corner.center + corner.offset, 1.0)).xy, 0.0, 1.0);
}`;

// Each quad is drawn four times: in the area, then across the nearest edge on x, on y and on both, if it reaches them.
const wrappingMain = /* glsl */ `
uniform vec4 uToLayer, uFromLayer; // 2 by 2 matrices
uniform vec4 uPlace; // the mesh's origin on its layer, and its larger scale

void main() {
  Corner corner = cornerOf(gl_VertexID >> 4, vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1));
  vec2 center = mat2(uToLayer.xy, uToLayer.zw) * corner.center + uPlace.xy;
  vec2 laps = floor(inAreas(center - uWrapArea.xy));
  vec2 fromMiddle = center - uWrapArea.xy - uWrapArea.zw * (laps + 0.5);
  vec2 crosses = step(uWrapArea.zw / 2.0, abs(fromMiddle) + corner.reach * uPlace.z + uWrapMargin) * sign(uWrapArea.zw);
  vec2 isCopy = vec2((gl_VertexID >> 2) & 1, (gl_VertexID >> 3) & 1);
  vec2 copy = isCopy * (1.0 - 2.0 * step(0.0, fromMiddle)) - laps;
  placeCopy(center + mat2(uToLayer.xy, uToLayer.zw) * corner.offset, copy);
  vec2 point = corner.center + mat2(uFromLayer.xy, uFromLayer.zw) * (copy * uWrapArea.zw) + corner.offset;
  gl_Position = vec4(all(lessThanEqual(isCopy, crosses)) ? (meshToClip() * vec3(point, 1.0)).xy : vec2(2.0), 0.0, 1.0);
}`;

const fragmentMain = /* glsl */ `
out vec4 finalColor;
void main() { finalColor = clipped(colorOf() * tint()); }`;

/** The WebGL program for a `QuadMesh`. Meshes with the same options share it. */
export function quadMeshGlProgram(options: QuadMeshOptions, wraps: boolean): GlProgram {
  const { glsl, varyings = {}, uniforms = {}, textures = {} } = options;
  const wrap = wraps ? wrapGlsl.wrapping : wrapGlsl.plain;
  const shared = (direction: 'in' | 'out'): string[] => [
    HEADER,
    dataTextureGlsl,
    containerGlsl,
    library,
    ...Object.entries(varyings).map(([name, type]) => `${type.replace(/\w+$/, `${direction} $&`)} ${name};`),
    ...Object.entries(uniforms).map(
      ([name, value]) => `uniform ${typeof value === 'number' ? 'float' : `vec${value.length}`} ${name};`,
    ),
    ...Object.entries(textures).map(
      ([name, texture]) => `uniform ${texture instanceof DataTexture ? 'highp u' : ''}sampler2D ${name};`,
    ),
  ];
  return GlProgram.from({
    name: 'bolide-quad-mesh',
    vertex: [
      ...shared('out'),
      vertexLibrary,
      wrap.vertex,
      glsl.vertex,
      wraps ? wrappingMain : plainMain,
    ].join('\n'),
    fragment: [...shared('in'), wrap.fragment, glsl.fragment, fragmentMain].join('\n'),
  });
}
