import type { KindGlsl } from '../kinds/kind.ts';
import { BOX, CIRCLE, shapeRecordsGlsl } from './shape-records.ts';

// Both shaders work in the shape's own frame, turned so that +x points at the middle of an edge.
// The vertex shader hands lengths over in screen pixels, which leaves little to do for each pixel.

const vertex = /* glsl */ `
${shapeRecordsGlsl}

out vec2 vPoint;
flat out vec4 vEdges; // cosine and sine of the angle between edges, distance to the first, how much further the second is
flat out vec3 vForm; // sides, half the stroke's width, the most of a pixel that the shape can cover
flat out vec4 vFill, vStroke;

vec2 direction(float angle) { return vec2(cos(angle), sin(angle)); }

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
  bool polygon = shape.sides > ${BOX}.0;
  float wedge = TAU / (polygon ? shape.sides : 4.0);
  // Edges fade over one pixel, half of it outside the outline.
  float margin = shape.halfStroke + 0.5 / pixels;
  vec2 point = shape.pieces == 1 ? coverCorner(shape, quad.corner, wedge, margin) : ringCorner(shape, quad, margin);
  vec2 turn = direction((shape.turns ? pose.z : 0.0) + (polygon ? wedge / 2.0 : 0.0));

  // Taken from the radii, since a GPU's sine is too rough for many sides.
  float halfCosine = shape.size.x / shape.size.y;
  float cosine = polygon ? 2.0 * halfCosine * halfCosine - 1.0 : 0.0;
  vec2 size = shape.size * pixels;
  float halfStroke = shape.halfStroke * pixels;
  vPoint = point * pixels;
  vEdges = vec4(cosine, sqrt(1.0 - cosine * cosine), size.x, polygon ? 0.0 : size.y - size.x);
  vForm = vec3(shape.sides, halfStroke, min(1.0, 2.0 * (min(size.x, size.y) + halfStroke)));
  vFill = shape.fill * tint();
  vStroke = shape.stroke * tint();
  return pose.xy + mat2(turn.x, turn.y, -turn.y, turn.x) * point;
}`;

const fragment = /* glsl */ `
in vec2 vPoint;
flat in vec4 vEdges;
flat in vec3 vForm;
flat in vec4 vFill, vStroke;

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

vec4 shapeColor() {
  float depth = 0.5 + vEdges.z - mix(alongNearestNormal(), length(vPoint), vForm.x == ${CIRCLE}.0);
  // Shares of this pixel.
  float covered = clamp(depth + vForm.y, 0.0, vForm.z);
  float filled = clamp(depth - vForm.y, 0.0, vForm.z);
  return vFill * filled + vStroke * (covered - filled);
}`;

/** Shades polygons, circles and boxes by distance to their outline, which makes edges smooth without multisampling. */
export const shapeGlsl: KindGlsl = { vertex, fragment };
