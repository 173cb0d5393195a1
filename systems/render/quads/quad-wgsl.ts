import { GpuProgram, ShaderStage } from 'pixi.js';
import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';
import { anchorWgsl, poseWgsl } from '../poses/pose-wgsl.ts';
import { wrapWgsl } from '../wrapping/wrap-wgsl.ts';
import { switchesOf, type Variant } from './variant.ts';
import { containerWgsl, fetchWgsl, OWN_GROUP, wgslBindings } from './wgsl-bindings.ts';

/** The WGSL versions of `paintGlsl` and `drawListGlsl`. */
const recordsWgsl = /* wgsl */ `
fn premultiplied(argb: u32) -> vec4f {
  let color = unpack4x8unorm(argb);
  return vec4f(color.bgr * color.a, color.a);
}

struct Quad { slot: i32, pipeline: i32, piece: i32, corner: vec2i, copy: vec2f }

fn quadOf(vertex: i32) -> Quad {
  let entry = bitcast<vec2i>(fetch(uQuads, i32(batchUniforms.uFirstQuad) + (vertex >> 2)).rg);
  let corner = vec2i(vertex & 1, (vertex >> 1) & 1);
  return Quad(entry.x & 0xffffff, (entry.y >> 20) & 15, entry.y & 0xfffff, corner, vec2f(entry >> vec2u(24)));
}`;

/** The WGSL version of `quadGlProgram`. */
export function quadGpuProgram(
  pipelines: readonly (PipelineWgsl & { name: string })[],
  variant: Variant,
  resources: Record<string, unknown>,
): GpuProgram {
  const { mask, wraps } = variant;
  const switches = switchesOf(variant).map(([name, isOn]) => `const ${name} = ${isOn};`);
  const used = pipelines.filter((_, index) => mask & (1 << index));
  const isMixed = used.length > 1;
  const parts = [wraps ? wrapWgsl.wrapping : wrapWgsl.plain, ...used];
  const byPipeline = (call: string): string =>
    used
      .map((pipeline, i) => {
        const test = i < used.length - 1 ? `if (v.pipeline == ${pipelines.indexOf(pipeline)}) ` : '';
        return `${test}{ result = ${pipeline.name}${call}; }`;
      })
      .join(' else ');

  const varyings = parts.flatMap((part) => part.varyings);
  if (isMixed) varyings.push('@interpolate(flat) pipeline: i32');
  // A quad's pixels are all of one pipeline, so derivatives inside a pipeline's branch are sound.
  const header = /* wgsl */ `diagnostic(off, derivative_uniformity);
${switches.join('\n')}
struct Varyings {
  @builtin(position) position: vec4f,
  ${varyings.map((varying, i) => `@location(${i}) ${varying},`).join('\n  ')}
}
var<private> v: Varyings;`;
  const vertexMain = /* wgsl */ `
@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Varyings {
  let quad = quadOf(i32(vertex));
  ${isMixed ? 'v.pipeline = quad.pipeline;' : ''}
  let pose = ${variant.anchors ? 'anchoredPoseAt' : 'poseAt'}(quad.slot);
  let toClip = globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix;
  let resolution = globalUniforms.uResolution;
  let pixels = min(length(toClip[0].xy * resolution), length(toClip[1].xy * resolution)) / 2.0;
  var result: vec2f;
  ${byPipeline('Corner(quad, pose, pixels)')}
  let point = placeCopy(result, quad.copy);
  v.position = vec4f((toClip * vec3f(point, 1.0)).xy, 0.0, 1.0);
  return v;
}`;
  const fragmentMain = /* wgsl */ `
@fragment fn fragmentMain(varyings: Varyings) -> @location(0) vec4f {
  v = varyings;
  var result: vec4f;
  ${byPipeline('Color()')}
  return clipped(result);
}`;

  const vertex = [
    fetchWgsl,
    recordsWgsl,
    poseWgsl,
    variant.anchors ? anchorWgsl : '',
    ...parts.map((part) => part.vertex),
    vertexMain,
  ].join('\n');
  const fragment = [...parts.map((part) => part.fragment), fragmentMain].join('\n');
  const source = [header, containerWgsl, wgslBindings(resources), vertex, fragment].join('\n');
  const program = GpuProgram.from({
    name: ['bolide', ...used.map(({ name }) => name)].join('-'),
    vertex: { source, entryPoint: 'vertexMain' },
    fragment: { source, entryPoint: 'fragmentMain' },
  });
  // Pixi shows every texture to both stages, and a stage may be limited to 16.
  for (const [binding, name] of Object.keys(resources).entries()) {
    const mention = new RegExp(`\\b${name}\\b`);
    program.gpuLayout[OWN_GROUP][binding].visibility =
      (mention.test(vertex) ? ShaderStage.VERTEX : 0) | (mention.test(fragment) ? ShaderStage.FRAGMENT : 0);
  }
  return program;
}
