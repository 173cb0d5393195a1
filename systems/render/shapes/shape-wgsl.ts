import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';
import { BOX, CIRCLE } from './shape-records.ts';

const vertex = /* wgsl */ `
struct Shape { size: vec2f, sides: f32, halfStroke: f32, fill: vec4f, stroke: vec4f, turns: bool, pieces: i32 }

fn shapeAt(slot: i32) -> Shape {
  let form = bitcast<vec4f>(fetch(uShapes, slot * 2));
  let look = fetch(uShapes, slot * 2 + 1);
  return Shape(form.xy, form.z, form.w, premultiplied(look.x), premultiplied(look.y), look.z != 0u, i32(look.w));
}

fn direction(angle: f32) -> vec2f { return select(vec2f(cos(angle), sin(angle)), vec2f(1.0, 0.0), angle == 0.0); }

fn turned(point: vec2f, turn: vec2f) -> vec2f { return mat2x2f(turn.x, turn.y, -turn.y, turn.x) * point; }

fn coverCorner(shape: Shape, corner: vec2i, wedge: f32, margin: f32) -> vec2f {
  let side = vec2f(corner * 2 - 1);
  if (shape.sides <= ${BOX}) { return side * (shape.size + margin); }
  let axes = vec2f(select(TAU / 2.0, 0.0, corner.x == 1), TAU / 4.0);
  let toNearestCorner = axes - wedge * (floor(axes / wedge) + 0.5);
  return side * cos(toNearestCorner) * shape.size.y * (1.0 + margin / shape.size.x);
}

fn ringCorner(shape: Shape, quad: Quad, margin: f32) -> vec2f {
  let spoke = (quad.piece + quad.corner.x) % shape.pieces;
  let outside = quad.corner.y == 1;
  let offset = select(-margin, margin, outside);
  if (shape.sides == ${BOX}) {
    let side = select(vec2f(-1.0), vec2f(1.0), vec2(spoke == 0 || spoke == 3, spoke < 2));
    return max(shape.size + offset, vec2f(0.0)) * side;
  }
  let wedge = TAU / f32(shape.pieces);
  let followsEdges = shape.sides == f32(shape.pieces);
  var radius = select(shape.size.x, shape.size.y, outside && !followsEdges) + offset;
  if (outside || followsEdges) { radius /= cos(wedge / 2.0); }
  return max(radius, 0.0) * direction(shortWay(wedge * (f32(spoke) + 0.5)));
}

fn shapeCorner(quad: Quad, pose: vec3f, unscaledPixels: f32) -> vec2f {
  let shape = shapeAt(quad.slot);
  let scale = scaleAt(quad.slot);
  let stretch = stretchOf(scale);
  let least = min(stretch.x, stretch.y);
  let pixels = unscaledPixels * least;
  let polygon = shape.sides > ${BOX};
  let wedge = TAU / select(4.0, shape.sides, polygon);
  let angle = select(0.0, pose.z, shape.turns);
  v.fill = shape.fill * tint();
  v.stroke = shape.stroke * tint();
  let isBrick = shape.sides == ${BOX} && shape.halfStroke == 0.0 && min(shape.size.x, shape.size.y) * pixels >= 1.0
    && all(stretch == vec2f(1.0)) && abs(fract(angle * 4.0 / TAU + 0.5) - 0.5) < 1e-4
    && (v.fill.a == 1.0 || (globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix)[0].y == 0.0);
  let margin = select(shape.halfStroke + 0.5 / pixels, 0.0, isBrick && v.fill.a < 1.0);
  var point: vec2f;
  if (shape.pieces == 1) { point = coverCorner(shape, quad.corner, wedge, margin); }
  else { point = ringCorner(shape, quad, margin); }

  let halfCosine = shape.size.x / shape.size.y;
  let cosine = select(0.0, 2.0 * halfCosine * halfCosine - 1.0, polygon);
  let size = shape.size * pixels;
  let halfStroke = shape.halfStroke * pixels;
  let spans = (size + halfStroke) * select(vec2f(1.0), stretch / least, shape.sides == ${BOX});
  v.edges = vec4f(cosine, sqrt(1.0 - cosine * cosine), size.x, select(size.y - size.x, 0.0, polygon));
  v.form = vec4f(shape.sides, halfStroke, min(1.0, 2.0 * min(spans.x, spans.y)), select(1.0, 2.0, isBrick));
  if (!SCALES) {
    v.point = vec4f(point * pixels, 1.0, 1.0);
    return pose.xy + turned(point, direction(angle + select(0.0, wedge / 2.0, polygon)));
  }
  if (polygon) { point = turned(point, vec2f(halfCosine, sqrt(1.0 - halfCosine * halfCosine))); }
  v.point = vec4f(point * pixels, least / stretch);
  return pose.xy + turned(point * scale, direction(angle));
}`;

const fragment = /* wgsl */ `
fn alongNearestNormal() -> f32 {
  let factor = 2.0 * v.edges.x;
  var even = v.point.x;
  var odd = v.point.x * v.edges.x + abs(v.point.y) * v.edges.y;
  var nearest = max(even, odd - v.edges.w);
  even = factor * odd - even;
  odd = factor * even - odd;
  nearest = max(nearest, max(even, odd));
  even = factor * odd - even;
  nearest = max(nearest, even);
  for (var sides = 10.0; sides <= v.form.x; sides += 4.0) {
    odd = factor * even - odd;
    even = factor * odd - even;
    nearest = max(nearest, max(even, odd));
  }
  return nearest;
}

fn depthsBehind(normal: vec2f, reach: f32) -> vec2f {
  let depth = reach - dot(normal, vec2f(v.point.x, abs(v.point.y)));
  return (depth + vec2f(v.form.y, -v.form.y)) / length(normal * v.point.zw);
}

fn shapeDepths() -> vec2f {
  if (!SCALES) {
    let along = select(alongNearestNormal(), length(v.point.xy), v.form.x == ${CIRCLE});
    return v.edges.z - along + vec2f(v.form.y, -v.form.y);
  }
  if (v.form.x == ${CIRCLE}) { return depthsBehind(normalize(vec2f(v.point.x, abs(v.point.y) + 1e-6)), v.edges.z); }
  if (v.form.x == ${BOX}) {
    let across = depthsBehind(vec2f(select(1.0, -1.0, v.point.x < 0.0), 0.0), v.edges.z);
    return min(across, depthsBehind(vec2f(0.0, 1.0), v.edges.z + v.edges.w));
  }
  var normal = sqrt(0.5 + vec2f(0.5, -0.5) * v.edges.x);
  var depths = depthsBehind(normal, v.edges.z);
  for (var sides = 3.0; sides <= v.form.x; sides += 2.0) {
    normal = mat2x2f(v.edges.x, v.edges.y, -v.edges.y, v.edges.x) * normal;
    depths = min(depths, depthsBehind(normal, v.edges.z));
  }
  return depths;
}

fn shapeColor() -> vec4f {
  let shares = clamp((0.5 + shapeDepths()) * v.form.w, vec2f(0.0), vec2f(v.form.z));
  return v.fill * shares.y + v.stroke * (shares.x - shares.y);
}`;

/** The WGSL version of `shapeGlsl`, which has the explanations. `point` holds both `vPoint` and `vSqueeze`. */
export const shapeWgsl: PipelineWgsl = {
  varyings: [
    'point: vec4f',
    '@interpolate(flat) edges: vec4f',
    '@interpolate(flat) form: vec4f',
    '@interpolate(flat) fill: vec4f',
    '@interpolate(flat) stroke: vec4f',
  ],
  vertex,
  fragment,
};
