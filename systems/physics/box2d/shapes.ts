import type { Vector } from '../../../src/index.ts';
import type { Geometry, ShapeDefinition } from '../engine/engine.ts';
import { createChain } from './chains.ts';
import { setFilter } from './filter.ts';
import type { Box2D } from './load.ts';
import { type Scratch, setVector, take } from './values.ts';
import type { b2BodyId, b2Polygon, b2ShapeId } from './vendor/box2d.js';

function attach(b2: Box2D, scratch: Scratch, body: b2BodyId, geometry: Geometry): b2ShapeId[] {
  const { definition } = scratch.shape;
  switch (geometry.kind) {
    case 'circle':
      setVector(scratch.circle.center, geometry.center.x, geometry.center.y);
      scratch.circle.definition.radius = geometry.radius;
      return [b2.b2CreateCircleShape(body, definition, scratch.circle.definition)];
    case 'polygon':
      return [b2.b2CreatePolygonShape(body, definition, fillPolygon(scratch, geometry.corners))];
    // Only a sensor comes here: Box2D's chains cannot be sensors, and loose segments can.
    case 'chain':
      return geometry.points.slice(geometry.loop ? 0 : 1).map((to, index) =>
        take(new b2.b2Segment(), (segment) => {
          const { points, loop } = geometry;
          const from = points[loop ? (index + points.length - 1) % points.length : index];
          setVector(segment.point1, from.x, from.y);
          setVector(segment.point2, to.x, to.y);
          return b2.b2CreateSegmentShape(body, definition, segment);
        }),
      );
  }
}

/** Fills the polygon in directly: b2ComputeHull would weld corners within 2 cm and drop flat ones. */
function fillPolygon({ polygon, vector }: Scratch, corners: readonly Vector[]): b2Polygon {
  polygon.count = corners.length;
  const middle = { x: 0, y: 0 };
  corners.forEach(({ x, y }, index) => {
    const next = corners[(index + 1) % corners.length];
    const edgeX = next.x - x;
    const edgeY = next.y - y;
    const length = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
    polygon.SetVertex(index, setVector(vector, x, y));
    polygon.SetNormal(index, setVector(vector, edgeY / length, -edgeX / length));
    middle.x += x / corners.length;
    middle.y += y / corners.length;
  });
  // Box2D wants only an inner point here, for continuous collision; it finds the mass centre itself.
  polygon.centroid = setVector(vector, middle.x, middle.y);
  return polygon;
}

/** Adds a shape to a body, as one or more of Box2D's, leaving its mass for the caller to update. */
export function createShape(
  b2: Box2D,
  scratch: Scratch,
  body: b2BodyId,
  shape: ShapeDefinition,
): b2ShapeId[] {
  const { geometry } = shape;
  if (geometry.kind === 'chain' && !shape.sensor)
    return createChain(b2, body, shape, geometry.points, geometry.loop);
  const { definition, material, filter } = scratch.shape;
  material.friction = shape.friction;
  material.restitution = shape.restitution;
  setFilter(filter, shape);
  definition.density = shape.density;
  definition.isSensor = shape.sensor;
  return attach(b2, scratch, body, geometry);
}

/** Removes one of Box2D's shapes. A chain's segment takes the whole chain with it. */
export function destroyShape(b2: Box2D, shape: b2ShapeId): void {
  if (!b2.b2Shape_IsValid(shape)) return;
  const chain = b2.b2Shape_GetParentChain(shape);
  if (chain.index1 === 0) b2.b2DestroyShape(shape, false);
  else b2.b2DestroyChain(chain);
}
