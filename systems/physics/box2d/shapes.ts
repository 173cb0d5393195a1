import type { Vector } from '../../../src/index.ts';
import type { Geometry, ShapeDefinition } from '../engine.ts';
import type { Box2D } from './load.ts';
import { setVector, take } from './values.ts';
import type { b2BodyId, b2Polygon, b2ShapeDef, b2ShapeId } from './vendor/box2d.js';

function attach(b2: Box2D, body: b2BodyId, definition: b2ShapeDef, geometry: Geometry): b2ShapeId {
  switch (geometry.kind) {
    case 'circle':
      return take(new b2.b2Circle(), (circle) => {
        setVector(circle.center, geometry.center.x, geometry.center.y);
        circle.radius = geometry.radius;
        return b2.b2CreateCircleShape(body, definition, circle);
      });
    case 'polygon':
      return take(makePolygon(b2, geometry.corners), (polygon) =>
        b2.b2CreatePolygonShape(body, definition, polygon),
      );
  }
}

/** Fills the polygon in directly: b2ComputeHull would weld corners within 2 cm and drop flat ones. */
function makePolygon(b2: Box2D, corners: readonly Vector[]): b2Polygon {
  const polygon = new b2.b2Polygon();
  polygon.count = corners.length;
  const vector = new b2.b2Vec2();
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
  polygon.radius = 0;
  vector.delete();
  return polygon;
}

/** Adds one shape to a body, leaving its mass for the caller to update. */
export function createShape(b2: Box2D, body: b2BodyId, shape: ShapeDefinition): b2ShapeId {
  return take(b2.b2DefaultShapeDef(), (definition) => {
    // These two are views into the definition, and go with it.
    const { material, filter } = definition;
    material.friction = shape.friction;
    material.restitution = shape.restitution;
    filter.categoryBits = shape.layer;
    filter.maskBits = shape.mask;
    definition.density = shape.density;
    definition.isSensor = shape.sensor;
    definition.enableContactEvents = true;
    definition.enableSensorEvents = true;
    definition.updateBodyMass = false;
    return attach(b2, body, definition, shape.geometry);
  });
}
