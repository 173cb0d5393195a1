import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';

/** The WGSL version of `wrapGlsl`. */
export const wrapWgsl: Record<'wrapping' | 'plain', PipelineWgsl> = {
  wrapping: {
    varyings: ['inArea: vec2f'],
    vertex: /* wgsl */ `
fn inAreas(lengths: vec2f) -> vec2f {
  return lengths * sign(wrapUniforms.uWrapArea.zw) / max(wrapUniforms.uWrapArea.zw, vec2f(1e-9));
}

fn shortMove(moved: vec2f) -> vec2f { return moved - wrapUniforms.uWrapArea.zw * round(inAreas(moved)); }

fn placeCopy(original: vec2f, copy: vec2f) -> vec2f {
  let area = wrapUniforms.uWrapArea;
  let margin = wrapUniforms.uWrapMargin;
  let point = original + copy * area.zw;
  v.inArea = (point - area.xy + margin) * sign(area.zw) / max(area.zw + 2.0 * margin, vec2f(1e-9));
  return point;
}`,
    fragment: /* wgsl */ `
fn clipped(color: vec4f) -> vec4f { return select(vec4f(0.0), color, all(floor(v.inArea) == vec2f(0.0))); }`,
  },
  plain: {
    varyings: [],
    vertex: /* wgsl */ `
fn shortMove(moved: vec2f) -> vec2f { return moved; }
fn placeCopy(point: vec2f, copy: vec2f) -> vec2f { return point; }`,
    fragment: /* wgsl */ `
fn clipped(color: vec4f) -> vec4f { return color; }`,
  },
};
