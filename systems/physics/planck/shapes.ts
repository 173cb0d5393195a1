import { type Body, CircleShape, PolygonShape, type Shape } from 'planck';
import type { Geometry, ShapeDefinition } from '../engine.ts';

/** Planck's form of an outline. */
export function toShape(geometry: Geometry): Shape {
  switch (geometry.kind) {
    case 'circle':
      return new CircleShape(geometry.center, geometry.radius);
    case 'polygon':
      return new PolygonShape([...geometry.corners]);
  }
}

/** Gives a body its fixtures, and the mass that follows from them. */
export function addShapes(body: Body, shapes: readonly ShapeDefinition[]): void {
  for (const { geometry, density, friction, restitution, sensor, layer, mask } of shapes) {
    // Planck sums the whole body's mass again for each fixture that arrives with a density.
    const fixture = body.createFixture(toShape(geometry), {
      friction,
      restitution,
      isSensor: sensor,
      filterCategoryBits: layer | 0,
      filterMaskBits: mask | 0,
    });
    fixture.setDensity(density);
  }
  body.resetMassData();
}
