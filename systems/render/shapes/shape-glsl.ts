import type { PipelineGlsl } from '../pipelines/pipeline.ts';
import { BOX, CIRCLE, shapeRecordsGlsl } from './shape-records.ts';

// Both shaders work in the shape's own frame, turned so that +x points at the middle of an edge.
// The vertex shader hands lengths over in screen pixels, which leaves little to do for each pixel.
// With SCALES they work in the entity's frame, which is the one stretched, in pixels along its less stretched axis.

const vertex = /* glsl */ `
${shapeRecordsGlsl}

out vec2 vPoint;
flat out vec4 vEdges; // cosine and sine of the angle between edges, distance to the first, how much further the second is
flat out vec4 vForm; // sides, half the stroke's width, the most of a pixel that the shape can cover, the edge's steepness
flat out vec4 vFill, vStroke;
#ifdef SCALES
flat out vec2 vSqueeze; // along each axis, the length of one screen pixel
#endif

// A GPU's cosine of zero may be short of one, which would part boxes that touch.
vec2 direction(float angle) { return angle == 0.0 ? vec2(1.0, 0.0) : vec2(cos(angle), sin(angle)); }

vec2 turned(vec2 point, vec2 turn) { return mat2(turn.x, turn.y, -turn.y, turn.x) * point; }

// A corner of the smallest rectangle round the shape, once its edges are pushed out by margin.
vec2 coverCorner(Shape shape, ivec2 corner, float wedge, float margin) {
  vec2 side = vec2(corner * 2 - 1);
  if (shape.sides <= ${BOX}.0) return side * (shape.size + margin);
  vec2 axes = vec2(corner.x == 1 ? 0.0 : TAU / 2.0, TAU / 4.0);
  vec2 toNearestCorner = axes - wedge * (floor(axes / wedge) + 0.5);
  return side * cos(toNearestCorner) * shape.size.y * (1.0 + margin / shape.size.x);
}

// A corner of one quad of a ring along the outline. Neighbours compute the same corners, so there is no seam.
vec2 ringCorner(Shape shape, Quad quad, float margin) {
  int spoke = quad.piece + quad.corner.x;
  if (spoke == shape.pieces) spoke = 0;
  bool outside = quad.corner.y == 1;
  float offset = outside ? margin : -margin;
  if (shape.sides == ${BOX}.0) {
    return max(shape.size + offset, 0.0) * vec2(spoke == 0 || spoke == 3 ? 1 : -1, spoke < 2 ? 1 : -1);
  }
  float wedge = TAU / float(shape.pieces);
  bool followsEdges = shape.sides == float(shape.pieces);
  float radius = (outside && !followsEdges ? shape.size.y : shape.size.x) + offset;
  if (outside || followsEdges) radius /= cos(wedge / 2.0);
  return max(radius, 0.0) * direction(shortWay(wedge * (float(spoke) + 0.5)));
}

vec2 shapeCorner(Quad quad, vec3 pose, float pixels) {
  Shape shape = shapeAt(quad.slot);
#ifdef SCALES
  vec2 scale = scaleAt(quad.slot);
  vec2 stretch = stretchOf(scale);
  float least = min(stretch.x, stretch.y);
  pixels *= least;
  vSqueeze = least / stretch;
#endif
  bool polygon = shape.sides > ${BOX}.0;
  float wedge = TAU / (polygon ? shape.sides : 4.0);
  float angle = shape.turns ? pose.z : 0.0;
  vFill = shape.fill * tint();
  vStroke = shape.stroke * tint();
  // Edges fade over one pixel, half of it outside the outline. Two that meet would let the background through, so a
  // box that may be part of a wall covers all of each pixel whose centre it holds. Unless it is opaque, only those.
  bool isBrick = shape.sides == ${BOX}.0 && shape.halfStroke == 0.0 && min(shape.size.x, shape.size.y) * pixels >= 1.0
    && abs(scaleAt(quad.slot)) == vec2(1.0) && abs(fract(angle * 4.0 / TAU + 0.5) - 0.5) < 1e-4
    && (vFill.a == 1.0 || (uWorldTransformMatrix * uTransformMatrix)[0].y == 0.0);
  float margin = isBrick && vFill.a < 1.0 ? 0.0 : shape.halfStroke + 0.5 / pixels;
  vec2 point = shape.pieces == 1 ? coverCorner(shape, quad.corner, wedge, margin) : ringCorner(shape, quad, margin);

  // Taken from the radii, since a GPU's sine is too rough for many sides.
  float halfCosine = shape.size.x / shape.size.y;
  float cosine = polygon ? 2.0 * halfCosine * halfCosine - 1.0 : 0.0;
  vec2 size = shape.size * pixels;
  float halfStroke = shape.halfStroke * pixels;
  vec2 spans = size + halfStroke;
#ifdef SCALES
  if (shape.sides == ${BOX}.0) spans *= stretch / least;
  if (polygon) point = turned(point, vec2(halfCosine, sqrt(1.0 - halfCosine * halfCosine)));
  vec2 offset = turned(point * scale, direction(angle));
#else
  vec2 offset = turned(point, direction(angle + (polygon ? wedge / 2.0 : 0.0)));
#endif
  vPoint = point * pixels;
  vEdges = vec4(cosine, sqrt(1.0 - cosine * cosine), size.x, polygon ? 0.0 : size.y - size.x);
  vForm = vec4(shape.sides, halfStroke, min(1.0, 2.0 * min(spans.x, spans.y)), isBrick ? 2.0 : 1.0);
  return pose.xy + offset;
}`;

const fragment = /* glsl */ `
in vec2 vPoint;
flat in vec4 vEdges;
flat in vec4 vForm;
flat in vec4 vFill, vStroke;

#ifdef SCALES
flat in vec2 vSqueeze;

// Screen pixels from the point to the stroke's outer and inner sides, along an edge that is reach from the centre.
vec2 depthsBehind(vec2 normal, float reach) {
  float depth = reach - dot(normal, vec2(vPoint.x, abs(vPoint.y)));
  return (depth + vec2(vForm.y, -vForm.y)) / length(normal * vSqueeze);
}

vec2 shapeDepths() {
  if (vForm.x == ${CIRCLE}.0) return depthsBehind(normalize(vec2(vPoint.x, abs(vPoint.y) + 1e-6)), vEdges.z);
  if (vForm.x == ${BOX}.0) {
    vec2 across = depthsBehind(vec2(vPoint.x < 0.0 ? -1.0 : 1.0, 0.0), vEdges.z);
    return min(across, depthsBehind(vec2(0.0, 1.0), vEdges.z + vEdges.w));
  }
  vec2 normal = sqrt(0.5 + vec2(0.5, -0.5) * vEdges.x);
  vec2 depths = depthsBehind(normal, vEdges.z);
  for (float sides = 3.0; sides <= vForm.x; sides += 2.0) {
    normal = mat2(vEdges.x, vEdges.y, -vEdges.y, vEdges.x) * normal;
    depths = min(depths, depthsBehind(normal, vEdges.z));
  }
  return depths;
}
#else
// How far the point lies along the normal of its nearest edge, which gives strokes mitred corners. One half of the
// shape mirrors the other, and evenly spaced normals obey next = 2 cos(wedge) this - last: no trigonometry is needed.
float alongNearestNormal() {
  float factor = 2.0 * vEdges.x;
  float even = vPoint.x;
  float odd = vPoint.x * vEdges.x + abs(vPoint.y) * vEdges.y;
  float nearest = max(even, odd - vEdges.w);
  even = factor * odd - even;
  odd = factor * even - odd;
  nearest = max(nearest, max(even, odd));
  even = factor * odd - even;
  nearest = max(nearest, even);
  for (float sides = 10.0; sides <= vForm.x; sides += 4.0) {
    odd = factor * even - odd;
    even = factor * odd - even;
    nearest = max(nearest, max(even, odd));
  }
  return nearest;
}

vec2 shapeDepths() {
  return vEdges.z - mix(alongNearestNormal(), length(vPoint), vForm.x == ${CIRCLE}.0) + vec2(vForm.y, -vForm.y);
}
#endif

vec4 shapeColor() {
  // The shares of this pixel that are covered, and filled.
  vec2 shares = clamp((0.5 + shapeDepths()) * vForm.w, 0.0, vForm.z);
  return vFill * shares.y + vStroke * (shares.x - shares.y);
}`;

/** Shades polygons, circles and boxes by distance to their outline, which makes edges smooth without multisampling. */
export const shapeGlsl: PipelineGlsl = { vertex, fragment };
